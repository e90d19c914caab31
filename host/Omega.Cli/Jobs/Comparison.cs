using System.Text.Json.Nodes;

namespace Omega.Cli.Jobs;

/// <summary>The outcome of comparing results with others of the same cases.</summary>
internal readonly record struct Comparison(long Compared, long Skipped, double LargestDeg)
{
    public static Comparison operator +(Comparison a, Comparison b) =>
        new(a.Compared + b.Compared, a.Skipped + b.Skipped, Math.Max(a.LargestDeg, b.LargestDeg));

    /// <summary>One case's difference; NaN if it could not be compared.</summary>
    public static Comparison Of(double differenceDeg) =>
        double.IsNaN(differenceDeg) ? new(0, 1, 0) : new(1, 0, Math.Min(differenceDeg, double.MaxValue));

    public static Comparison FromJson(JsonNode? json) =>
        new((long?)json?["compared"] ?? 0, (long?)json?["skipped"] ?? 0, (double?)json?["largest_difference_deg"] ?? 0);

    public JsonObject ToJson() => new() { ["compared"] = Compared, ["skipped"] = Skipped, ["largest_difference_deg"] = LargestDeg };

    /// <summary>Prints the outcome, and returns whether it passed. Comparing nothing does not pass.</summary>
    public bool Announce(Terminal terminal, string check, string other, double limitDeg)
    {
        bool passed = LargestDeg <= limitDeg && (Compared > 0 || Skipped == 0);
        string skipped = Skipped > 0 ? Invariant($"; {Skipped} could not be compared") : string.Empty;
        terminal.Tell(Compared == 0
            ? $"{check} {(passed ? "had no case to compare" : "FAILED: no case was compared")} with {other}{skipped}"
            : Invariant($"{check} {(passed ? "passed" : "FAILED")}: the largest difference from {other} over {Compared} case{(Compared == 1 ? string.Empty : "s")} is {LargestDeg:0.0e0} deg (limit {limitDeg:0.#e0}){skipped}"));
        return passed;
    }
}
