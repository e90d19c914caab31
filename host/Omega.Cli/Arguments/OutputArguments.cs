using System.CommandLine;
using Omega.Cli.Output;

namespace Omega.Cli.Arguments;

/// <summary>Where results go and in what form.</summary>
/// <param name="command">The command that takes the options.</param>
/// <param name="usual">The form if nothing names one.</param>
/// <param name="writesNpy">Whether the command can write a NumPy array.</param>
internal sealed class OutputArguments(Command command, OutputFormat usual, bool writesNpy = false)
{
    private readonly Option<string> format = command.AddText(
        "--format",
        writesNpy ? "table|csv|json|tsv|xlsx|npy" : "table|csv|json|tsv|xlsx",
        $"The form of the output. [default: {usual.Word()}, or as the name of --output says]");

    private readonly Option<string> output = command.AddText(
        "--output", "file", "Write here instead of to standard output, with a record of the run beside it.", "-o");

    /// <summary>The file that an option names, checked before any work is done; null for none.</summary>
    public static string? Target(ParseResult line, Option<string> option)
    {
        if (line.GetValue(option) is not { } path || path == "-")
        {
            return null;
        }

        InputException.ThrowIfProblem(
            string.IsNullOrWhiteSpace(path) ? $"{option.Name} needs the name of a file"
            : Directory.Exists(path) ? $"{option.Name} '{path}' is a folder, not a file"
            : null);
        if (OutputFile.IsSpecial(path))
        {
            return path;
        }

        string name = Path.GetFileName(path);
        int forbidden = name.IndexOfAny(Path.GetInvalidFileNameChars());
        InputException.ThrowIfProblem(
            forbidden >= 0 ? $"{option.Name} '{path}': this system allows no '{name[forbidden]}' in a file's name"
            : Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? null
            : $"{option.Name} '{path}': its folder does not exist");
        Permissions.RequireWritable(path);
        Permissions.RequireWritable(path + RunRecord.Suffix);
        return path;
    }

    /// <summary>As <see cref="Target"/>, for a figure.</summary>
    public static string? FigureTarget(ParseResult line, Option<string> option) =>
        line.GetValue(option) is { } path && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
            ? throw new InputException($"{option.Name} '{path}' must end in .svg, the format in which figures are written")
            : Target(line, option);

    /// <summary>As <see cref="Target"/>, for a second table: CSV, or as its name says.</summary>
    public static OutputTarget? TableTarget(ParseResult line, Option<string> option) =>
        Target(line, option) is { } path ? new(path, WithoutNpy(FormatOfName(path) ?? OutputFormat.Csv)) : null;

    /// <summary>Refuses to write one file over another that the same run reads or writes. <c>-</c> is standard input.</summary>
    public static void RequireDistinct(params string?[] paths)
    {
        string[] named = [.. paths.OfType<string>().Where(path => !string.IsNullOrWhiteSpace(path))];
        for (int later = 1; later < named.Length; later++)
        {
            if (Array.Find(named[..later], earlier => AreSame(earlier, named[later])) is { } first)
            {
                string alias = first == named[later] ? string.Empty : $" (also as '{first}')";
                throw new InputException($"'{named[later]}' is named twice{alias}, and one use would overwrite the other");
            }
        }

        // The first path is the input. Neither it nor a device, such as NUL, has a record.
        foreach (string written in paths.Skip(1).OfType<string>().Where(path => !OutputFile.IsSpecial(path)))
        {
            if (Array.Find(named, other => AreSame(other, written + RunRecord.Suffix)) is { } lost)
            {
                throw new InputException($"'{lost}' would be overwritten by the record of '{written}'");
            }
        }
    }

    public bool NamesFormat(ParseResult line) => line.Has(format);

    public OutputTarget Read(ParseResult line, OutputFormat? fallback = null)
    {
        string? path = Target(line, output);
        OutputFormat chosen = line.Has(format) ? FormatOfWord(line.Required(format)) : FormatOfName(path) ?? fallback ?? usual;
        if (chosen is OutputFormat.Xlsx or OutputFormat.Npy && path is null && !Console.IsOutputRedirected)
        {
            throw new InputException($"{format.Name} {chosen.Word()} is not text for a screen; name a file with {output.Name}");
        }

        return new(path, writesNpy ? chosen : WithoutNpy(chosen));
    }

    private static bool AreSame(string first, string second) =>
        first == "-" ? FileIdentity.IsStandardInput(second) : FileIdentity.AreSame(first, second);

    private static OutputFormat WithoutNpy(OutputFormat chosen) =>
        chosen != OutputFormat.Npy ? chosen : throw new InputException("only 'omega sweep' writes .npy; use .csv or .json");

    private static OutputFormat? FormatOfName(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".xls" or ".xlsm" or ".xlsb" or ".ods" =>
            throw new InputException($"'{path}': a workbook is written only as .xlsx; for text under this name, add --format csv"),
        ".npz" => throw new InputException($"'{path}': a NumPy array is written only as .npy"),
        ['.', .. string word] and not ".table" => OutputFormats.Named(word),
        _ => null,
    };

    private OutputFormat FormatOfWord(string word) => OutputFormats.Named(word.ToLowerInvariant())
        ?? throw new InputException($"{format.Name} '{word}' is not one of {string.Join(", ", format.HelpName?.Split('|') ?? [])}");
}
