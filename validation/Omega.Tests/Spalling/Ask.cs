using System.Text.Json.Nodes;

namespace Omega.Tests.Spalling;

/// <summary>Runs <c>omega spall</c> as the tests of spalling need it.</summary>
internal static class Ask
{
    public const string Silicon = "--substrate Si:525um";
    public const string NickelOnSilicon = $"--layer Ni:6um:700MPa {Silicon}";

    public static JsonNode Spall(string words) => Run.Ok($"spall {words} --format json").Json;

    public static double Depth(string words) => Spall(words).Number("depth_um");

    /// <summary>Runs the tool with a file of this text as its last argument.</summary>
    public static Run WithFile(string words, string text)
    {
        using Scratch scratch = new();
        return Run.Tool(words, scratch.Write("file.csv", text));
    }

    public static void Says(string fragment, JsonNode? text) => Says(fragment, (string?)text);

    public static void Says(string fragment, string? text) => Assert.Contains(fragment, text, StringComparison.Ordinal);
}
