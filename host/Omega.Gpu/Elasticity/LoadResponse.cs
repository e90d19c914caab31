namespace Omega.Gpu.Elasticity;

/// <summary>How any crack responds to loads, with moduli in the units of <see cref="Arms"/>.</summary>
/// <param name="Tip">Its tip.</param>
/// <param name="K">K at the reference length.</param>
/// <param name="Length">The reference length.</param>
internal sealed record LoadResponse(TipCompliance Tip, UnitResponses K, double Length)
{
    public LoadResponse At(double length) => this with { K = Tip.Moving(length / Length) * K, Length = length };

    /// <summary>The x at which P + τx and Mc + Vx with Q alone release as much energy as all the loads do at 0.</summary>
    public double CrackLengthCorrection(TipLoads loads, double neutralAxis)
    {
        RealVector beam = K.For(loads with { V = 0, Tau = 0 });
        RealVector shear = K.For(new(P: 0, M: 0, loads.V, loads.Tau));
        RealVector slope = K.For(new(loads.Tau, loads.V - (loads.Tau * neutralAxis)));

        // The root of x² + 2x·half = excess that is nearer to 0, without cancellation.
        double scale = 1 / Tip.Mutual(slope, slope);
        double half = Tip.Mutual(beam, slope) * scale;
        double excess = Tip.Mutual(shear, shear + (2 * beam)) * scale;
        double root = Math.Sqrt((half * half) + excess);
        return excess / (half < 0 ? half - root : half + root);
    }
}
