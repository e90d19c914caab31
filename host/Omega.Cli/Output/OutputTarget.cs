namespace Omega.Cli.Output;

/// <summary>A file, or standard output if <paramref name="Path"/> is null, and the form to write there.</summary>
internal sealed record OutputTarget(string? Path, OutputFormat Format)
{
    public void Write(string text, Terminal terminal, Func<RunRecord> record)
    {
        if (Path is null)
        {
            terminal.Print(text);
        }
        else
        {
            OutputFile.Write(Path, text, record());
        }
    }
}
