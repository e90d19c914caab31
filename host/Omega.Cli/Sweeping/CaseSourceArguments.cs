using System.CommandLine;
using Omega.Cli.Arguments;

namespace Omega.Cli.Sweeping;

/// <summary>The options that give many cases: the paper's grid, a file, or ranges.</summary>
internal sealed class CaseSourceArguments(Command command)
{
    private readonly Option<string> grid = command.AddText("--grid", "paper", "The 1,560 cases of the paper.");

    private readonly Option<string> input = command.AddText(
        "--input", "file", "A CSV, .xlsx or .npy file with the columns alpha, beta, lambda0 and lambda; - for standard input.", "-i");

    private readonly TableArguments tables = new(command);
    private readonly CaseArguments axes = new(command, "list");

    /// <summary>Every case of a source, and why it could not be read or lies outside every method's range, with its place.</summary>
    public static (CrackCase Case, string? Problem)[] ReadAll(ICaseSource source)
    {
        CrackCase[] cases = new CrackCase[source.Count];
        (CrackCase Case, string? Problem)[] all = new (CrackCase, string?)[cases.Length];
        CaseBlock block = source.CreateBlock();
        for (int first = 0, count; first < cases.Length; first += count)
        {
            count = block.Take(cases.Length - first);
            block.Read(cases.AsSpan(first, count));
            for (int i = 0; i < count; i++)
            {
                string? problem = block.Problem(i)?.Message ?? cases[first + i].Problem(SolveMethod.WienerHopf);
                all[first + i] = (cases[first + i], problem is null ? null : block.Placed(i, problem));
            }
        }

        return all;
    }

    public string? InputPath(ParseResult line) => line.GetValue(input);

    public ICaseSource Open(ParseResult line, Terminal terminal)
    {
        Option? axis = Array.Find(axes.Options, line.Has);
        line.AtMostOneOf(axis is null ? [grid, input] : [grid, input, axis]);
        if (InputPath(line) is { } path)
        {
            return CaseFile.Open(tables.Read(line, path), terminal);
        }

        line.Forbid("needs --input", tables.Options);
        return line.Has(grid) ? line.Choice(grid, ("paper", ComputedCases.Paper()))
            : axis is not null ? ComputedCases.Product(axes.ReadAxes(line, terminal))
            : throw new InputException("no cases: give --grid paper, --input FILE, or --alpha, --beta, --lambda0 and --lambda");
    }
}
