using Omega.Cli.Statistics;
using static Omega.Cli.Reproducing.Prose;

namespace Omega.Cli.Reproducing;

/// <summary>The findings in five paragraphs. Every number comes from this run, or is named as the paper's.</summary>
internal static class Headlines
{
    // The gap that the paper reports between its value and Suo and Hutchinson's. It does not print theirs.
    private const double ReportedGapDeg = 2.4;

    public static string[] Of(Findings findings) =>
    [
        Discrepancy(findings),
        Convergence(findings.Convergence),
        $"The paper's {Count(findings.Matsinos.Points.Length)} values of ω are off by {Errors(findings.Matsinos.Errors)}. "
            + $"The {Count(findings.SuoHutchinson.Points.Length)} values of Suo and Hutchinson, printed to 0.1°, "
            + $"are off by {Errors(findings.SuoHutchinson.Errors)}.",
        $"Taking ω as linear in β on each side of 0 costs {Errors(findings.Tables.Linearity().Errors)}.",
        $"The converged values are Wiener-Hopf's, to {Exact(SolverOptions.TightestTolerance)}°. "
            + "Converged collocation, an independent method, "
            + $"agrees on all {Count(findings.Collocation.Points.Length)} cases to {Size(findings.Collocation.Errors.Worst)}°.",
    ];

    private static string Errors(ErrorSummary errors) =>
        $"{Size(errors.Median)}° in the median, {Size(errors.Rms)}° rms and {Size(errors.Worst)}° at worst";

    private static string Discrepancy(Findings findings)
    {
        double converged = findings.Omega[Findings.Disputed];
        double printed = PublishedTables.Matsinos.Single(point => point.Case == Findings.Disputed).OmegaDeg;
        double theirMiss = Math.Abs(printed - ReportedGapDeg - converged);
        return $"The {Exact(ReportedGapDeg)}° discrepancy: at {Case(Findings.Disputed)} the converged ω is {Fixed(converged, 4)}°. "
            + $"The paper prints {Fixed(printed, 2)}°, which is {Fixed(printed - converged, 2)}° higher; "
            + $"Suo and Hutchinson, {Exact(ReportedGapDeg)}° below the paper, are within {Fixed(theirMiss, 1)}°.";
    }

    private static string Convergence(TermsStudy study)
    {
        (int stopped, int last) = (Procedure.Terms[^1], TermsStudy.Terms[^1]);
        return $"Convergence in N: with full numerics the median error falls from {Typical(study.FullErrors(stopped))} "
            + $"at N = {Count(stopped)}, where the paper stopped, to {Typical(study.FullErrors(last))} at N = {Count(last)}. "
            + "With its cut of the tails and untreated far rows, it goes "
            + $"from {Typical(study.PaperErrors(stopped))} to {Typical(study.PaperErrors(last))}.";
    }
}
