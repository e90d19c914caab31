using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Figures;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

internal sealed class SpallCommand : ToolCommand
{
    private readonly StackArguments stack;
    private readonly InverseArguments inverse;
    private readonly SamplingArguments sampling;
    private readonly Option<string> profile;
    private readonly Option<string> plot;
    private readonly OutputArguments output;

    public SpallCommand()
        : base("spall", "How deep a stressed film spalls its wafer, and whether the crack runs by itself.")
    {
        stack = new(this, forSpalling: true);
        inverse = new(this);
        sampling = new(this);
        profile = this.AddOptionalText("--profile", "file.csv", "Write K_I and K_II against depth as CSV: to this file, or else in place of the answer.");
        plot = this.AddText("--plot", "file.svg", "Draw K_I and K_II against depth.");
        output = new(this, OutputFormat.Table);
    }

    public override string Guide => $"""
        {StackArguments.Guide}
        Any value may have a tolerance, as in 6um±5% or 700MPa+-50MPa; that adds a Monte Carlo spread.
        With several solutions, an inverse question takes the one nearest to the value given for the stressor.

        Examples:
          omega spall --layer Ni:6um:700MPa --substrate Si:525um
          omega spall --layer Ni:6um:700MPa --substrate Si:525um --target-depth 25um
          omega spall --layer Ni:6um:700MPa --substrate Si:525um --critical stress
          omega spall --layer Ni:6um+-5%:750MPa+-10% --substrate Si:525um --format json
          omega spall --layer Epoxy:150um --substrate Si111:525um --temperature-change -220K --profile k.csv --plot k.svg
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        string? profilePath = OutputArguments.Target(line, profile), figurePath = OutputArguments.FigureTarget(line, plot);
        InputException.ThrowIfProblem(profilePath?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) is true ? "--profile writes CSV; the figure is --plot FILE.svg" : null);
        bool profileOnly = line.Has(profile) && profilePath is null;
        OutputTarget target = output.Read(line, profileOnly ? OutputFormat.Csv : null);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path, profilePath, figurePath);
        StackSpec spec = stack.Read(line, terminal);
        Option? question = inverse.Asked(line);
        InputException.ThrowIfProblem(question is not null && spec.HasTolerance ? $"{question.Name} cannot be used with tolerances on the inputs" : null);

        using SpallContext context = new();
        (Wafer wafer, double? toughness) = spec.Nominal;
        Report report = new();
        string? unanswered = question is null ? null : inverse.Answer(line, context.Solver, spec, report, ref wafer, ref toughness);
        SteadyDepths? depths = unanswered is null ? context.Solver.Find(wafer) : null;
        report.AddLayers(spec, wafer);
        report.AddOutcome(spec, wafer, toughness, depths, unanswered);
        sampling.AddSpread(line, context.Solver, spec, report);

        RunRecord Record() => context.Record(line, spec, wafer);
        Crack[] cracks = depths is not null && (line.Has(profile) || figurePath is not null) ? context.Solver.Profile(wafer) : [];
        target.Write(profileOnly && depths is not null ? SpallReport.Profile(cracks).Render(target.Format) : report.Render(target.Format), terminal, Record);
        if (depths is null)
        {
            return ExitCode.Incomplete;
        }

        if (profilePath is not null)
        {
            OutputFile.Write(profilePath, SpallReport.Profile(cracks).Render(OutputFormat.Csv), Record());
        }

        if (figurePath is not null)
        {
            OutputFile.Write(figurePath, ProfileFigure.Draw(SpallText.Title(spec), cracks, depths, toughness), Record());
        }

        // That there is no steady depth is an answer; that the solver could not find it is not.
        return Array.TrueForAll(depths.Cracks, crack => crack.IsConverged) ? ExitCode.Success : ExitCode.Incomplete;
    }
}
