namespace Omega.Gpu.Elasticity;

/// <summary>The stacks that the solver has been tested on. Each check throws an <see cref="ArgumentException"/> of one line.</summary>
internal static class StackRange
{
    public const int MaxLayers = 64;
    public const double MaxContrast = 1e6;

    /// <summary>The least distance from the crack to an interface, over the stack's finite thickness.</summary>
    public const double MinClearance = 1e-12;

    // Keeps the fourth powers of lengths and moduli inside the range of a double.
    private const double Tiny = 1e-30;
    private const double Huge = 1e30;

    public static void Check(ReadOnlySpan<Layer> layers)
    {
        Require(layers.Length is >= 1 and <= MaxLayers, $"the stack has {layers.Length} layers; the allowed range is 1 to {MaxLayers}");
        double softest = double.PositiveInfinity, stiffest = 0;
        for (int i = 0; i < layers.Length; i++)
        {
            (double thickness, double e, double nu) = layers[i];
            bool halfSpace = i == layers.Length - 1 && double.IsPositiveInfinity(thickness);
            Require(halfSpace || thickness is >= Tiny and <= Huge, $"layer {i + 1}: thickness = {thickness} is outside the allowed range, {Tiny} to {Huge} (or inf, for the last layer)");
            Require(e is >= Tiny and <= Huge, $"layer {i + 1}: E = {e} is outside the allowed range, {Tiny} to {Huge}");
            Require(nu is >= -0.9 and <= 0.5, $"layer {i + 1}: nu = {nu} is outside the allowed range, -0.9 to 0.5");
            (softest, stiffest) = (Math.Min(softest, e), Math.Max(stiffest, e));
        }

        Require(stiffest <= MaxContrast * softest, $"the layers' E differ by a factor of {stiffest / softest:G3}; the allowed range is up to {MaxContrast:G1}");
    }

    public static void CheckCrack(ReadOnlySpan<Layer> layers, double depth, int cracked, double within)
    {
        double total = 0, finite = 0;
        foreach (Layer layer in layers)
        {
            total += layer.Thickness;
            finite += double.IsFinite(layer.Thickness) ? layer.Thickness : 0;
        }

        Require(depth >= Tiny && depth < Math.Min(total, Huge), $"crack depth = {depth:G12} is outside the stack, 0 to {total:G12}");
        Require(
            Math.Min(within, layers[cracked].Thickness - within) >= MinClearance * Math.Max(finite, depth),
            $"the crack at depth {depth:G12} lies on a face of layer {cracked + 1}; it must be inside a layer, by at least {MinClearance} of the stack's thickness");
    }

    private static void Require(bool holds, FormattableString problem)
    {
        if (!holds)
        {
            throw new ArgumentException(Invariant(problem));
        }
    }
}
