using System.CommandLine;
using Omega.Cli.Output;

namespace Omega.Cli.Arguments;

/// <summary>Where results go and in what form.</summary>
internal sealed class OutputArguments(Command command, OutputFormat usual)
{
    private readonly Option<string> format = command.AddText(
        "--format", "table|csv|json", $"The form of the output. [default: {usual.ToString().ToLowerInvariant()}, or as the name of --output says]");

    private readonly Option<string> output = command.AddText("--output", "file", "Write here instead of to standard output, with a record of the run beside it.", "-o");

    /// <summary>The file that an option names, checked before any work is done; null for none.</summary>
    public static string? Target(ParseResult line, Option<string> option)
    {
        if (line.GetValue(option) is not { } path || path == "-")
        {
            return null;
        }

        return string.IsNullOrWhiteSpace(path) ? throw new InputException($"{option.Name} needs the name of a file")
            : Directory.Exists(path) ? throw new InputException($"{option.Name} '{path}' is a folder, not a file")
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? throw new InputException($"{option.Name} '{path}': its folder does not exist")
            : path;
    }

    /// <summary>As <see cref="Target"/>, for a figure.</summary>
    public static string? FigureTarget(ParseResult line, Option<string> option) =>
        line.GetValue(option) is { } path && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
            ? throw new InputException($"{option.Name} '{path}' must end in .svg, the format in which figures are written")
            : Target(line, option);

    /// <summary>Refuses to write one file over another that the same run reads or writes.</summary>
    public static void RequireDistinct(params string?[] paths)
    {
        HashSet<string> seen = [];
        foreach (string? path in paths)
        {
            if (!string.IsNullOrWhiteSpace(path) && path != "-" && !seen.Add(OutputFile.Resolve(path)))
            {
                throw new InputException($"'{path}' is named twice, and one use would overwrite the other");
            }
        }
    }

    public OutputTarget Read(ParseResult line, OutputFormat? fallback = null)
    {
        string? path = Target(line, output);
        return new(path, line.Has(format)
            ? line.Choice(format, ("table", OutputFormat.Table), ("csv", OutputFormat.Csv), ("json", OutputFormat.Json))
            : Path.GetExtension(path)?.ToUpperInvariant() switch
            {
                ".CSV" => OutputFormat.Csv,
                ".JSON" => OutputFormat.Json,
                _ => fallback ?? usual,
            });
    }
}
