using System.Text.Json.Nodes;

namespace Omega.Cli.Jobs;

/// <summary>How the cases of a run are to be solved and checked.</summary>
/// <param name="Options">The solver's settings.</param>
/// <param name="Terms">The N to solve at; empty to meet the tolerance.</param>
/// <param name="Verified">How many cases to compare with the CPU reference.</param>
/// <param name="CrossCheck">Whether to run the other method too.</param>
internal sealed record Job(SolverOptions Options, int[] Terms, long Verified, bool CrossCheck)
{
    public int RowsPerCase => Math.Max(1, Terms.Length);

    public bool IsCollocation => Options.Method == SolveMethod.Collocation;

    public static string NameOf(SolveMethod method) => method == SolveMethod.Collocation ? "collocation" : "wiener-hopf";

    /// <summary>A sweep of this many cases.</summary>
    public Sweep Start(long count) =>
        new(Options) { Terms = Terms, Verify = Verified, CrossCheck = CrossCheck, Count = count };

    /// <summary>Every setting that bears on the results.</summary>
    public JsonObject Describe()
    {
        JsonObject settings = new()
        {
            ["method"] = NameOf(Options.Method),
            ["tolerance_deg"] = Options.ToleranceDeg,
            ["verify"] = Verified == long.MaxValue ? "all" : Invariant($"{Verified}"),
            ["cross_check"] = CrossCheck,
        };
        if (IsCollocation || CrossCheck)
        {
            settings["terms"] = string.Join(',', Terms);
            settings["nodes"] = Options.Nodes;
            settings["raises_nodes"] = Options.RaisesNodes;
            settings["fine_step"] = Options.FineStep;
            settings["coarse_step"] = Options.CoarseStep;
            settings["paper_numerics"] = Options.PaperNumerics;
            settings["linear_solver"] = LinearSolverInfo.Name;
        }

        return settings;
    }

    /// <summary>Tells the user of every failure and check. Rows at an N that the user chose are not expected to converge.</summary>
    public ExitCode Conclude(SweepTally tally, Terminal terminal)
    {
        double tolerance = Options.ToleranceDeg;
        if (tally.Invalid > 0)
        {
            string share = Invariant($"{tally.Invalid} of {tally.Cases} cases");
            terminal.Tell($"{share} are invalid, and their status says why; the first: {tally.FirstProblem}");
        }

        bool missed = tally.Unconverged > 0 && Terms.Length == 0;
        if (missed)
        {
            string share = Invariant($"{tally.Unconverged} of {tally.Cases} cases");
            terminal.Tell(Invariant($"{share} did not converge to {tolerance:0.#e0} deg; error_deg is what they reached"));
        }

        bool verified = Verified == 0 || Announce(tally.Verified, terminal, "verify", "the CPU reference", tolerance);

        // Each method may be off by the tolerance.
        bool agreed = !CrossCheck || Announce(tally.CrossChecked, terminal, "cross-check", "the other method", 2 * tolerance);
        return !verified || !agreed ? ExitCode.CheckFailed : tally.Invalid > 0 || missed ? ExitCode.Incomplete : ExitCode.Success;
    }

    private static bool Announce(Comparison outcome, Terminal terminal, string check, string other, double limitDeg)
    {
        bool passed = outcome.IsWithin(limitDeg);
        string cases = outcome.Compared == 1 ? "1 case" : Invariant($"{outcome.Compared} cases");
        string largest = Invariant($"{outcome.LargestDeg:0.0e0} deg (limit {limitDeg:0.#e0})");
        string verdict = outcome.Compared > 0
            ? $"{(passed ? "passed" : "FAILED")}: the largest difference from {other} over {cases} is {largest}"
            : $"{(passed ? "had no case to compare" : "FAILED: no case was compared")} with {other}";
        string skipped = outcome.Skipped > 0 ? Invariant($"; {outcome.Skipped} could not be compared") : string.Empty;
        terminal.Tell($"{check} {verdict}{skipped}");
        return passed;
    }
}
