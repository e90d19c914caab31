using System.CommandLine;
using Omega.Cli.Input;

namespace Omega.Cli.Arguments;

/// <summary>The options that say how a file with a table is read.</summary>
internal sealed class TableArguments(Command command)
{
    private readonly Option<string> encoding = command.AddText(
        "--encoding", "name", "A text file's code page, if it is not UTF-8 or UTF-16. [default: windows-1252]");

    private readonly Option<string> sheet = command.AddText(
        "--sheet", "name|n", "A workbook's sheet, by its name or its number from 1. [default: the first with the needed columns]");

    public Option[] Options => [encoding, sheet];

    public TableSource Read(ParseResult line, string path) => new(path, line.GetValue(encoding), line.GetValue(sheet));
}
