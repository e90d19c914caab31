namespace Omega.Gpu.Elasticity;

/// <summary>The stacks that the solver has been tested on. Each check returns one line on what is wrong, or null.</summary>
internal static class StackRange
{
    public const int MaxLayers = 64;
    public const double MaxContrast = 1e6;

    /// <summary>The least distance from the crack to an interface, over the stack's finite thickness.</summary>
    public const double MinClearance = 1e-12;

    // Keeps the fourth powers of lengths and moduli inside the range of a double.
    private const double Tiny = 1e-30;
    private const double Huge = 1e30;

    public static string? Problem(ReadOnlySpan<Layer> layers)
    {
        if (layers.Length is 0 or > MaxLayers)
        {
            return Invariant($"the stack has {layers.Length} layers; the allowed range is 1 to {MaxLayers}");
        }

        double softest = double.PositiveInfinity, stiffest = 0;
        for (int i = 0; i < layers.Length; i++)
        {
            if (Problem(layers[i], i == layers.Length - 1) is { } problem)
            {
                return Invariant($"layer {i + 1}: {problem}");
            }

            (softest, stiffest) = (Math.Min(softest, layers[i].YoungsModulus), Math.Max(stiffest, layers[i].YoungsModulus));
        }

        return stiffest <= MaxContrast * softest
            ? null
            : Invariant($"the layers' E differ by a factor of {stiffest / softest:G3}; the allowed range is up to {MaxContrast:0e0}");
    }

    public static string? Problem(Layer layer, bool isLast)
    {
        (double thickness, double e, double nu) = layer;
        return !(thickness is >= Tiny and <= Huge || (isLast && double.IsPositiveInfinity(thickness)))
            ? Invariant($"thickness = {thickness} is outside the allowed range, {Tiny} to {Huge} (or inf, for the last layer)")
            : !(e is >= Tiny and <= Huge) ? Invariant($"E = {e} is outside the allowed range, {Tiny} to {Huge}")
            : !(nu is >= -0.9 and <= 0.5) ? Invariant($"nu = {nu} is outside the allowed range, -0.9 to 0.5")
            : null;
    }

    /// <summary>Finds the layer that holds a depth below the top surface, and how far into it that is.</summary>
    public static string? Locate(ReadOnlySpan<Layer> layers, double depth, out int cracked, out double within)
    {
        double total = 0, finite = 0;
        foreach (Layer layer in layers)
        {
            total += layer.Thickness;
            finite += double.IsFinite(layer.Thickness) ? layer.Thickness : 0;
        }

        for (cracked = 0, within = depth; cracked < layers.Length - 1 && within >= layers[cracked].Thickness; cracked++)
        {
            within -= layers[cracked].Thickness;
        }

        return !(depth >= Tiny && depth < Math.Min(total, Huge))
            ? Invariant($"crack depth = {depth:G12} below the top is outside the allowed range, 0 to {total:G12}")
            : Math.Min(within, layers[cracked].Thickness - within) < MinClearance * Math.Max(finite, depth)
            ? Invariant($"the crack lies on a face of layer {cracked + 1}; it must be inside a layer, by at least {MinClearance} of the stack's thickness")
            : null;
    }
}
