using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>
/// What beam theory says of a cracked stack, in the notation of Suo and Hutchinson. Moduli are relative to that of
/// the material just below the crack. A support counts as part of the lower arm.
/// Lengths are in film thicknesses for a <see cref="CrackCase"/>, and in the layers' own unit for a <see cref="CrackedLayers"/>.
/// </summary>
public readonly record struct BeamQuantities
{
    internal BeamQuantities(Arms arms, SupportCondition support = SupportCondition.Free)
        : this(Section.Of(arms.Upper), Section.Of(arms.Lower), support)
    {
    }

    /// <summary>Of a stack with no mirror plane, whose arms are free to shear along the front.</summary>
    internal BeamQuantities(CrackedLayers coupled)
        : this(
            CoupledArm.Upper(coupled).Section,
            coupled.Arms.HasHalfSpace ? Section.Of(coupled.Arms.Lower) : CoupledArm.Lower(coupled).Section,
            coupled.Support)
    {
        (TipLoads ofForce, TipLoads ofMoment) = CoupledArm.Shares(coupled, Delta);
        (C1, C2, C3) = (ofForce.P, ofMoment.P, ofMoment.M);
    }

    private BeamQuantities(Section upper, Section lower, SupportCondition support)
    {
        (A, Delta, I) = upper;
        if (double.IsInfinity(lower.Area) || support == SupportCondition.Bonded)
        {
            (U, V) = (A, I);
            return;
        }

        if (support == SupportCondition.Flat)
        {
            (U, V) = (1 / ((1 / A) + (1 / lower.Area)), I);
            C1 = A / (A + lower.Area);
            return;
        }

        double lever = Delta + lower.Centroid, stretching = (1 / A) + (1 / lower.Area), bending = (1 / I) + (1 / lower.Inertia);
        U = 1 / (stretching + (lever * lever / lower.Inertia));
        V = 1 / bending;

        // The paper's arcsine loses half its digits as γ nears 90°.
        double cosine = Math.Sqrt((stretching * bending) + (lever * lever / (I * lower.Inertia)));
        GammaDeg = double.RadiansToDegrees(Math.Atan(lever / (lower.Inertia * cosine)));

        double wholeArea = A + lower.Area, wholeInertia = I + lower.Inertia + (lever * lever / stretching);
        C1 = A / wholeArea;
        C2 = lever / (stretching * wholeInertia);
        C3 = I / wholeInertia;
    }

    /// <summary>Δ, the height of the upper arm's neutral axis above the crack.</summary>
    public double Delta { get; }

    /// <summary>A, the upper arm's effective cross-section.</summary>
    public double A { get; }

    /// <summary>I, the upper arm's effective moment of inertia.</summary>
    public double I { get; }

    /// <summary>U: the load P alone gives |K|² = P²/2U.</summary>
    public double U { get; }

    /// <summary>V: the moment M alone gives |K|² = M²/2V.</summary>
    public double V { get; }

    /// <summary>γ in degrees: the phase of K is ω under P, and ω + γ − 90° under M.</summary>
    public double GammaDeg { get; }

    /// <summary>C1 in P = P1 − C1 P3 − C2 M3.</summary>
    public double C1 { get; }

    /// <summary>C2 in P = P1 − C1 P3 − C2 M3.</summary>
    public double C2 { get; }

    /// <summary>C3 in M = M1 − C3 M3.</summary>
    public double C3 { get; }
}
