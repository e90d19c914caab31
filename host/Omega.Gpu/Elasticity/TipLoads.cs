using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>
/// The loads on a crack, per unit width. Each is what the upper arm is given, less the share that it would carry at the tip
/// if the stack were not cracked. Loads from several causes add.
/// </summary>
/// <param name="P">The force that compresses the upper arm at its neutral axis.</param>
/// <param name="M">The moment about that axis that opens the crack.</param>
/// <param name="V">An upward force on the upper arm.</param>
/// <param name="Tau">τ, the stress σxy on the crack's plane far ahead of the tip, where the stack carries a shear force.</param>
public readonly record struct TipLoads(double P, double M, double V = 0, double Tau = 0)
{
    /// <summary>The force along the crack's front: the upper arm carries ∫σxz dy = −Q, with z = x × y.</summary>
    public double Q { get; init; }

    /// <summary>Both loads at once.</summary>
    /// <param name="a">One load.</param>
    /// <param name="b">The other.</param>
    /// <returns>Their sum.</returns>
    public static TipLoads operator +(TipLoads a, TipLoads b) =>
        new(a.P + b.P, a.M + b.M, a.V + b.V, a.Tau + b.Tau) { Q = a.Q + b.Q };

    /// <summary>Each load times a factor.</summary>
    /// <param name="factor">The factor.</param>
    /// <param name="a">The loads.</param>
    /// <returns>The scaled loads.</returns>
    public static TipLoads operator *(double factor, TipLoads a) =>
        new(factor * a.P, factor * a.M, factor * a.V, factor * a.Tau) { Q = factor * a.Q };

    /// <summary>A force and a moment taken about the crack's plane, as a misfit stress gives them: M = Mc − PΔ.</summary>
    /// <param name="stack">The stack.</param>
    /// <param name="p">P.</param>
    /// <param name="mc">Mc.</param>
    /// <returns>The loads.</returns>
    public static TipLoads AboutCrackPlane(CrackedLayers stack, double p, double mc) =>
        new(p, mc - (p * BeamsOf(stack).Delta));

    /// <summary>The paper's edge loads: P = P1 − C1 P3 − C2 M3 and M = M1 − C3 M3. Without a mirror plane they give Q too.</summary>
    /// <param name="stack">The stack.</param>
    /// <param name="p1">The load on the upper arm.</param>
    /// <param name="p3">The load on the uncracked end, at its neutral axis.</param>
    /// <param name="m1">The moment on the upper arm.</param>
    /// <param name="m3">The moment on the uncracked end.</param>
    /// <returns>The loads.</returns>
    /// <exception cref="ArgumentException">A support would take P3 or M3, which then could not reach the crack.</exception>
    public static TipLoads OnEdges(CrackedLayers stack, double p1, double p3, double m1, double m3)
    {
        BeamQuantities beams = BeamsOf(stack);
        return m3 != 0 && stack.Support != SupportCondition.Free ? throw new ArgumentException("M3 cannot bend a stack on a support")
            : p3 != 0 && stack.Support == SupportCondition.Bonded ? throw new ArgumentException("P3 cannot stretch a bonded stack")
            : OnEdges(stack, beams, p1, p3, m1, m3);
    }

    /// <summary>An upward force on each arm, as in the double cantilever, end-notched and mixed-mode bending tests.</summary>
    /// <param name="stack">The stack.</param>
    /// <param name="f1">The force on the upper arm.</param>
    /// <param name="f2">The force on the lower arm. A support takes it, and whatever F1 adds.</param>
    /// <param name="crackLength">How far behind the tip they act: several times the arms' thickness.</param>
    /// <returns>The loads.</returns>
    /// <exception cref="ArgumentException">
    /// The length is not positive; or F1 + F2 is not 0, and a free stack has a half-space or a layer with S16,
    /// or lacks a mirror plane.
    /// </exception>
    public static TipLoads OnArms(CrackedLayers stack, double f1, double f2, double crackLength)
    {
        BeamQuantities beams = BeamsOf(stack);
        if (!(crackLength > 0 && double.IsFinite(crackLength)))
        {
            throw new ArgumentException(Invariant($"crack length = {crackLength} must be positive and finite"));
        }

        // The uncracked beam carries F1 + F2, unless a support does, or that is only the round-off of two units.
        double net = stack.Support != SupportCondition.Free || Math.Abs(f1 + f2) < 1e-12 * Math.Abs(f1) ? 0 : f1 + f2;
        if (net != 0 && stack.BeamShearProblem is { } problem)
        {
            throw new ArgumentException($"F1 + F2 must be 0: {problem}");
        }

        // As the tip advances, dP/da = τ and dMc/da = V.
        TipLoads perLength = OnEdges(stack, beams, p1: 0, p3: 0, m1: f1, m3: net);
        return new(crackLength * perLength.P, crackLength * perLength.M, V: perLength.M + (perLength.P * beams.Delta), Tau: perLength.P);
    }

    internal static TipLoads OnEdges(CrackedLayers? stack, BeamQuantities beams, double p1, double p3, double m1, double m3)
    {
        if (stack is not { HasMirrorPlane: false })
        {
            return new(p1 - (beams.C1 * p3) - (beams.C2 * m3), m1 - (beams.C3 * m3));
        }

        (TipLoads ofForce, TipLoads ofMoment) = CoupledArm.Shares(stack, beams.Delta);
        return new TipLoads(p1, m1) + (-p3 * ofForce) + (-m3 * ofMoment);
    }

    private static BeamQuantities BeamsOf(CrackedLayers stack) =>
        (stack ?? throw new ArgumentNullException(nameof(stack))).Beams;
}
