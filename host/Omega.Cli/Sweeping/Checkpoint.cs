using System.Text.Json;
using System.Text.Json.Nodes;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>How far a sweep has come. The record of a finished sweep reads as one too.</summary>
/// <param name="Settings">The cases and settings.</param>
/// <param name="DeviceId">What <c>--device</c> calls its device; null if it has only a description, among its settings.</param>
/// <param name="Bytes">The length of the output that holds whole cases.</param>
/// <param name="Sum">The checksum of those bytes.</param>
/// <param name="Tally">The cases in them.</param>
internal sealed record Checkpoint(JsonObject Settings, string? DeviceId, long Bytes, string Sum, SweepTally Tally)
{
    /// <summary>The version that wrote it.</summary>
    public string? Version { get; private init; }

    /// <summary>The kind of its <see cref="Sum"/>, and of the one by which its settings know an input file.</summary>
    public Checksum Checksum { get; private init; } = Checksum.Current;

    public KeyValuePair<string, JsonNode?>[] Facts =>
        [new("bytes", Bytes), new(Checksum.Name, Sum), new("tally", ToJson(Tally))];

    /// <summary>Null if the file is missing or damaged.</summary>
    public static Checkpoint? Read(string path)
    {
        try
        {
            JsonNode? json = File.Exists(path) ? JsonNode.Parse(Retry.WhileHeld(path, () => File.ReadAllText(path))) : null;
            int? formatVersion = (int?)json?["format_version"];
            if (formatVersion > RunRecord.FormatVersion)
            {
                throw new InputException($"'{path}' was written by a later version of omega ({json?["version"]})");
            }

            Checksum checksum = formatVersion == 1 ? Checksum.VersionOne : Checksum.Current;
            return json?["settings"] is JsonObject settings
                && (long?)json["bytes"] is { } bytes and >= 0
                && (string?)json[checksum.Name] is { } sum
                && json["tally"] is JsonObject tally
                    ? new(settings, (string?)json["device"], bytes, sum, TallyOf(tally))
                    {
                        Version = (string?)json["version"],
                        Checksum = checksum,
                    }
                    : null;
        }
        catch (Exception damage) when (damage is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>A setting as text; null if it has none of that name.</summary>
    public string? Setting(string name) => Settings[name]?.ToString();

    public string ToText() => Json.Format(new JsonObject(
    [
        new("format_version", RunRecord.FormatVersion),
        new("version", RunRecord.Version),
        new("settings", Settings.DeepClone()),
        new("device", DeviceId),
        .. Facts,
    ]));

    private static SweepTally TallyOf(JsonObject json) => new()
    {
        Cases = (long?)json["cases"] ?? 0,
        Invalid = (long?)json["invalid_cases"] ?? 0,
        Unconverged = (long?)json["unconverged_rows"] ?? 0,
        FirstProblem = (string?)json["first_problem"],
        Verified = ComparisonOf(json["verify"]),
        CrossChecked = ComparisonOf(json["cross_check"]),
    };

    private static Comparison ComparisonOf(JsonNode? json) =>
        new((long?)json?["compared"] ?? 0, (long?)json?["skipped"] ?? 0, (double?)json?["largest_difference_deg"] ?? 0);

    private static JsonObject ToJson(SweepTally tally) => new()
    {
        ["cases"] = tally.Cases,
        ["invalid_cases"] = tally.Invalid,
        ["unconverged_rows"] = tally.Unconverged,
        ["first_problem"] = tally.FirstProblem,
        ["verify"] = ToJson(tally.Verified),
        ["cross_check"] = ToJson(tally.CrossChecked),
    };

    private static JsonObject ToJson(Comparison outcome) => new()
    {
        ["compared"] = outcome.Compared,
        ["skipped"] = outcome.Skipped,
        ["largest_difference_deg"] = outcome.LargestDeg,
    };
}
