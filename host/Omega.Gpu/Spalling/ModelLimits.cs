using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>
/// Where the model stops holding. Every crack in a <see cref="Wafer"/> is judged here, from its stresses.
/// </summary>
public static class ModelLimits
{
    /// <summary>The strain past which a solid is seldom linear-elastic.</summary>
    public const double LargestStrain = 0.02;

    /// <summary>
    /// The depth, in m, below which a surface's roughness and the tip's own zone are as large as the depth.
    /// </summary>
    public const double LeastDepth = 1e-7;

    /// <summary>
    /// The share by which K may differ between the two <see cref="UncrackedCondition"/>s without a warning.
    /// </summary>
    public const double LargestPlateDifference = 0.05;

    /// <summary>The |K_III|/K_I from which a crack is likely to break into facets.</summary>
    public const double RoughTearing = 0.05;

    /// <summary>Judges a steady crack, under its pull.</summary>
    internal static List<ModelWarning> Judge(StressedStack stack, Crack crack)
    {
        double belowTop = stack.TopOf(crack.Layer) + crack.DepthInLayer;
        double Distance(ArmLoads change)
        {
            TipField moved = crack.Response.Under(change, pullTarget: double.NegativeInfinity);
            return double.Hypot(moved.KI, moved.KII) / double.Hypot(crack.Tip.KI, crack.Tip.KII);
        }

        return Judge(
            stack.Wafer,
            stack.StressesAt(crack, crack.PullMoment),
            (crack.Layer, crack.DepthInLayer),
            ChangeAsPlate(stack, belowTop) is { } change ? Distance(change) : 0);
    }

    /// <param name="wafer">The wafer.</param>
    /// <param name="stresses">Its stresses about the crack.</param>
    /// <param name="crack">Its layer, and its depth in that; a depth of 0 on an interface, or with no crack.</param>
    /// <param name="plateDifference">The share by which <see cref="ChangeAsPlate"/> moves K.</param>
    internal static List<ModelWarning> Judge(
        Wafer wafer, StackStresses stresses, (int Layer, double Depth) crack, double plateDifference)
    {
        List<ModelWarning> warnings = [];
        if (stresses.Largest is ( > LargestStrain and var strain, int layer, bool isBehind))
        {
            string where = $"{wafer.Title(layer)} {(isBehind ? "behind the crack" : "before it cracks")}";
            warnings.Add(new(
                ModelWarningKind.LargeStrain,
                Invariant($"the strain in {where} is {Percent(strain)}; past {Percent(LargestStrain)} few solids are ")
                + "linear-elastic, so this is outside the model"));
        }

        const double Least = (1 - 1e-9) * LeastDepth;
        double clearance = wafer.Layers[crack.Layer].Thickness - crack.Depth;
        if (crack.Depth is > 0 and < Least)
        {
            warnings.Add(new(
                ModelWarningKind.ShallowDepth,
                Invariant($"a depth of {crack.Depth * 1e9:G3} nm is under {LeastDepth * 1e6:G3} um, ")
                + "and outside the model: in effect the crack follows the interface"));
        }
        else if (crack.Depth > 0 && clearance < Least && crack.Layer < wafer.Layers.Count - 1)
        {
            warnings.Add(new(
                ModelWarningKind.NearInterface,
                Invariant($"the crack lies only {clearance * 1e9:G3} nm above {wafer.Title(crack.Layer + 1)}, ")
                + "so in effect it follows that interface, whose toughness may be another"));
        }

        if (plateDifference > LargestPlateDifference)
        {
            warnings.Add(new(
                ModelWarningKind.PlateDiffers,
                "the uncracked stack is taken to bend in plane strain; as a plate, which a whole wafer is, "
                + $"K would differ by {Percent(plateDifference)}"));
        }

        return warnings;
    }

    /// <summary>
    /// What relaxing as a plate would add to the loads on a crack; null if there is no such choice to make.
    /// </summary>
    internal static ArmLoads? ChangeAsPlate(StressedStack stack, double belowTop)
    {
        if (stack.Wafer.Uncracked == UncrackedCondition.Plate || stack.Plane == PlaneCondition.Stress)
        {
            return null;
        }

        StressedStack plate = stack.As(stack.Wafer with { Uncracked = UncrackedCondition.Plate });
        (ArmLoads own, ArmLoads other) = (stack.LoadsAt(belowTop), plate.LoadsAt(belowTop));
        return stack.IsStressed || plate.IsStressed ? new(other.P - own.P, other.Mc - own.Mc, other.Q - own.Q) : null;
    }

    internal static string Percent(double share) =>
        share < 0.1 ? Invariant($"{100 * share:0.#}%") : Invariant($"{100 * share:0}%");
}
