using System.Text.Json;
using System.Text.Json.Nodes;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>How far a sweep has come. The record of a finished sweep reads as one too.</summary>
/// <param name="Settings">The cases and settings.</param>
/// <param name="Bytes">The length of the output that holds whole cases.</param>
/// <param name="Sha256">The hash of those bytes.</param>
/// <param name="Tally">The cases in them.</param>
internal sealed record Checkpoint(JsonObject Settings, long Bytes, string Sha256, Tally Tally)
{
    public KeyValuePair<string, JsonNode?>[] Facts => [new("bytes", Bytes), new("sha256", Sha256), new("tally", Tally.ToJson())];

    /// <summary>Null if the file is missing or damaged.</summary>
    public static Checkpoint? Read(string path)
    {
        try
        {
            JsonNode? json = File.Exists(path) ? JsonNode.Parse(File.ReadAllText(path)) : null;
            if ((int?)json?["format_version"] > RunRecord.FormatVersion)
            {
                throw new InputException($"'{path}' was written by a later version of omega ({json?["version"]})");
            }

            return json?["settings"] is JsonObject settings && (long?)json["bytes"] is { } bytes and >= 0 && (string?)json["sha256"] is { } hash && json["tally"] is JsonObject tally
                ? new(settings, bytes, hash, Tally.FromJson(tally))
                : null;
        }
        catch (Exception damage) when (damage is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The first setting that differs from <paramref name="now"/>, in words; null if none does.</summary>
    public string? Difference(JsonObject now)
    {
        string? name = Settings.Concat(now).Select(setting => setting.Key).FirstOrDefault(key => !JsonNode.DeepEquals(Settings[key], now[key]));
        return name switch
        {
            null => null,
            "cases" => "its cases differ",
            _ => $"its {name} was {Settings[name] ?? "not set"} and is now {now[name] ?? "not set"}",
        };
    }

    public void Save(string path) => OutputFile.Replace(path, Json.Format(new JsonObject(
        [new("format_version", RunRecord.FormatVersion), new("version", RunRecord.Version), new("settings", Settings.DeepClone()), .. Facts])));
}
