namespace Omega.Gpu;

/// <summary>
/// How a crack responds to loads, which are per unit width. P &gt; 0 compresses the upper arm at its neutral axis,
/// M &gt; 0 opens the crack, and the lower arm balances both.
/// </summary>
public readonly record struct StackResult
{
    private readonly double planeModulus;

    internal StackResult(OmegaResult omega, BeamQuantities beams, double planeModulus)
    {
        Omega = omega;
        Beams = beams;
        this.planeModulus = planeModulus;
    }

    /// <summary>ω, its error and its status. The error, in radians, is also the relative error of K_I + iK_II.</summary>
    public OmegaResult Omega { get; }

    /// <summary>The stack's beam-theory quantities.</summary>
    public BeamQuantities Beams { get; }

    /// <summary>K_I + iK_II = (e^(iω) P/√U − i e^(i(ω + γ)) M/√V)/√2.</summary>
    /// <param name="p">The load P.</param>
    /// <param name="m">The moment M.</param>
    /// <returns>The tip's field. The crack is open only where K_I &gt; 0.</returns>
    public StressIntensity ForLoads(double p, double m)
    {
        (double sinP, double cosP) = Math.SinCos(double.DegreesToRadians(Omega.OmegaDeg));
        (double sinM, double cosM) = Math.SinCos(double.DegreesToRadians(Omega.OmegaDeg + Beams.GammaDeg));
        double force = p / Math.Sqrt(2 * Beams.U), moment = m / Math.Sqrt(2 * Beams.V);
        double opening = (force * cosP) + (moment * sinM), shear = (force * sinP) - (moment * cosM);
        return new(opening, shear, ((opening * opening) + (shear * shear)) / planeModulus);
    }

    /// <summary>The field under edge loads, through P = P1 − C1 P3 − C2 M3 and M = M1 − C3 M3.</summary>
    /// <param name="p1">The load on the upper arm.</param>
    /// <param name="p3">The load on the uncracked end, at its neutral axis.</param>
    /// <param name="m1">The moment on the upper arm.</param>
    /// <param name="m3">The moment on the uncracked end.</param>
    /// <returns>The tip's field.</returns>
    public StressIntensity ForEdgeLoads(double p1, double p3, double m1, double m3) =>
        ForLoads(p1 - (Beams.C1 * p3) - (Beams.C2 * m3), m1 - (Beams.C3 * m3));
}
