using System.Text.Json;

namespace Omega.Python;

/// <summary>Each case's status and its reason, and a tally of what Python is to warn of. Thread-safe.</summary>
internal sealed class Outcomes(Job job)
{
    private const string Invalid = "invalid";
    private const string Unconverged = "unconverged";

    private readonly TextColumn status = job.TextOutput("status", usual: "ok");
    private readonly TextColumn reason = job.TextOutput("reason");
    private readonly Dictionary<(string Kind, string Wording), Tally> tallies = [];

    public void Refuse(long index, string cause) => Fail(index, Invalid, cause);

    public void MissTolerance(long index, string cause) => Fail(index, Unconverged, cause);

    /// <summary>Gives a case the status of its ω.</summary>
    public void Judge(long index, in OmegaResult result)
    {
        if (result.Status == SolveStatus.Invalid)
        {
            Refuse(index, result.Problem ?? string.Empty);
        }
        else if (result.Status == SolveStatus.Unconverged)
        {
            MissTolerance(index, Invariant($"error_deg is above the tolerance of {job.Options.ToleranceDeg}"));
        }
    }

    /// <summary>A status that is an answer, and needs no warning.</summary>
    public void Set(long index, string word, string? why)
    {
        status.Set(index, word);
        reason.Set(index, why);
    }

    /// <summary>Keeps a case's warnings. Those that differ between cases only in their figures are tallied as one.</summary>
    public void Warn(long index, TextColumn column, IEnumerable<string> warnings)
    {
        List<string> lines = [.. warnings];
        column.Set(index, string.Join('\n', lines));
        foreach (IGrouping<string, string> alike in lines.GroupBy(line => job.Count == 1 ? line : Wording(line)))
        {
            Count(index, "model", alike.Key, alike.First());
        }
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartArray("tallies");
        foreach (((string kind, _), Tally tally) in tallies)
        {
            json.WriteStartObject();
            json.WriteString("kind", kind);
            json.WriteNumber("count", tally.Count);
            json.WriteNumber("first", tally.First);
            json.WriteString("message", tally.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    // An E may be an exponent's.
    private static string Wording(string line) => string.Concat(line.Where(letter => char.IsLetter(letter) && letter != 'E'));

    private void Fail(long index, string word, string cause)
    {
        Set(index, word, cause);
        Count(index, word, string.Empty, cause);
    }

    private void Count(long index, string kind, string wording, string message)
    {
        lock (tallies)
        {
            Tally tally = tallies.GetValueOrDefault((kind, wording)) ?? (tallies[(kind, wording)] = new());
            tally.Count++;
            if (index < tally.First)
            {
                (tally.First, tally.Message) = (index, message);
            }
        }
    }

    private sealed class Tally
    {
        public long Count { get; set; }

        public long First { get; set; } = long.MaxValue;

        public string Message { get; set; } = string.Empty;
    }
}
