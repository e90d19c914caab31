using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Figures;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

internal sealed class SpallCommand : ToolCommand
{
    private readonly StackArguments stack;
    private readonly Option<string> referenceLength;
    private readonly Option<string> recipes;
    private readonly InverseArguments inverse;
    private readonly SamplingArguments sampling;
    private readonly Option<string> profile;
    private readonly Option<string> directions;
    private readonly Option<string> plot;
    private readonly DeviceArguments device;
    private readonly OutputArguments output;

    public SpallCommand()
        : base("spall", "How deep a stressed film spalls its wafer, and whether the crack runs by itself.")
    {
        stack = new(this, forSpalling: true);
        stack.Add(
            WaferProperty.InterfaceToughness, "Gc", "The toughness, such as 5J/m2, of each interface that has no :Gc= of its own.");
        referenceLength = this.AddText(
            "--reference-length", "length", "Where an interface's phase is taken. [default: the top layer's thickness]");
        recipes = this.AddText(
            "--recipes", "file", "A CSV or .xlsx file with a wafer on each row. The other options are then defaults.");
        inverse = new(this);
        sampling = new(this);
        profile = this.AddOptionalText(
            "--profile", "file.csv", "Write K_I and K_II against depth: to this file, or else in place of the answer.");
        directions = this.AddOptionalText(
            "--directions",
            "step",
            Invariant($"Give the depth, K_I and K_III all around the wafer. [step: {DirectionsRun.UsualStepDeg}deg]"));
        plot = this.AddText(
            "--plot",
            "file.svg",
            "Draw K_I and K_II against depth; with --directions, a polar figure; "
            + "with --recipes, computed against measured depths.");
        device = new(this);
        output = new(this, OutputFormat.Table);
    }

