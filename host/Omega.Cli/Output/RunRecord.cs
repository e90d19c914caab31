using System.CommandLine;
using System.CommandLine.Parsing;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Omega.Cli.Output;

/// <summary>
/// What made an output file. It is kept beside that file, and holds its checksum so that a stale record can be told.
/// </summary>
internal sealed class RunRecord(ParseResult line, DeviceInfo device, JsonObject settings)
{
    public const int FormatVersion = 2;
    public const string Suffix = ".run.json";

    public static string Version { get; } =
        typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "unknown";

    public JsonObject Settings => settings;

    public string DeviceId => device.Id;

    /// <summary>The record's text, followed by <paramref name="facts"/> about the output.</summary>
    public string Describe(params KeyValuePair<string, JsonNode?>[] facts) => Json.Format(new JsonObject(
    [
        new("format_version", FormatVersion),
        new("version", Version),
        new("arguments", new JsonArray([.. line.Tokens.Select(Word)])),
        new("settings", settings.DeepClone()),
        new("device", device.Id),
        new("device_description", device.Description),
        new("runtime", $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}"),
        new("finished_utc", Invariant($"{DateTime.UtcNow:yyyy-MM-ddTHH:mm:ssZ}")),
        .. facts,
    ]));

    private static JsonNode Word(Token token) => token.Value;
}
