using System.Numerics;

namespace Omega.Gpu.Spalling;

/// <summary>K at a crack's tip, with the pull that it includes.</summary>
/// <param name="KI">With the pull.</param>
/// <param name="KII">With the pull.</param>
/// <param name="Pull">The added opening moment.</param>
/// <param name="UnpulledKI">K_I from the stresses alone.</param>
internal readonly record struct TipField(double KI, double KII, double Pull, double UnpulledKI)
{
    /// <summary>The sine of K's phase, which has K_II's roots and does not scale with the load.</summary>
    public double Phase => KII / Math.Sqrt((KI * KI) + (KII * KII));

    /// <summary>Whether cracks at two depths turn towards each other, with at least one of them open.</summary>
    public static bool Attract(TipField above, TipField below) =>
        above.KII > 0 && below.KII <= 0 && Math.Max(above.KI, below.KI) > 0;
}

/// <summary>
/// K_I + iK_II for a unit force P in the crack's plane, a unit moment Mc about that plane, and a unit Q.
/// </summary>
internal readonly record struct TipResponse(Complex Force, Complex Moment, Complex Tearing)
{
    public static TipResponse Of(StressedStack stack, in StackResult result)
    {
        static Complex K(StressIntensity tip) => new(tip.KI, tip.KII);

        // With a mirror plane, Q gives K_III alone.
        Complex tearing = stack.HasMirrorPlane ? 0 : K(result.ForLoads(new TipLoads(0, 0) { Q = 1 }));
        return new(K(result.ForLoads(1, -result.Beams.Delta)), K(result.ForLoads(0, 1)), tearing);
    }

    /// <summary>The K_I that a pull must bring a crack in this layer to; −∞ with no pull.</summary>
    public static double PullTarget(Wafer wafer, int layer) =>
        wafer.IsPulled && wafer.Layers[layer].Material.Toughness is { } toughness ? toughness : double.NegativeInfinity;

    /// <summary>
    /// The field under misfit loads and the least moment m ≥ 0 that brings K_I to <paramref name="pullTarget"/>, if one does.
    /// </summary>
    public TipField Under(ArmLoads loads, double pullTarget)
    {
        double opening = (loads.P * Force.Real) + (loads.Mc * Moment.Real) + (loads.Q * Tearing.Real);
        double shear = (loads.P * Force.Imaginary) + (loads.Mc * Moment.Imaginary) + (loads.Q * Tearing.Imaginary);
        if (opening >= pullTarget || !(Moment.Real > 0))
        {
            return new(opening, shear, Pull: 0, opening);
        }

        double pull = (pullTarget - opening) / Moment.Real;
        return new(pullTarget, shear + (pull * Moment.Imaginary), pull, opening);
    }
}
