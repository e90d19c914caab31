using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Figures;
using Omega.Cli.Input;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

internal sealed class WindowCommand : ToolCommand
{
    private const int UsualPoints = 50;
    private const int MaxPoints = 1000;

    private readonly StackArguments stack;
    private readonly Option<string> thickness;
    private readonly Option<string> stress;
    private readonly Option<string> points;
    private readonly Option<string> plot;
    private readonly DeviceArguments device;
    private readonly OutputArguments output;

    public WindowCommand()
        : base("window", "Map the spall depth and K_I over the stressor's thickness and stress.")
    {
        stack = new(this, forSpalling: true);
        thickness = this.AddText(
            "--thickness", "from:to[:points]", "The stressor's thicknesses, such as 1um:20um. [default: 0.2 to 3 times the given one]");
        stress = this.AddText(
            "--stress",
            "from:to[:points]",
            "Its stresses as deposited, such as 100MPa:1200MPa. [default: 0.2 to 2 times the given one]");
        points = this.AddText("--points", "n", Invariant($"Points along each axis, 2 to {MaxPoints}. [default: {UsualPoints}]"));
        plot = this.AddText("--plot", "file.svg", "Draw the map, with contours of depth and the line K_I = K_Ic.");
        device = new(this);
        output = new(this, OutputFormat.Csv);
    }

    public override string Guide => $"""
        {StackArguments.Guide}
        stress_MPa is the deposited stress; total_stress_MPa adds that of --temperature-change.
        status is ok, several (the shallowest steady depth in the wafer is given), in-film, no-depth or unconverged.
        other_KI_over_KIc is the highest of any other steady crack, such as one in the carrier.

        Examples:
          omega window --layer Ni:6um:700MPa --substrate Si:525um --thickness 1um:20um --stress 100MPa:1200MPa --plot window.svg
          omega window --layer Ni:4um:700MPa --substrate Si100:525um:along=110 --support flat --pull --plot pulled.svg
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        OutputTarget target = output.Read(line);
        string? figurePath = OutputArguments.FigureTarget(line, plot);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path, figurePath);
        StackSpec spec = stack.ReadQuietly(line, terminal);
        InputException.ThrowIfProblem(spec.HasTolerance ? "tolerances on the layers are for 'omega spall'" : null);
        WindowGrid grid = ReadGrid(line, spec);
        target.RequireRoom(grid.Points);

        using SpallContext context = new(line, device.Read(line, terminal));
        terminal.Warn(spec.Warnings(spec.Nominal));
        terminal.Warn(spec.NotUsed(Name, LayerProperty.InterfaceToughness));
        RunRecord Record() => context.Record(spec, spec.Nominal);
        WindowMapper? mapper = figurePath is null ? null : new(grid, context.Solver);
        WindowRun run = new(grid, spec, context.Solver, mapper);
        target.Write(run.Columns, run.Rows(terminal), terminal, Record);
        terminal.Warn(run.Warnings);
        if (figurePath is not null && mapper is not null)
        {
            OutputFile.Write(
                figurePath, WindowFigure.Draw(FigureTitle.Of(spec.Nominal, grid.Stressor), mapper.Map()), Record());
        }

        return run.IsConverged ? ExitCode.Success : ExitCode.Incomplete;
    }

    private static double[] ReadAxis(
        ParseResult line, Option<string> option, Dimension dimension, (double From, double To) range, int count)
    {
        if (line.GetValue(option) is { } text)
        {
            string[] fields = text.Split(':');
            InputException.ThrowIfProblem(
                fields.Length is 2 or 3 ? null : $"{option.Name} '{text}' is not of the form from:to or from:to:points");
            range = (dimension.ParseExact(fields[0], option.Name), dimension.ParseExact(fields[1], option.Name));
            count = fields.Length == 3 ? Numbers.ParseInteger(fields[2], $"{option.Name}'s number of points", 2, MaxPoints) : count;
        }

        (double from, double to) = (Math.Min(range.From, range.To), Math.Max(range.From, range.To));
        return from < to && double.IsFinite(to)
            ? [.. Enumerable.Range(0, count).Select(i => double.Lerp(from, to, i / (count - 1.0)))]
            : throw new InputException($"{option.Name} needs a range from:to with two different, finite ends");
    }

    private WindowGrid ReadGrid(ParseResult line, StackSpec spec)
    {
        Wafer wafer = spec.Nominal;
        int stressor = spec.Stressor.Require(), count = line.Integer(points, 2, MaxPoints) ?? UsualPoints;
        WaferLayer given = wafer.Layers[stressor];
        double thermal = wafer.ThermalStress(stressor);
        InputException.ThrowIfProblem(
            double.IsInfinity(given.Thickness) ? "a layer of thickness inf cannot be the stressor" : null);
        if (given.Stress == 0 && thermal == 0 && !line.Has(stress))
        {
            string cause = wafer.HasStress ? $"{wafer.Title(stressor)} has no stress" : "no layer has a stress";
            throw new InputException(
                $"{cause} to centre the map on; give one as in Ni:6um:700MPa, or a range as in {stress.Name} 100MPa:1200MPa");
        }

        // Where all of the stress is thermal, the total runs from 0.2 to 2 times that.
        (double, double) usualStresses = given.Stress == 0 ? (-0.8 * thermal, thermal) : (0.2 * given.Stress, 2 * given.Stress);
        double[] thicknesses = ReadAxis(line, thickness, Dimension.Length, (0.2 * given.Thickness, 3 * given.Thickness), count);
        double[] stresses = ReadAxis(line, stress, Dimension.Stress, usualStresses, count);
        foreach (Index end in new Index[] { 0, ^1 })
        {
            Wafer corner = wafer.WithLayer(stressor, given.WithStress(stresses[end]) with { Thickness = thicknesses[end] });
            InputException.ThrowIfProblem(
                SpallSolver.Problem(corner) is { } problem ? $"at an end of {thickness.Name} and {stress.Name}, {problem}" : null);
        }

        return new(wafer, stressor, thicknesses, stresses);
    }
}
