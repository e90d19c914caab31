using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Solving;

internal sealed class SolveCommand : ToolCommand
{
    private readonly CaseArguments crack;
    private readonly StackArguments stack;
    private readonly Option<string> depth;
    private readonly Option<string> depthFromTop;
    private readonly Option<bool> planeStress;
    private readonly LoadArguments loads;
    private readonly Option<bool> derived;
    private readonly SolverArguments solver;
    private readonly OutputArguments output;

    public SolveCommand()
        : base("solve", "Compute omega for one case or one real stack, and K_I and K_II under loads.")
    {
        crack = new(this, "number");
        stack = new(this, forSpalling: false);
        depth = this.AddText("--depth", "length", "With real layers: the crack's depth below the substrate's top; 0um is on it.");
        depthFromTop = this.AddText("--depth-from-top", "length", "Or its depth below the top surface, in any layer or on any interface.");
        planeStress = this.AddFlag("--plane-stress", "With real layers: plane stress instead of plane strain.");
        loads = new(this);
        derived = this.AddFlag(
            "--derived", "Also show Sigma, Delta, A, I, U, V, C1, C2 and C3, in units of the top layer's thickness.");
        solver = new(this, SolveMethod.WienerHopf);
        output = new(this, OutputFormat.Table);
    }

    public override string Guide => $"""
        Give either --alpha, --beta, --lambda0 and --lambda, or real layers and a depth.
        {StackArguments.Guide}
        Loads are per unit width: plain numbers with --alpha (the film's thickness is 1), N/m and N with real layers.
        Misfit stresses load the crack too, and all loads add. --lambda 0 or --depth 0um puts the crack on the interface.
        A double cantilever has --F2 = -F1. An end-notched beam with equal arms has a quarter of its load on each.

        Examples:
          omega solve --alpha 0.6 --beta 0 --lambda0 10 --lambda 0.1
          omega solve --alpha 0.6 --lambda0 inf --lambda 2 --P 1 --M 0.5 --derived
          omega solve --layer film:6um:E=200GPa:nu=0.31 --substrate Si:525um --depth 19um --P 4200N/m
          omega solve --layer Ni:6um:700MPa --substrate "Si(100):525um:along=110" --depth 0um --support flat
          omega solve --substrate Al:6mm --depth 3mm --F1 4N/mm --F2 -4N/mm --crack-length 50mm
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        Job job = solver.Read(line, terminal);
        OutputTarget target = output.Read(line);
        Problem problem = ReadProblem(line, terminal, target, job.Options.Method);
        string? notACase = problem.CaseProblem(job.Options.Method);
        InputException.ThrowIfProblem(job.IsCollocation || job.CrossCheck ? notACase : null);

        using Sweep sweep = job.Start(count: 1);
        StackResult[] results = notACase is null
            ? [.. sweep.Solve([problem.Case.GetValueOrDefault()]).Select(row => StackResult.Of(problem.Stack, row.Result))]
            : [sweep.Solve(problem.Stack)];
        InputException.ThrowIfProblem(sweep.Tally.FirstProblem);

        Report[] reports = Array.ConvertAll(results, result => SolveReport.Create(problem, job, result, line.Has(derived)));
        RunRecord Record() => new(line, sweep.Device, job.Describe());
        if (reports is [Report report])
        {
            target.Write(report, terminal, Record);
        }
        else
        {
            target.Write(Report.Tabulate(reports), terminal, Record);
        }

        return job.Conclude(sweep.Tally, terminal);
    }

    private Problem ReadProblem(ParseResult line, Terminal terminal, OutputTarget target, SolveMethod method)
    {
        // A support is the one option of a real stack that the paper's case can have too.
        Option<string> support = (Option<string>)Array.Find(stack.Options, option => option.Name == WaferProperty.Support.Name)!;
        bool isReal = Array.Exists(stack.Options, option => option != support && line.Has(option));
        Problem problem = isReal ? ReadLayers(line, terminal, target) : ReadCase(line, support, method);
        return loads.Apply(problem, line, terminal);
    }

    private Problem ReadCase(ParseResult line, Option<string> support, SolveMethod method)
    {
        line.Forbid("needs real layers: --layer and --substrate, or --stack", depth, depthFromTop, planeStress);
        CrackCase given = crack.ReadCase(line);
        InputException.ThrowIfProblem(given.Problem(method));
        SupportCondition held = line.Choice(
            support, ("free", SupportCondition.Free), ("flat", SupportCondition.Flat), ("bonded", SupportCondition.Bonded));
        return Problem.Of(given, held, loads.HasShear(line));
    }

    private Problem ReadLayers(ParseResult line, Terminal terminal, OutputTarget target)
    {
        line.Forbid("cannot be used with real layers, which determine it", crack.Options);
        line.AtMostOneOf(depth, depthFromTop);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path);
        StackSpec spec = stack.Read(line, terminal);
        InputException.ThrowIfProblem(spec.HasTolerance ? "tolerances on the layers are for 'omega spall'" : null);
        terminal.Warn(spec.NotUsed(Name, LayerProperty.Toughness, LayerProperty.InterfaceToughness));
        double belowTop = line.GetValue(depthFromTop) is { } text
            ? Dimension.Length.ParseExact(text, depthFromTop.Name)
            : spec.Nominal.TopOf(spec.Layers.Length - 1) + Dimension.Length.ParseExact(line.Required(depth), depth.Name);
        PlaneCondition plane = line.Has(planeStress) ? PlaneCondition.Stress : PlaneCondition.Strain;
        return Problem.Of(spec, belowTop, plane, loads.HasShear(line));
    }
}
