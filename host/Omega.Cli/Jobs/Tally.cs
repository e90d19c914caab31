using System.Text.Json.Nodes;

namespace Omega.Cli.Jobs;

/// <summary>What went wrong among the cases so far, and what the checks found. It decides the exit code.</summary>
internal readonly record struct Tally(long Cases, long Invalid, long Unconverged, string? FirstProblem, Comparison Verified, Comparison CrossChecked)
{
    public static Tally operator +(Tally a, Tally b) => new(
        a.Cases + b.Cases, a.Invalid + b.Invalid, a.Unconverged + b.Unconverged, a.FirstProblem ?? b.FirstProblem, a.Verified + b.Verified, a.CrossChecked + b.CrossChecked);

    public static Tally FromJson(JsonNode? json) => new(
        (long?)json?["cases"] ?? 0,
        (long?)json?["invalid_cases"] ?? 0,
        (long?)json?["unconverged_rows"] ?? 0,
        (string?)json?["first_problem"],
        Comparison.FromJson(json?["verify"]),
        Comparison.FromJson(json?["cross_check"]));

    public JsonObject ToJson() => new()
    {
        ["cases"] = Cases,
        ["invalid_cases"] = Invalid,
        ["unconverged_rows"] = Unconverged,
        ["first_problem"] = FirstProblem,
        ["verify"] = Verified.ToJson(),
        ["cross_check"] = CrossChecked.ToJson(),
    };

    /// <summary>Tells the user of every failure and check. Rows at an N that the user chose are not expected to converge.</summary>
    public ExitCode Conclude(Job job, Terminal terminal)
    {
        double tolerance = job.Options.ToleranceDeg;
        if (Invalid > 0)
        {
            terminal.Tell(Invariant($"{Invalid} of {Cases} cases are invalid, and their status says why; the first: {FirstProblem}"));
        }

        bool missed = Unconverged > 0 && job.Terms.Length == 0;
        if (missed)
        {
            terminal.Tell(Invariant($"{Unconverged} of {Cases} cases did not converge to {tolerance:0.#e0} deg; error_deg is what they reached"));
        }

        bool verified = job.Verified == 0 || Verified.Announce(terminal, "verify", "the CPU reference", tolerance);

        // Each method may be off by the tolerance.
        bool agreed = !job.CrossCheck || CrossChecked.Announce(terminal, "cross-check", "the other method", 2 * tolerance);
        return !verified || !agreed ? ExitCode.CheckFailed : Invalid > 0 || missed ? ExitCode.Incomplete : ExitCode.Success;
    }
}
