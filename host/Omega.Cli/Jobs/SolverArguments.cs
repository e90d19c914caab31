using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Input;
using Omega.Gpu.Elasticity;

namespace Omega.Cli.Jobs;

/// <summary>The options that say how ω is computed and checked.</summary>
internal sealed class SolverArguments(Command command, SolveMethod usual)
{
    private const int UsualVerified = 16;

    private readonly Option<string> method = command.AddText("--method", "wiener-hopf|collocation", $"How omega is computed. [default: {Job.NameOf(usual)}]");
    private readonly Option<string> tolerance = command.AddText("--tolerance", "degrees", "The largest error wanted in omega, 1e-8 to 1e-2. [default: 1e-4]");
    private readonly DeviceArguments device = new(command);
    private readonly Option<string> verify = command.AddOptionalText("--verify", "n|all", $"Check n evenly spread cases against the CPU reference. [n: {UsualVerified}]");
    private readonly Option<bool> crossCheck = command.AddFlag("--cross-check", "Run both methods and report their largest difference.");
    private readonly Option<string> terms = command.AddText("--terms", "list", "Collocation: a row for each N, as 6,8,10 or 6:16:2. Without it, N rises until the tolerance is met.");
    private readonly Option<string> nodes = command.AddText("--nodes", "n", "Collocation: Gauss-Legendre nodes for Q and R, 256 to 1024. [default: 256]");
    private readonly Option<string> fineStep = command.AddText("--fine-step", "step", "Collocation: the table's step where F1 or F2 is large. [default: 1e-4]");
    private readonly Option<string> coarseStep = command.AddText("--coarse-step", "step", "Collocation: the table's step elsewhere. [default: 1e-2]");
    private readonly Option<bool> paperNumerics = command.AddFlag("--paper-numerics", "Collocation: cut the tails at 1e-6 and leave the far rows untreated, as the paper did.");

    public Job Read(ParseResult line, Terminal terminal)
    {
        // An option that only collocation has selects it.
        Option[] collocationOnly = [terms, nodes, fineStep, coarseStep, paperNumerics];
        SolveMethod chosen = line.Has(method) ? line.Choice(method, ("wiener-hopf", SolveMethod.WienerHopf), ("collocation", SolveMethod.Collocation))
            : Array.Exists(collocationOnly, line.Has) ? SolveMethod.Collocation
            : usual;
        if (chosen == SolveMethod.WienerHopf)
        {
            line.Forbid("belongs to --method collocation", line.Has(crossCheck) ? [terms] : collocationOnly);
        }

        SolverOptions defaults = device.Read(line, terminal), options = defaults with
        {
            Method = chosen,
            ToleranceDeg = line.Number(tolerance) ?? defaults.ToleranceDeg,
            Nodes = line.Integer(nodes) ?? defaults.Nodes,
            FineStep = line.Number(fineStep) ?? defaults.FineStep,
            CoarseStep = line.Number(coarseStep) ?? defaults.CoarseStep,
            PaperNumerics = line.Has(paperNumerics),
        };
        InputException.ThrowIfProblem(options.Problem);
        return new(options, ReadTerms(line), ReadVerified(line), line.Has(crossCheck));
    }

    private long ReadVerified(ParseResult line) =>
        !line.Has(verify) ? 0
        : "all".Equals(line.GetValue(verify), StringComparison.OrdinalIgnoreCase) ? long.MaxValue
        : line.Integer(verify, least: 1) ?? UsualVerified;

    private int[] ReadTerms(ParseResult line)
    {
        if (line.GetValue(terms) is not { } text)
        {
            return [];
        }

        Axis axis = Axis.Parse(text, terms.Name);
        int[] values = new int[Math.Min(axis.Count, CaseRange.MaxTerms)];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Numbers.ParseInteger(Invariant($"{axis[i]}"), terms.Name, CaseRange.MinTerms, CaseRange.MaxTerms);
        }

        InputException.ThrowIfProblem(CaseRange.TermsProblem(values));
        return values;
    }
}
