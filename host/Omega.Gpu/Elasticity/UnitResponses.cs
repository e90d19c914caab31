namespace Omega.Gpu.Elasticity;

/// <summary>(K_II, K_I, K_III) under each unit load, for any crack. One that was not solved for is 0.</summary>
/// <param name="Force">Under P, at the upper arm's neutral axis.</param>
/// <param name="Moment">Under M.</param>
/// <param name="Shear">Under V.</param>
/// <param name="Traction">Under τ.</param>
/// <param name="Tearing">Under Q.</param>
internal readonly record struct UnitResponses(
    RealVector Force, RealVector Moment, RealVector Shear = default, RealVector Traction = default, RealVector Tearing = default)
{
    /// <summary>From the matrices that take (P, Mc, Q) and (τ, V, 0) to K. The neutral axis is Δ above the crack.</summary>
    public static UnitResponses Of(CrackedLayers stack, double delta, in RealMatrix direct, in RealMatrix sheared)
    {
        RealMatrix columns = direct.Transposed, shearColumns = sheared.Transposed;
        return new(
            Force: columns.X + (delta * columns.Y),
            Moment: columns.Y,
            Shear: stack.Shear ? shearColumns.Y : default,
            Traction: stack.Shear && stack.BeamShearProblem is null ? shearColumns.X : default,
            Tearing: stack.HasMirrorPlane ? default : columns.Z);
    }

    public static UnitResponses operator *(in RealMatrix m, in UnitResponses k) =>
        new(m * k.Force, m * k.Moment, m * k.Shear, m * k.Traction, m * k.Tearing);

    public RealVector For(TipLoads loads) =>
        (loads.P * Force) + (loads.M * Moment) + (loads.V * Shear) + (loads.Tau * Traction) + (loads.Q * Tearing);

    /// <summary>The largest over the loads; NaN if either holds one.</summary>
    public double RelativeDifference(in UnitResponses other) => Math.Sqrt(Math.Max(
        Math.Max(Squared(Force, other.Force), Math.Max(Squared(Moment, other.Moment), Squared(Tearing, other.Tearing))),
        Math.Max(Squared(Shear, other.Shear), Squared(Traction, other.Traction))));

    private static double Squared(RealVector a, RealVector b) => (a - b).Dot(a - b) is var step and not 0 ? step / a.Dot(a) : 0;
}
