using Omega.Gpu.Elasticity;

namespace Omega.Gpu.WienerHopf;

/// <summary>The solution on one grid.</summary>
/// <param name="K">K under each load, at the top layer's thickness from the tip.</param>
/// <param name="Tip">T and ε.</param>
/// <param name="Uncertainty">What this grid alone can tell of its error, in radians.</param>
/// <param name="Ringing">How far the layers' fields oscillate as they decay, which makes chance agreement likelier.</param>
internal readonly record struct GridResponse(UnitResponses K, TipCompliance Tip, double Uncertainty, double Ringing = 0)
{
    /// <summary>An isotropic stack's, of which only the phase of K under a moment is not beam theory's.</summary>
    public static GridResponse OfPhase(RealVector moment, double uncertainty) =>
        new(new(Force: default, moment.Normalised()), TipCompliance.Isotropic, uncertainty);

    /// <summary>ω + γ.</summary>
    public double PhaseDeg => double.RadiansToDegrees(Math.Atan2(K.Moment.Y, -K.Moment.X));
}

/// <summary>The finest solution so far, its change from the one before, and its error.</summary>
internal readonly record struct Estimate(
    GridResponse Response, double ChangeDeg = double.PositiveInfinity, double ErrorDeg = double.PositiveInfinity);

/// <summary>The grids to refine through, and when two of them agree. The kernels and the CPU reference share it.</summary>
/// <param name="AimDeg">The error to reach.</param>
/// <param name="Caution">The factor on two grids' difference. Where both miss a pole of W, they can agree by accident.</param>
/// <param name="FirstLevel">The first of the <see cref="Steps"/>.</param>
/// <param name="Threshold">The radians that Newton's iteration may leave.</param>
internal readonly record struct Refinement(double AimDeg, double Caution, int FirstLevel, double Threshold)
{
    private const double RoundOffDeg = 2e-10;

    // The fit for G₁ errs by several powers of the step, which can cancel between two grids. The change before shows that.
    private const double ShareOfEarlier = 0.1;

    /// <summary>Each step in ln k gains one to two digits on the one before.</summary>
    public static ReadOnlySpan<double> Steps => [0.56, 0.43, 0.34, 0.27, 0.215, 0.17, 0.135, 0.105, 0.08, 0.06];

    /// <summary>Whether G₁ is needed too.</summary>
    public bool HasShear { get; private init; }

    /// <summary>Whether its fit must allow for a half-space.</summary>
    public bool HasHalfSpace { get; private init; }

    /// <summary>Stacks that come here have mostly failed the certified pass, so they skip the coarsest grids.</summary>
    public static Refinement OfIsotropic(double toleranceDeg, Route route)
    {
        (double aim, double caution) = route == Route.Exact ? (toleranceDeg, 1) : (Math.Min(toleranceDeg, 3e-5), 3.0);
        return new(aim, caution, LevelFor(aim / caution), Threshold: double.DegreesToRadians(aim / caution) / 3);
    }

    /// <summary>
    /// A laminate's W has poles nearer to the real axis, and starts a level finer. G at the nodes, which gives G₁,
    /// is right only to first order in the last residual, so shear iterates to round-off.
    /// </summary>
    public static Refinement OfLaminate(double toleranceDeg, CrackedLayers stack)
    {
        int level = Math.Min(LevelFor(toleranceDeg), 4) + 1;
        Refinement rule = new(toleranceDeg, Caution: 4, level, Threshold: double.DegreesToRadians(toleranceDeg) / 50);
        return stack.Shear
            ? rule with { FirstLevel = Math.Max(3, level + 1), Threshold = 1e-23, HasShear = true, HasHalfSpace = stack.Arms.HasHalfSpace }
            : rule;
    }

    /// <summary>
    /// Two grids differ by the coarser one's error, which overstates the finer one's. Each grid has an uncertainty
    /// of its own too, and a finer one's is about a tenth of a coarser one's.
    /// </summary>
    public Estimate Next(in Estimate last, in GridResponse fine)
    {
        // Under P and M the error is one rotation in the norm of energy, whatever their mix.
        GridResponse coarse = last.Response;
        RealVector moment = fine.K.Moment, step = moment - coarse.K.Moment;
        double angle = Math.Sqrt(fine.Tip.Mutual(step, step) / fine.Tip.Mutual(moment, moment));
        double difference = Math.Max(angle * fine.Tip.Distortion, fine.K.RelativeDifference(coarse.K));
        double uncertainty = (fine.Uncertainty + (coarse.Uncertainty / 10)) * fine.Tip.Distortion;
        double change = (double.RadiansToDegrees(difference + uncertainty) * (Caution + fine.Ringing)) + RoundOffDeg;
        return new(fine, change, HasShear ? Math.Max(change, ShareOfEarlier * last.ChangeDeg) : change);
    }

    public bool IsFinal(in Estimate estimate, int level) => estimate.ErrorDeg <= AimDeg || level == Steps.Length - 1;

    // The coarsest grid that leaves this error in most isotropic stacks.
    private static int LevelFor(double errorDeg) => errorDeg switch
    {
        >= 5e-4 => 0,
        >= 2e-5 => 1,
        >= 3e-6 => 2,
        >= 3e-7 => 3,
        >= 1e-8 => 4,
        _ => 5,
    };
}
