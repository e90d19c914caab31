using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>How any crack responds to loads, with moduli in the units of <see cref="Arms"/>.</summary>
/// <param name="Stack">The stack.</param>
/// <param name="Tip">Its tip.</param>
/// <param name="K">K at the reference length.</param>
/// <param name="Length">The reference length.</param>
internal sealed record LoadResponse(CrackedLayers Stack, TipCompliance Tip, UnitResponses K, double Length)
{
    public LoadResponse At(double length)
    {
        double ratio = length / Length;
        Complex Moved(Complex k) => Tip.Moved(k, ratio);
        return this with { K = new(Moved(K.Force), Moved(K.Moment), Moved(K.Shear), Moved(K.Traction)), Length = length };
    }

    /// <summary>The x at which P + τx and Mc + Vx alone release as much energy as all four loads do at 0.</summary>
    public double CrackLengthCorrection(TipLoads loads, double neutralAxis)
    {
        Complex beam = K.For(new(loads.P, loads.M));
        Complex shear = K.For(loads with { P = 0, M = 0 });
        Complex slope = K.For(new(loads.Tau, loads.V - (loads.Tau * neutralAxis)));

        // The root of x² + 2x·half = excess that is nearer to 0, without cancellation.
        double scale = 1 / Tip.Mutual(slope, slope);
        double half = Tip.Mutual(beam, slope) * scale;
        double excess = Tip.Mutual(shear, shear + (2 * beam)) * scale;
        double root = Math.Sqrt((half * half) + excess);
        return excess / (half < 0 ? half - root : half + root);
    }
}
