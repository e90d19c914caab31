namespace Omega.Gpu.Elasticity;

/// <summary>The stacks that the solver has been tested on. Each check returns one line on what is wrong, or null.</summary>
internal static class StackRange
{
    public const int MaxLayers = 1024;
    public const double MaxContrast = 1e6;

    /// <summary>A crack nearer to an interface than this, over the stack's finite thickness, is on it.</summary>
    public const double MinClearance = 1e-12;

    // Keeps the fourth powers of lengths and moduli inside the range of a double.
    private const double Tiny = 1e-30;
    private const double Huge = 1e30;

    public static string? Problem(ReadOnlySpan<Layer> layers, PlaneCondition plane)
    {
        if (layers.Length is 0 or > MaxLayers)
        {
            return Invariant($"the stack has {layers.Length} layers; the allowed range is 1 to {MaxLayers}");
        }

        double softest = double.PositiveInfinity, stiffest = 0;
        int coupled = -1;
        for (int i = 0; i < layers.Length; i++)
        {
            if (Problem(layers[i], i == layers.Length - 1) is { } problem)
            {
                return Invariant($"layer {i + 1}: {problem}");
            }

            (softest, stiffest) = (Math.Min(softest, layers[i].YoungsModulus), Math.Max(stiffest, layers[i].YoungsModulus));
            coupled = coupled < 0 && layers[i].Anisotropy is { HasMirrorPlane: false } ? i : coupled;
        }

        return stiffest <= MaxContrast * softest
            ? coupled < 0 ? null : CoupledProblem(layers, coupled, plane)
            : Invariant($"the layers' E differ by a factor of {stiffest / softest:G3}; the allowed range is up to {MaxContrast:0e0}");
    }

    public static string? Problem(Layer layer, bool isLast)
    {
        (double thickness, double e, double nu) = layer;
        return !(thickness is >= Tiny and <= Huge || (isLast && double.IsPositiveInfinity(thickness)))
            ? Invariant($"thickness = {thickness} is outside the allowed range, {Tiny} to {Huge} (or inf, for the last layer)")
            : !(e is >= Tiny and <= Huge) ? Invariant($"E = {e} is outside the allowed range, {Tiny} to {Huge}")
            : layer.Anisotropy is { } material ? Problem(material, e, nu)
            : !(nu is >= -0.9 and <= 0.5) ? Invariant($"nu = {nu} is outside the allowed range, -0.9 to 0.5")
            : null;
    }

    /// <summary>Finds the layer that holds a depth below the top surface, and how far into it that is: 0 on an interface.</summary>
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

        if (!(depth >= Tiny && depth < Math.Min(total, Huge)))
        {
            return Invariant($"crack depth = {depth:G12} below the top is outside the allowed range, 0 to {total:G12}");
        }

        double least = MinClearance * Math.Max(finite, depth);
        double below = layers[cracked].Thickness - within;
        if (Math.Min(within, below) >= least)
        {
            return null;
        }

        (cracked, within) = (within <= below ? cracked : cracked + 1, 0);
        return cracked == 0 || cracked == layers.Length
            ? Invariant($"the crack lies on a surface of the stack; it must be inside, by at least {MinClearance} of the stack's thickness")
            : Math.Min(layers[cracked - 1].Thickness, layers[cracked].Thickness) < least
            ? Invariant($"the crack touches a layer that is thinner than {MinClearance} of the stack's thickness")
            : null;
    }

    // One layer with no mirror plane brings the third component into all of them.
    private static string? CoupledProblem(ReadOnlySpan<Layer> layers, int coupled, PlaneCondition plane)
    {
        if (plane == PlaneCondition.Stress)
        {
            return Invariant($"layer {coupled + 1} has no mirror plane across the crack's front, which plane stress needs; use plane strain");
        }

        for (int i = 0; i < layers.Length; i++)
        {
            string? problem = layers[i].Anisotropy switch
            {
                null => null,
                { Stiffness.Stroh: var stroh } => Anisotropy.RateProblem(stroh.SlowestDecay, stroh.FastestChange),
                _ => Invariant($"a plane compliance is not enough beside layer {coupled + 1}, which has no mirror plane; give the full stiffness"),
            };
            if (problem is not null)
            {
                return Invariant($"layer {i + 1}: {problem}");
            }
        }

        return null;
    }

    private static string? Problem(Anisotropy material, double e, double nu) =>
        (e, nu) == (material.YoungsModulus, material.PoissonsRatio)
        ? null
        : "E and nu of an anisotropic layer follow from its material, and cannot be changed";
}
