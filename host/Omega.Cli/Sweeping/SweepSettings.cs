using System.Text.Json.Nodes;
using Omega.Cli.Input;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>
/// What a user asked of a sweep into a file. An earlier sweep that was asked the same is this one, whichever version ran it.
/// </summary>
/// <param name="Job">How the cases are solved.</param>
/// <param name="Cases">The cases.</param>
/// <param name="Shard">The part of them.</param>
/// <param name="Format">The output's form.</param>
/// <param name="HasEpsilon">Whether it has the column of interface cracks.</param>
/// <param name="NamedDevice">The id of the device that the user named; null under <c>auto</c>.</param>
internal sealed record SweepSettings(
    Job Job, ICaseSource Cases, Shard Shard, OutputFormat Format, bool HasEpsilon, string? NamedDevice)
{
    public const string DeviceKey = "device";
    private const string LinearSolverKey = "linear_solver";
    private const string EpsilonKey = "epsilon_column";
    private const string TotalsKey = "totals_are_cases";
    private const string FormatKey = "format";

    // These follow from the machine and the version, and not from the command.
    private static readonly string[] NotAsked = [DeviceKey, LinearSolverKey, EpsilonKey, TotalsKey];

    // A checkpoint that lacks one of these was written by a version that had no such choice.
    private static readonly string[] MayBeAbsent = ["raises_nodes"];

    // An earlier sweep knows its cases by the checksum of its own format version. A long file is summed only once.
    private readonly Dictionary<Checksum, string> identities = [];

    /// <summary>Whether a list's totals and notes have rows, as in every sweep that format version 1 began.</summary>
    public bool TotalsAreCases { get; private init; }

    /// <summary>The settings for the record and the checkpoint.</summary>
    public JsonObject Describe(string? deviceDescription, Checksum checksum)
    {
        if (!identities.TryGetValue(checksum, out string? identity))
        {
            identities[checksum] = identity = Cases.Identity(checksum);
        }

        JsonObject settings = Job.Describe();
        settings["cases"] = identity;
        settings["shard"] = Shard.ToString();
        settings[FormatKey] = Format.Word();
        settings[DeviceKey] = deviceDescription;
        if (HasEpsilon)
        {
            settings[EpsilonKey] = true;
        }

        if (TotalsAreCases)
        {
            settings[TotalsKey] = true;
        }

        return settings;
    }

    /// <summary>The first way in which an earlier sweep was asked otherwise, in words; null if there is none.</summary>
    public string? Difference(Checkpoint earlier)
    {
        JsonObject now = Describe(deviceDescription: null, earlier.Checksum);
        JsonObject then = earlier.Settings;
        string? name = then.Concat(now)
            .Select(setting => setting.Key)
            .Where(key => !NotAsked.Contains(key) && (then.ContainsKey(key) || !MayBeAbsent.Contains(key)))
            .FirstOrDefault(key => !JsonNode.DeepEquals(then[key], now[key]));
        return name switch
        {
            "cases" => "its cases differ",
            not null => $"its {name} was {then[name] ?? "not set"} and is now {now[name] ?? "not set"}",
            _ when NamedDevice is null || EarlierDevice.MayBe(earlier, NamedDevice) => null,
            _ => $"its device was {earlier.DeviceId ?? earlier.Setting(DeviceKey)} and is now {NamedDevice}",
        };
    }

    /// <summary>The same sweep, with the rows and columns in which an earlier run began it.</summary>
    public SweepSettings Continuing(Checkpoint earlier) => this with
    {
        HasEpsilon = earlier.Settings.ContainsKey(EpsilonKey),
        TotalsAreCases = earlier.Checksum == Checksum.VersionOne || earlier.Settings.ContainsKey(TotalsKey),
    };

    /// <summary>What rounds otherwise than it did for an earlier run's rows; null if nothing does.</summary>
    public static string? ChangedRounding(Checkpoint earlier, RunRecord now)
    {
        string? changed = Array.Find([DeviceKey, LinearSolverKey], key => earlier.Setting(key) != now.Settings[key]?.ToString());
        return earlier.Version != RunRecord.Version ? $"version {earlier.Version}"
            : changed is null ? null
            : earlier.Setting(changed);
    }
}
