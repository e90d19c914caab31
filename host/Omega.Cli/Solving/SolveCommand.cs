using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Jobs;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Elasticity;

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
        depth = this.AddText("--depth", "length", "With real layers: the crack's depth below the substrate's top.");
        depthFromTop = this.AddText("--depth-from-top", "length", "Or its depth below the top surface, which may lie in any layer.");
        planeStress = this.AddFlag("--plane-stress", "With real layers: plane stress instead of plane strain.");
        loads = new(this);
        derived = this.AddFlag("--derived", "Also show Sigma, Delta, A, I, U, V, C1, C2 and C3, in units of the top layer's thickness.");
        solver = new(this, SolveMethod.WienerHopf);
        output = new(this, OutputFormat.Table);
    }

    public override string Guide => $"""
        Give either --alpha, --beta, --lambda0 and --lambda, or real layers and a depth.
        {StackArguments.Guide}
        Loads are per unit width: plain numbers with --alpha (the film's thickness is 1), N/m and N with real layers.
        Misfit stresses load the crack too.

        Examples:
          omega solve --alpha 0.6 --beta 0 --lambda0 10 --lambda 0.1
          omega solve --alpha 0.6 --lambda0 inf --lambda 2 --P 1 --M 0.5 --derived
          omega solve --layer film:6um:E=200GPa:nu=0.31 --substrate Si:525um --depth 19um --P 4200N/m
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        Job job = solver.Read(line, terminal);
        OutputTarget target = output.Read(line);
        Problem problem = ReadProblem(line, terminal, target);
        string? outside = problem.Case is { } given ? CaseRange.Problem(given, job.Options.Method) : "collocation needs one film on a substrate, with the crack in the substrate";
        InputException.ThrowIfProblem(problem.Layers is null || job.IsCollocation || job.CrossCheck ? outside : null);

        using JobRunner runner = new(job, 1);
        OmegaResult[] results = new OmegaResult[job.RowsPerCase];
        Tally tally = outside is null || problem.Layers is null
            ? runner.Solve([problem.Case.GetValueOrDefault()], 0, results, new OmegaResult[1], CancellationToken.None)
            : runner.Solve(problem.Layers, out results[0]);
        InputException.ThrowIfProblem(tally.FirstProblem);

        Report[] reports = Array.ConvertAll(results, result => SolveReport.Create(problem, job, result, line.Has(derived)));
        string text = reports.Length == 1 ? reports[0].Render(target.Format) : Report.Tabulate(reports).Render(target.Format);
        target.Write(text, terminal, () => new(line, runner.Engine.Device, job.Describe()));
        return tally.Conclude(job, terminal);
    }

    private Problem ReadProblem(ParseResult line, Terminal terminal, OutputTarget target)
    {
        if (!Array.Exists(stack.Options, line.Has))
        {
            line.Forbid("needs real layers: --layer and --substrate, or --stack", depth, depthFromTop, planeStress);
            return new(crack.ReadCase(line), null, loads.Read(line, withUnits: false));
        }

        line.Forbid("cannot be used with real layers, which determine it", crack.Options);
        line.AtMostOneOf(depth, depthFromTop);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path);
        StackSpec spec = stack.Read(line, terminal);
        InputException.ThrowIfProblem(spec.HasTolerance ? "tolerances on the layers are for 'omega spall'" : null);
        double belowTop = line.GetValue(depthFromTop) is { } text
            ? Dimension.Length.ParseExact(text, depthFromTop.Name)
            : spec.Nominal.TopOf(spec.Layers.Length - 1) + Dimension.Length.ParseExact(line.Required(depth), depth.Name);
        return Problem.Of(spec, belowTop, line.Has(planeStress) ? PlaneCondition.Stress : PlaneCondition.Strain, loads.Read(line, withUnits: true));
    }
}
