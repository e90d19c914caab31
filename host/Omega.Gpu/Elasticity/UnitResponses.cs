using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>K_I + iK_II under each unit load, for any crack. The last two are 0 unless they were asked for.</summary>
/// <param name="Force">Under P, at the upper arm's neutral axis.</param>
/// <param name="Moment">Under M.</param>
/// <param name="Shear">Under V.</param>
/// <param name="Traction">Under τ.</param>
internal readonly record struct UnitResponses(Complex Force, Complex Moment, Complex Shear, Complex Traction)
{
    public Complex For(TipLoads loads) =>
        (loads.P * Force) + (loads.M * Moment) + (loads.V * Shear) + (loads.Tau * Traction);

    /// <summary>The largest over the loads; NaN if either holds one.</summary>
    public double RelativeDifference(UnitResponses other) => Math.Sqrt(Math.Max(
        Math.Max(Squared(Force, other.Force), Squared(Moment, other.Moment)),
        Math.Max(Squared(Shear, other.Shear), Squared(Traction, other.Traction))));

    private static double Squared(Complex a, Complex b) => a == b ? 0 : NormSquared(a - b) / NormSquared(a);

    private static double NormSquared(Complex a) => (a.Real * a.Real) + (a.Imaginary * a.Imaginary);
}
