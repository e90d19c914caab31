using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>
/// How a crack responds to loads, which are per unit width. P &gt; 0 compresses the upper arm at its neutral axis,
/// M &gt; 0 opens the crack, and the lower arm or its support balances both.
/// </summary>
public readonly record struct StackResult
{
    private readonly CrackedLayers stack;

    // Null for a plain stack, whose K follows from ω.
    private readonly LoadResponse? response;

    internal StackResult(CrackedLayers stack, OmegaResult omega, BeamQuantities beams, LoadResponse? response = null) =>
        (this.stack, Omega, Beams, this.response) = (stack, omega, beams, response);

    /// <summary>ω, its error and its status. The error, in radians, is also the relative error of K under each load.</summary>
    public OmegaResult Omega { get; }

    /// <summary>The stack's beam-theory quantities.</summary>
    public BeamQuantities Beams { get; }

    // A default result has no stack.
    private double PlaneModulus => stack?.PlaneModulus ?? 0;

    /// <summary>The result of a plain stack whose ω is already known, as from collocation.</summary>
    /// <param name="stack">The stack.</param>
    /// <param name="omega">Its ω.</param>
    /// <returns>Its response to P and M.</returns>
    /// <exception cref="ArgumentException">The stack is not <see cref="CrackedLayers.IsPlain"/>.</exception>
    public static StackResult Of(CrackedLayers stack, OmegaResult omega) => stack is { IsPlain: true }
        ? new(stack, omega, stack.Beams)
        : throw new ArgumentException("omega gives K only in an isotropic, free stack that is cracked inside a layer and not sheared");

    /// <summary>The field under P and M. In a plain stack, K_I + iK_II = (e^(iω) P/√U − i e^(i(ω + γ)) M/√V)/√2.</summary>
    /// <param name="p">The load P.</param>
    /// <param name="m">The moment M.</param>
    /// <returns>The tip's field. The crack is open only where K_I &gt; 0.</returns>
    public StressIntensity ForLoads(double p, double m)
    {
        if (response is not null)
        {
            return Intensity(response.K.For(new(p, m)));
        }

        (double sinP, double cosP) = Math.SinCos(double.DegreesToRadians(Omega.OmegaDeg));
        (double sinM, double cosM) = Math.SinCos(double.DegreesToRadians(Omega.OmegaDeg + Beams.GammaDeg));
        double force = p / Math.Sqrt(2 * Beams.U), moment = m / Math.Sqrt(2 * Beams.V);
        double opening = (force * cosP) + (moment * sinM), shear = (force * sinP) - (moment * cosM);
        return new(opening, shear, ((opening * opening) + (shear * shear)) / PlaneModulus);
    }

    /// <summary>The field under any loads.</summary>
    /// <param name="loads">The loads.</param>
    /// <returns>The tip's field.</returns>
    /// <exception cref="InvalidOperationException">There is V or τ, but the stack lacks <see cref="CrackedLayers.Shear"/>.</exception>
    /// <exception cref="ArgumentException">The stack cannot take τ, or Q; the message says why.</exception>
    public StressIntensity ForLoads(TipLoads loads)
    {
        if (loads.Q != 0 && stack.HasMirrorPlane)
        {
            StressIntensity inPlane = ForLoads(loads with { Q = 0 });
            Antiplane tearing = Antiplane.Of(stack);
            double k = tearing.Intensity * loads.Q, energy = tearing.Compliance * k * k / PlaneModulus;
            return inPlane with { KIII = k, EnergyReleaseRate = inPlane.EnergyReleaseRate + energy };
        }

        return loads is not { V: 0, Tau: 0 } ? Intensity(Sheared(loads).K.For(loads))
            : response is not null ? Intensity(response.K.For(loads))
            : ForLoads(loads.P, loads.M);
    }

    /// <summary>The field under edge loads, through P = P1 − C1 P3 − C2 M3 and M = M1 − C3 M3.</summary>
    /// <param name="p1">The load on the upper arm.</param>
    /// <param name="p3">The load on the uncracked end, at its neutral axis.</param>
    /// <param name="m1">The moment on the upper arm.</param>
    /// <param name="m3">The moment on the uncracked end.</param>
    /// <returns>The tip's field.</returns>
    public StressIntensity ForEdgeLoads(double p1, double p3, double m1, double m3) =>
        ForLoads(TipLoads.OnEdges(stack, Beams, p1, p3, m1, m3));

    /// <summary>How much longer the crack would have to be for plain beam theory, which ignores V and τ, to give the true G.</summary>
    /// <param name="loads">The loads.</param>
    /// <returns>The correction, a length; NaN without V and τ, or if no length gives that G.</returns>
    /// <exception cref="InvalidOperationException">There is V or τ, but the stack lacks <see cref="CrackedLayers.Shear"/>.</exception>
    /// <exception cref="ArgumentException">The stack cannot take τ; the message says why.</exception>
    public double CrackLengthCorrection(TipLoads loads) =>
        loads is { V: 0, Tau: 0 } ? double.NaN : Sheared(loads).CrackLengthCorrection(loads, Beams.Delta);

    /// <summary>The same result, with K and its phase taken at another distance from the tip. That matters only on an interface.</summary>
    /// <param name="length">The reference length; at first it is the top layer's thickness. ω keeps that one.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentException">The length is not positive.</exception>
    public StackResult AtReferenceLength(double length) => length > 0 && double.IsFinite(length)
        ? new(stack, Omega, Beams, response?.At(length))
        : throw new ArgumentException(Invariant($"reference length = {length} must be positive and finite"));

    /// <summary>G_II/G, the share of the energy that shear releases. On an interface it depends on the reference length.</summary>
    /// <param name="tip">A field that this result gave.</param>
    /// <returns>The share; NaN without a load.</returns>
    public double ModeIIFraction(StressIntensity tip) => Fraction(tip, new(tip.KII, 0, 0));

    /// <summary>G_III/G, the share of the energy that tearing releases. On an interface it depends on the reference length.</summary>
    /// <param name="tip">A field that this result gave.</param>
    /// <returns>The share; NaN without a load.</returns>
    public double ModeIIIFraction(StressIntensity tip) => Fraction(tip, new(0, 0, tip.KIII));

    /// <summary>Whether both give the same numbers.</summary>
    /// <param name="other">The other result.</param>
    /// <returns>True if so. Results of stacks that are not plain must also come from one stack.</returns>
    public bool Equals(StackResult other) =>
        (Omega, Beams, PlaneModulus, response?.K, response?.Length)
            .Equals((other.Omega, other.Beams, other.PlaneModulus, other.response?.K, other.response?.Length))
        && (response is null || stack == other.stack);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Omega, Beams, PlaneModulus);

    /// <summary>The largest relative difference in K from another result for the same stack, over the loads, in degrees.</summary>
    internal double DifferenceDeg(StackResult other) => response is null || other.response is null
        ? Math.Abs(Angle.WrapDeg(Omega.OmegaDeg - other.Omega.OmegaDeg))
        : double.RadiansToDegrees(response.K.RelativeDifference(other.response.K));

    private LoadResponse Sheared(TipLoads loads) =>
        response is null || !stack.Shear ? throw new InvalidOperationException("V and tau need a stack solved with Shear = true")
        : loads.Tau != 0 && stack.BeamShearProblem is { } problem ? throw new ArgumentException($"tau must be 0: {problem}")
        : response;

    private StressIntensity Intensity(RealVector k) => new(k.Y, k.X, response!.Tip.Mutual(k, k) / PlaneModulus) { KIII = k.Z };

    // The work of closing the crack against one of the stresses alone, over all of it.
    private double Fraction(StressIntensity tip, RealVector part)
    {
        RealVector k = new(tip.KII, tip.KI, tip.KIII);
        TipCompliance field = response?.Tip ?? TipCompliance.Isotropic;
        double tearing = k.Z != 0 && stack.HasMirrorPlane ? Antiplane.Of(stack).Compliance * k.Z : 0;
        return (field.Mutual(part, k) + (tearing * part.Z)) / (field.Mutual(k, k) + (tearing * k.Z));
    }
}