    public override string Guide => $"""
        {StackArguments.Guide}
        Any value may have a tolerance, as in 6um±5% or 700MPa+-50MPa; that adds a Monte Carlo spread.
        With several solutions, an inverse question takes the one nearest to the value given for the stressor.
        Recipes have the columns material, thickness_um, stress_MPa, substrate, substrate_um and, if known, measured_depth_um.
        Further films are numbered (material_2, thickness_2_um), and options can be columns (support, temperature_change_K, bow_um).

        Examples:
          omega spall --layer Ni:6um:700MPa --substrate Si:525um
          omega spall --layer Ni:4um:700MPa --substrate Si100:525um:along=110 --support flat --pull
          omega spall --layer Ni:6um:700MPa --substrate Si:525um --target-depth 25um
          omega spall --layer Ni:6um --substrate Si:525um --bow 150um --diameter 50mm --critical thickness
          omega spall --layer Ni:6um+-5%:750MPa+-10% --substrate Si:525um --format json
          omega spall --layer Epoxy:150um --substrate Si111:525um --temperature-change -220K --profile k.csv --plot k.svg
          omega spall --layer Ni:6um:700MPa --substrate Si111:525um --directions --plot around.svg
          omega spall --recipes recipes.csv --support flat --output results.csv --plot parity.svg
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal) =>
        line.GetValue(recipes) is { } path ? RunRecipes(line, path, terminal)
        : line.Has(directions) ? RunDirections(line, terminal)
        : RunOne(line, terminal);

    private static string DrawProfile(Wafer wafer, IReadOnlyList<Crack> profile, SpallResult result)
    {
        // An unconverged point leaves a gap.
        static ProfilePoint Point(Crack crack) =>
            crack.IsConverged ? new(crack.Depth, crack.Tip.KI, crack.Tip.KII) : new(crack.Depth, double.NaN, double.NaN);

        int layer = wafer.CrackedLayer;
        ProfilePoint[] inside = [.. profile.Where(crack => crack.Layer == layer).Select(Point)];
        ProfilePoint[] steady = [.. result.SteadyCracks.Where(crack => crack.Layer == layer && crack.IsConverged).Select(Point)];
        return ProfileFigure.Draw(
            FigureTitle.Of(wafer), inside, steady, wafer.Layers[layer].Material.Toughness, wafer.TopOf(Math.Max(1, layer)));
    }

    private ExitCode RunOne(ParseResult line, Terminal terminal)
    {
        bool isFigure = line.GetValue(profile)?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) is true;
        InputException.ThrowIfProblem(isFigure ? "--profile writes CSV; the figure is --plot FILE.svg" : null);
        OutputTarget? profileTarget = OutputArguments.TableTarget(line, profile);
        string? figurePath = OutputArguments.FigureTarget(line, plot);
        bool profileOnly = line.Has(profile) && profileTarget is null;
        OutputTarget target = output.Read(line, profileOnly ? OutputFormat.Csv : null);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path, profileTarget?.Path, figurePath);
        StackSpec spec = stack.ReadQuietly(line, terminal);
        SpallQuestion question = ReadQuestion(line, spec.HasTolerance, isRow: false);

        using SpallContext context = new(line, device.Read(line, terminal));
        SpallAnswer answer;
        using (ProgressLine progress = new(terminal, question.Sampling.Samples, "samples"))
        {
            answer = question.Ask(context, spec, progress);
        }

        terminal.Warn(answer.Warnings);
        RunRecord Record() => context.Record(spec, answer.Wafer);
        if (!profileOnly || answer.Result is null)
        {
            target.Write(answer.Report, terminal, Record);
        }

        if (answer.Result is { } result && (line.Has(profile) || figurePath is not null))
        {
            IReadOnlyList<Crack> cracks = context.Solver.Profile(answer.Wafer, result.Spall);
            (profileOnly ? target : profileTarget)?.Write(SpallReport.Profile(cracks, answer.Wafer.IsPulled), terminal, Record);
            if (figurePath is not null)
            {
                OutputFile.Write(figurePath, DrawProfile(answer.Wafer, cracks, result), Record());
            }
        }

        return answer.IsComplete ? ExitCode.Success : ExitCode.Incomplete;
    }

    private ExitCode RunDirections(ParseResult line, Terminal terminal)
    {
        Option adhesion = stack.Options.Single(option => option.Name == WaferProperty.InterfaceToughness.Name);
        line.Forbid($"cannot be used with {directions.Name}", profile, referenceLength, adhesion);
        double step = line.GetValue(directions) is { } text
            ? Dimension.Angle.ParseExact(text, directions.Name)
            : DirectionsRun.UsualStepDeg;
        InputException.ThrowIfProblem(
            step is >= 0.1 and <= 180 ? null : $"{directions.Name} needs a step from 0.1 to 180 deg");
        string? figurePath = OutputArguments.FigureTarget(line, plot);
        OutputTarget target = output.Read(line);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path, figurePath);
        StackSpec spec = stack.ReadQuietly(line, terminal);
        InputException.ThrowIfProblem(
            spec.HasTolerance ? $"{directions.Name} cannot be used with tolerances on the inputs" : null);
        InverseQuestion? asked = ReadQuestion(line, hasTolerance: false, isRow: false).Inverse;
        InputException.ThrowIfProblem(asked is null ? null : $"{asked.Option} cannot be used with {directions.Name}");

        using SpallContext context = new(line, device.Read(line, terminal));
        DirectionsRun run = new(spec, context.Solver, step);
        RunRecord Record() => context.Record(spec, run.Start);
        target.Write(run.Tabulate(), terminal, Record);
        run.Summarise(terminal);
        if (figurePath is not null)
        {
            OutputFile.Write(figurePath, run.Draw(), Record());
        }

        return run.IsConverged ? ExitCode.Success : ExitCode.Incomplete;
    }

    private ExitCode RunRecipes(ParseResult line, string path, Terminal terminal)
    {
        line.Forbid("is for one stack, and cannot be used with --recipes", profile, directions);
        string? figurePath = OutputArguments.FigureTarget(line, plot);
        OutputTarget target = output.Read(line, OutputFormat.Csv);
        OutputArguments.RequireDistinct(path, target.Path, figurePath);
        RecipeFile file = stack.ReadRecipes(line, path, terminal);
        InputException.ThrowIfProblem(
            figurePath is not null && !file.HasMeasuredDepths ? "--plot with --recipes needs a column measured_depth_um" : null);
        SpallQuestion question = ReadQuestion(
            line, file.Recipes.Any(recipe => recipe.Stack is not { HasTolerance: false }), isRow: true);
        target.RequireRoom(file.Recipes.Count);

        using SpallContext context = new(line, device.Read(line, terminal));
        terminal.Warn(file.UnusedColumns);
        RecipeRun run = new(file, question, context, terminal);
        RunRecord Record() => context.Record(new() { ["recipes"] = file.Recipes.Count, ["rms_residual_um"] = run.Rms * 1e6 });
        target.Write(run.Tabulate(target.Format), terminal, Record);
        run.Summarise(terminal);
        if (figurePath is not null && run.Pairs.Length == 0)
        {
            terminal.Tell($"no recipe has both a measured and a computed depth, so '{figurePath}' is not drawn");
            return ExitCode.Incomplete;
        }

        if (figurePath is not null)
        {
            OutputFile.Write(figurePath, run.ParityPlot(), Record());
        }

        return run.IsComplete ? ExitCode.Success : ExitCode.Incomplete;
    }

    private SpallQuestion ReadQuestion(ParseResult line, bool hasTolerance, bool isRow)
    {
        double? length = line.GetValue(referenceLength) is { } text
            ? Dimension.Length.ParseExact(text, referenceLength.Name)
            : null;
        InputException.ThrowIfProblem(
            length is null or (> 0 and < double.PositiveInfinity) ? null : $"{referenceLength.Name} must be positive and finite");
        return new(inverse.Read(line), sampling.Read(line, hasTolerance), length, isRow);
    }
}
