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
    private readonly Option<string> belowPly;
    private readonly Option<bool> planeStress;
    private readonly LoadArguments loads;
    private readonly Option<bool> derived;
    private readonly SolverArguments solver;
    private readonly OutputArguments output;

    public SolveCommand()
        : base("solve", "Compute omega for one case or one real stack, and K and G under loads.")
    {
        crack = new(this, "number");
        stack = new(this, forSpalling: false);
        depth = this.AddText("--depth", "length", "With real layers: the crack's depth below the substrate's top; 0um is on it.");
        depthFromTop = this.AddText("--depth-from-top", "length", "Or its depth below the top surface, in any layer or on any interface.");
        belowPly = this.AddText("--below-ply", "n", "Or the ply, from 1 at the top, beneath which it lies.");
        stack.Add(
            WaferProperty.InterfaceToughness,
            "Gc",
            "The toughness of the crack's plane, such as 200J/m2: gives the factor on the loads at which the crack grows.");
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
        With --width they are those on the whole specimen, in N and N.m.
        Misfit stresses load the crack too, and all loads add. --lambda 0 or --depth 0um puts the crack on the interface.
        A double cantilever has --F2 = -F1. An end-notched beam with equal arms has a quarter of its load on each.

        Examples:
          omega solve --alpha 0.6 --beta 0 --lambda0 10 --lambda 0.1
          omega solve --alpha 0.6 --lambda0 inf --lambda 2 --P 1 --M 0.5 --derived
          omega solve --layer film:6um:E=200GPa:nu=0.31 --substrate Si:525um --depth 19um --P 4200N/m
          omega solve --layer Ni:6um:700MPa --substrate "Si(100):525um:along=110" --depth 0um --support flat
          omega solve --substrate Al:6mm --depth 3mm --F1 4N/mm --F2 -4N/mm --crack-length 50mm
          omega solve --layer Si:725um:Gc=2J/m2 --substrate Si:725um --depth 0um --opening 100um --crack-length 15mm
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

        results = Array.ConvertAll(results, result => result.AtReferenceLength(problem.ReferenceLength));
        terminal.Warn(problem.Warnings(problem.Specimen.Evaluate(results[^1])));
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
        return problem with { GivenReferenceLength = loads.ReadReferenceLength(line, isReal) };
    }

    private Problem ReadCase(ParseResult line, Option<string> support, SolveMethod method)
    {
        line.Forbid("needs real layers: --layer and --substrate, or --stack", depth, depthFromTop, belowPly, planeStress);
        CrackCase given = crack.ReadCase(line);
        InputException.ThrowIfProblem(given.Problem(method));
        SupportCondition held = line.Choice(
            support, ("free", SupportCondition.Free), ("flat", SupportCondition.Flat), ("bonded", SupportCondition.Bonded));
        return Problem.Of(given, held, loads.Read(line, hasUnits: false));
    }

    private Problem ReadLayers(ParseResult line, Terminal terminal, OutputTarget target)
    {
        line.Forbid("cannot be used with real layers, which determine it", crack.Options);
        line.AtMostOneOf(depth, depthFromTop, belowPly);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path);
        StackSpec spec = stack.ReadQuietly(line, terminal);
        InputException.ThrowIfProblem(spec.HasTolerance ? "tolerances on the layers are for 'omega spall'" : null);
        double Length(Option<string> option) => Dimension.Length.ParseExact(line.Required(option), option.Name);

        double belowTop = line.Has(depthFromTop) ? Length(depthFromTop)
            : line.GetValue(belowPly) is { } ply ? spec.Nominal.TopOf(spec.LayerOfPly(ply, belowPly.Name) + 1)
            : spec.Nominal.TopOf(spec.SubstrateLayer) + Length(depth);
        PlaneCondition plane = line.Has(planeStress) ? PlaneCondition.Stress : PlaneCondition.Strain;
        return Problem.Of(spec, belowTop, plane, loads.Read(line, hasUnits: true));
    }
}
