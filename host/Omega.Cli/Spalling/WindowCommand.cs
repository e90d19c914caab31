using System.CommandLine;
using Omega.Cli.Arguments;
using Omega.Cli.Figures;
using Omega.Cli.Input;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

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
    private readonly OutputArguments output;

    public WindowCommand()
        : base("window", "Map the spall depth and K_I over the stressor's thickness and stress.")
    {
        stack = new(this, forSpalling: true);
        thickness = this.AddText("--thickness", "from:to[:points]", "The stressor's thicknesses, such as 1um:20um. [default: 0.2 to 3 times the given one]");
        stress = this.AddText("--stress", "from:to[:points]", "Its misfit stresses, such as 100MPa:1200MPa. [default: 0.2 to 2 times the given one]");
        points = this.AddText("--points", "n", Invariant($"Points along each axis, 2 to {MaxPoints}. [default: {UsualPoints}]"));
        plot = this.AddText("--plot", "file.svg", "Draw the map, with contours of depth and the line K_I = K_Ic.");
        output = new(this, OutputFormat.Csv);
    }

    public override string Guide => $"""
        {StackArguments.Guide}
        status is ok, several (the shallowest steady depth in the substrate is given), in-film, no-depth or unconverged.

        Example:
          omega window --layer Ni:6um:700MPa --substrate Si:525um --thickness 1um:20um --stress 100MPa:1200MPa --output window.csv --plot window.svg
        """;

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        OutputTarget target = output.Read(line);
        string? figurePath = OutputArguments.FigureTarget(line, plot);
        OutputArguments.RequireDistinct(stack.FilePath(line), target.Path, figurePath);
        StackSpec spec = stack.Read(line, terminal);
        InputException.ThrowIfProblem(spec.HasTolerance ? "tolerances on the layers are for 'omega spall'" : null);
        (Wafer wafer, double? toughness) = spec.Nominal;
        int stressor = spec.Stressor, count = line.Integer(points, 2, MaxPoints) ?? UsualPoints;
        Layer given = wafer.Layers[stressor];
        double[] thicknesses = ReadAxis(line, thickness, Dimension.Length, (0.2 * given.Thickness, 3 * given.Thickness), count);
        double[] stresses = ReadAxis(line, stress, Dimension.Stress, (0.2 * wafer.Stresses[stressor], 2 * wafer.Stresses[stressor]), count);
        foreach (Index end in new Index[] { 0, ^1 })
        {
            Wafer corner = wafer.WithThickness(stressor, thicknesses[end]).WithStress(stressor, stresses[end]);
            InputException.ThrowIfProblem(SpallRange.Problem(corner) is { } problem ? $"at an end of {thickness.Name} and {stress.Name}, {problem}" : null);
        }

        using SpallContext context = new();
        ProcessWindow window = ProcessWindow.Map(context.Solver, wafer, stressor, thicknesses, stresses);
        RunRecord Record() => context.Record(line, spec, wafer);
        target.Write(Tabulate(window, toughness).Render(target.Format), terminal, Record);
        if (figurePath is not null)
        {
            OutputFile.Write(figurePath, WindowFigure.Draw(SpallText.Title(spec), window, toughness), Record());
        }

        return window.Depths.SelectMany(row => row).SelectMany(depths => depths.Cracks).All(crack => crack.IsConverged) ? ExitCode.Success : ExitCode.Incomplete;
    }

    private static double[] ReadAxis(ParseResult line, Option<string> option, Dimension dimension, (double From, double To) range, int count)
    {
        if (line.GetValue(option) is { } text)
        {
            string[] fields = text.Split(':');
            InputException.ThrowIfProblem(fields.Length is 2 or 3 ? null : $"{option.Name} '{text}' is not of the form from:to or from:to:points");
            range = (dimension.ParseExact(fields[0], option.Name), dimension.ParseExact(fields[1], option.Name));
            count = fields.Length == 3 ? Numbers.ParseInteger(fields[2], $"{option.Name}'s number of points", 2, MaxPoints) : count;
        }

        (double from, double to) = (Math.Min(range.From, range.To), Math.Max(range.From, range.To));
        return from < to && double.IsFinite(to)
            ? [.. Enumerable.Range(0, count).Select(i => double.Lerp(from, to, i / (count - 1.0)))]
            : throw new InputException($"{option.Name} needs a range from:to with two different, finite ends");
    }

    private static ResultTable Tabulate(ProcessWindow window, double? toughness)
    {
        ResultTable table = new(new("thickness_um"), new("stress_MPa"), new("depth_um"), new("KI_MPa_sqrt_m"), new("KI_over_KIc"), Column.Text("status"));
        double[] stresses = [.. window.Stresses.Select(stress => StackReport.Scaled(stress / 1e6))];
        foreach ((double thickness, SteadyDepths[] row) in window.Thicknesses.Zip(window.Depths))
        {
            double microns = StackReport.Scaled(thickness * 1e6);
            foreach ((double stress, SteadyDepths depths) in stresses.Zip(row))
            {
                Crack? spall = depths.Spall;
                table.Add(microns, stress, spall?.Depth * 1e6, spall?.Tip.KI / 1e6, spall?.Tip.KI / toughness, SpallText.Status(depths));
            }
        }

        return table;
    }
}
