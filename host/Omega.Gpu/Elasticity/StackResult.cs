using System.Numerics;
using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>
/// How a crack responds to loads, which are per unit width. P &gt; 0 compresses the upper arm at its neutral axis,
/// M &gt; 0 opens the crack, and the lower arm or its support balances both.
/// </summary>
public readonly record struct StackResult
{
    private readonly double planeModulus;

    // Null for a plain stack, whose K follows from ω.
    private readonly LoadResponse? response;

    internal StackResult(OmegaResult omega, BeamQuantities beams, double planeModulus, LoadResponse? response = null)
    {
        Omega = omega;
        Beams = beams;
        this.planeModulus = planeModulus;
        this.response = response;
    }

    /// <summary>ω, its error and its status. The error, in radians, is also the relative error of K_I + iK_II under each load.</summary>
    public OmegaResult Omega { get; }

    /// <summary>The stack's beam-theory quantities.</summary>
    public BeamQuantities Beams { get; }

    /// <summary>The result of a plain stack whose ω is already known, as from collocation.</summary>
    /// <param name="stack">The stack.</param>
    /// <param name="omega">Its ω.</param>
    /// <returns>Its response to P and M.</returns>
    /// <exception cref="ArgumentException">The stack is not <see cref="CrackedLayers.IsPlain"/>.</exception>
    public static StackResult Of(CrackedLayers stack, OmegaResult omega) => stack is { IsPlain: true }
        ? new(omega, stack.Beams, stack.PlaneModulus)
        : throw new ArgumentException("omega gives K only in an isotropic, free stack that is cracked inside a layer and not sheared");

    /// <summary>The field under P and M. In a plain stack, K_I + iK_II = (e^(iω) P/√U − i e^(i(ω + γ)) M/√V)/√2.</summary>
    /// <param name="p">The load P.</param>
    /// <param name="m">The moment M.</param>
    /// <returns>The tip's field. The crack is open only where K_I &gt; 0.</returns>
    public StressIntensity ForLoads(double p, double m)
    {
        if (response is not null)
        {
            return Intensity((p * response.K.Force) + (m * response.K.Moment));
        }

        (double sinP, double cosP) = Math.SinCos(double.DegreesToRadians(Omega.OmegaDeg));
        (double sinM, double cosM) = Math.SinCos(double.DegreesToRadians(Omega.OmegaDeg + Beams.GammaDeg));
        double force = p / Math.Sqrt(2 * Beams.U), moment = m / Math.Sqrt(2 * Beams.V);
        double opening = (force * cosP) + (moment * sinM), shear = (force * sinP) - (moment * cosM);
        return new(opening, shear, ((opening * opening) + (shear * shear)) / planeModulus);
    }

    /// <summary>The field under all four loads. Each is what the upper arm is given, less its share in the uncracked beam.</summary>
    /// <param name="p">The load P.</param>
    /// <param name="m">The moment M, at the tip.</param>
    /// <param name="v">V, an upward force on the upper arm.</param>
    /// <param name="tau">τ, the stress σxy on the crack's plane far ahead of the tip, where the beam carries a shear force.</param>
    /// <returns>The tip's field.</returns>
    /// <exception cref="InvalidOperationException">V or τ is not 0, and the stack was solved without <see cref="CrackedLayers.Shear"/>.</exception>
    /// <exception cref="ArgumentException">τ is not 0, and the stack has a support, a half-space or a layer with S16.</exception>
    public StressIntensity ForLoads(double p, double m, double v, double tau)
    {
        if (v == 0 && tau == 0)
        {
            return ForLoads(p, m);
        }

        UnitResponses k = Sheared(isBeamSheared: tau != 0);
        return Intensity((p * k.Force) + (m * k.Moment) + (v * k.Shear) + (tau * k.Traction));
    }

    /// <summary>The field under edge loads, through P = P1 − C1 P3 − C2 M3 and M = M1 − C3 M3.</summary>
    /// <param name="p1">The load on the upper arm.</param>
    /// <param name="p3">The load on the uncracked end, at its neutral axis.</param>
    /// <param name="m1">The moment on the upper arm.</param>
    /// <param name="m3">The moment on the uncracked end.</param>
    /// <returns>The tip's field.</returns>
    public StressIntensity ForEdgeLoads(double p1, double p3, double m1, double m3) =>
        ForLoads(p1 - (Beams.C1 * p3) - (Beams.C2 * m3), m1 - (Beams.C3 * m3));

    /// <summary>The field under an upward force on each arm, as in the double cantilever and end-notched tests.</summary>
    /// <param name="f1">The force on the upper arm.</param>
    /// <param name="f2">The force on the lower arm.</param>
    /// <param name="crackLength">How far behind the tip they act: several times the arms' thickness.</param>
    /// <returns>The tip's field.</returns>
    /// <exception cref="InvalidOperationException">The stack was solved without <see cref="CrackedLayers.Shear"/>.</exception>
    /// <exception cref="ArgumentException">The length is not positive, or F1 + F2 is not 0 where τ must be.</exception>
    public StressIntensity ForArmForces(double f1, double f2, double crackLength)
    {
        RequirePositive(crackLength, "crack length");
        (Complex perLength, Complex shear) = ArmForces(f1, f2);
        return Intensity((crackLength * perLength) + shear);
    }

    /// <summary>What must be added to the crack's length for plain beam theory to give the G of <see cref="ForArmForces"/>.</summary>
    /// <param name="f1">The force on the upper arm.</param>
    /// <param name="f2">The force on the lower arm.</param>
    /// <param name="crackLength">How far behind the tip they act; infinite for the limit of a long crack.</param>
    /// <returns>The correction, a length; NaN if beam theory gives no G.</returns>
    /// <exception cref="InvalidOperationException">The stack was solved without <see cref="CrackedLayers.Shear"/>.</exception>
    /// <exception cref="ArgumentException">The length is not positive, or F1 + F2 is not 0 where τ must be.</exception>
    public double CrackLengthCorrection(double f1, double f2, double crackLength)
    {
        RequirePositive(Math.Min(crackLength, double.MaxValue), "crack length");
        (Complex perLength, Complex shear) = ArmForces(f1, f2);

        // (a + Δ)² = a² + 2a·mixed + square, solved for Δ without cancellation.
        TipField tip = response!.Tip;
        double beam = tip.Mutual(perLength, perLength);
        double mixed = tip.Mutual(perLength, shear) / beam;
        double square = tip.Mutual(shear, shear) / beam;
        double excess = (2 * mixed) + (square / crackLength);
        return excess / (1 + Math.Sqrt(1 + (excess / crackLength)));
    }

    /// <summary>The same result, with K and its phase taken at another distance from the tip. That matters only on an interface.</summary>
    /// <param name="length">The reference length; at first it is the top layer's thickness. ω keeps that one.</param>
    /// <returns>The result.</returns>
    /// <exception cref="ArgumentException">The length is not positive.</exception>
    public StackResult AtReferenceLength(double length)
    {
        RequirePositive(length, "reference length");
        return Omega.Epsilon == 0 ? this : new(Omega, Beams, planeModulus, response?.At(length));
    }

    /// <summary>G_II/G, the share of the energy that shear releases. On an interface it depends on the reference length.</summary>
    /// <param name="tip">A field that this result gave.</param>
    /// <returns>The share; NaN without a load.</returns>
    public double ModeIIFraction(StressIntensity tip)
    {
        // The work of closing the crack against σxy alone.
        Complex k = new(tip.KI, tip.KII), sliding = new(0, tip.KII);
        TipField field = response?.Tip ?? TipField.Isotropic;
        return field.Mutual(sliding, k) / field.Mutual(k, k);
    }

    /// <summary>The largest relative difference in K from another result for the same stack, over the loads, in degrees.</summary>
    internal double DifferenceDeg(StackResult other) => response is null || other.response is null
        ? Math.Abs(Angle.WrapDeg(Omega.OmegaDeg - other.Omega.OmegaDeg))
        : double.RadiansToDegrees(response.K.RelativeDifference(other.response.K));

    private static void RequirePositive(double length, string name)
    {
        if (!(length > 0 && double.IsFinite(length)))
        {
            throw new ArgumentException(Invariant($"{name} = {length} is outside the allowed range: it must be positive and finite"));
        }
    }

    // K = a · PerLength + Shear. The uncracked beam carries F1 + F2, and the moment of that; dP/da = τ and dMc/da = V.
    private (Complex PerLength, Complex Shear) ArmForces(double f1, double f2)
    {
        double net = f1 + f2;
        UnitResponses k = Sheared(isBeamSheared: net != 0);
        double tau = -Beams.C2 * net;
        double bending = f1 - (Beams.C3 * net);
        double v = bending + (tau * Beams.Delta);
        return ((tau * k.Force) + (bending * k.Moment), (tau * k.Traction) + (v * k.Shear));
    }

    private UnitResponses Sheared(bool isBeamSheared) =>
        response is not { Stack.Shear: true } ? throw new InvalidOperationException("V and tau need a stack solved with Shear = true")
        : isBeamSheared && response.Stack.BeamShearProblem is { } cause ? throw new ArgumentException(
            $"beam theory cannot say how the uncracked stack carries a shear force, because {cause}; the forces on the arms must cancel")
        : response.K;

    private StressIntensity Intensity(Complex k) => new(k.Real, k.Imaginary, response!.Tip.Mutual(k, k) / planeModulus);
}
