using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Input;

namespace Omega.Cli.Jobs;

/// <summary>The options that say how ω is computed and checked.</summary>
/// <param name="command">The command that takes them.</param>
/// <param name="usual">The method if none is named.</param>
/// <param name="resolutionWord">What the help calls a value of the <see cref="Resolutions"/>, if not one number.</param>
internal sealed class SolverArguments(Command command, SolveMethod usual, string? resolutionWord = null)
{
    private const int UsualVerified = 16;

    private readonly Option<string> method = command.AddText(
        "--method", "wiener-hopf|collocation", $"How omega is computed. [default: {Job.NameOf(usual)}]");

    private readonly Option<string> tolerance = command.AddText(
        "--tolerance", "degrees", "The largest error wanted in omega, 1e-8 to 1e-2. [default: 1e-4]");

    private readonly DeviceArguments device = new(command);

    private readonly Option<string> verify = command.AddOptionalText(
        "--verify", "n|all", $"Check n evenly spread cases against the CPU reference. [n: {UsualVerified}]");

    private readonly Option<bool> crossCheck = command.AddFlag(
        "--cross-check", "Run both methods and report their largest difference.");

    private readonly Option<string> terms = command.AddText(
        "--terms", "list", "Collocation: a row for each N, as 6,8,10 or 6:16:2. Without it, N rises until the tolerance is met.");

    private readonly Option<string> nodes = command.AddText(
        "--nodes",
        resolutionWord ?? "n",
        "Collocation: Gauss-Legendre nodes for Q and R, 32 to 1024. [default: 256, and more where a case needs them]");

    private readonly Option<string> fineStep = command.AddText(
        "--fine-step", resolutionWord ?? "step", "Collocation: the table's step where F1 or F2 is large. [default: 1e-4]");

    private readonly Option<string> coarseStep = command.AddText(
        "--coarse-step", resolutionWord ?? "step", "Collocation: the table's step elsewhere. [default: 1e-2]");

    private readonly Option<bool> paperNumerics = command.AddFlag(
        "--paper-numerics", "Collocation: cut the tails at 1e-6 and leave the far rows untreated, as the paper did.");

    /// <summary>--nodes, --fine-step and --coarse-step.</summary>
    public Option<string>[] Resolutions => [nodes, fineStep, coarseStep];

    /// <summary>
    /// The job. With <paramref name="varied"/>, that value stands in for the text of one of the <see cref="Resolutions"/>.
    /// </summary>
    public Job Read(ParseResult line, Terminal terminal, (Option Option, double Value)? varied = null)
    {
        string? Text(Option<string> option) => varied?.Option == option ? Invariant($"{varied.Value.Value}") : line.GetValue(option);
        double? Number(Option<string> option) => Text(option) is { } text ? Numbers.Parse(text, option.Name) : null;

        SolverOptions defaults = device.Read(line, terminal);
        SolverOptions options = defaults with
        {
            Method = ReadMethod(line),
            ToleranceDeg = Number(tolerance) ?? defaults.ToleranceDeg,
            FineStep = Number(fineStep) ?? defaults.FineStep,
            CoarseStep = Number(coarseStep) ?? defaults.CoarseStep,
            PaperNumerics = line.Has(paperNumerics),
            Nodes = Text(nodes) is { } given ? Numbers.ParseInteger(given, nodes.Name, int.MinValue, int.MaxValue) : defaults.Nodes,
            RaisesNodes = Text(nodes) is null,
        };
        InputException.ThrowIfProblem(options.Problem);
        return new(options, ReadTerms(line, terminal), ReadVerified(line), line.Has(crossCheck));
    }

    // An option that only collocation has selects it.
    private SolveMethod ReadMethod(ParseResult line)
    {
        Option[] collocationOnly = [terms, nodes, fineStep, coarseStep, paperNumerics];
        if (!line.Has(method))
        {
            return Array.Exists(collocationOnly, line.Has) ? SolveMethod.Collocation : usual;
        }

        SolveMethod chosen = line.Choice(method, ("wiener-hopf", SolveMethod.WienerHopf), ("collocation", SolveMethod.Collocation));
        if (chosen == SolveMethod.WienerHopf)
        {
            line.Forbid("belongs to --method collocation", line.Has(crossCheck) ? [terms] : collocationOnly);
        }

        return chosen;
    }

    private long ReadVerified(ParseResult line) =>
        !line.Has(verify) ? 0
        : "all".Equals(line.GetValue(verify), StringComparison.OrdinalIgnoreCase) ? long.MaxValue
        : line.Integer(verify, least: 1) ?? UsualVerified;

    private int[] ReadTerms(ParseResult line, Terminal terminal)
    {
        const int Least = SolverOptions.MinTerms, Most = SolverOptions.MaxTerms;
        return line.GetValue(terms) is { } text
            ? Axis.Parse(text, terms.Name, terminal).WholeNumbers(terms.Name, Least, Most, maxCount: Most - Least + 1)
            : [];
    }
}
