using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Omega.Cli.Figures;

/// <summary>A process window in SI units. Both fields are indexed by thickness and then stress.</summary>
/// <param name="Thicknesses">The stressor's thicknesses, ascending.</param>
/// <param name="Stresses">Its deposited stresses, ascending.</param>
/// <param name="Depths">The steady depth; NaN where there is none.</param>
/// <param name="Drive">K_I/K_Ic with no pull; NaN where it is not known.</param>
/// <param name="Toughness">K_Ic, if it is known.</param>
internal sealed record WindowMap(double[] Thicknesses, double[] Stresses, double[,] Depths, double[,] Drive, double? Toughness)
{
    /// <summary>Whether the depths are those of a pulled spall.</summary>
    public bool IsPulled { get; init; }
}

/// <summary>The process window: contours of depth, the line K_I = K_Ic, and where the crack runs by itself.</summary>
internal static class WindowFigure
{
    private const double Micrometre = 1e-6;
    private const double Megapascal = 1e6;

    private static readonly OxyColor Runs = OxyColor.FromRgb(253, 227, 207);
    private static readonly OxyColor NoDepth = OxyColor.FromRgb(217, 217, 217);

    public static string Draw(string title, WindowMap map)
    {
        double[] x = Array.ConvertAll(map.Thicknesses, thickness => thickness / Micrometre);
        double[] y = Array.ConvertAll(map.Stresses, stress => stress / Megapascal);
        PlotModel panel = Figure.Panel();
        panel.AddAxis(new EvenAxis { Minimum = x[0], Maximum = x[^1] }, AxisPosition.Bottom, "stressor thickness (µm)");
        panel.AddAxis(new EvenAxis { Minimum = y[0], Maximum = y[^1] }, AxisPosition.Left, "deposited stress (MPa)");
        foreach (Axis axis in panel.Axes)
        {
            axis.MajorGridlineStyle = LineStyle.None;
        }

        Contours depths = new(map.Depths, x, y), drive = new(map.Drive, x, y);
        ContourLabels labels = new(panel, x, y, (i, j) => map.Drive[i, j] >= 1 ? Runs : OxyColors.White);
        string? legend = map.IsPulled ? "pulled depth (µm)" : "steady depth (µm)";
        foreach (double level in Levels(map.Depths))
        {
            List<DataPoint[]> lines = depths.Lines(level);
            if (lines.Count > 0)
            {
                panel.AddLine(legend, Figure.Colours[0], Parted(lines)).StrokeThickness = 1.1;
                labels.Add(Markup.Number(level / Micrometre, digits: 6), lines);
                legend = null;
            }
        }

        if (map.Toughness is { } toughness && drive.Lines(1) is { Count: > 0 } threshold)
        {
            string name = $"K{Markup.Sub("I")} = K{Markup.Sub("Ic")} = {Markup.Number(toughness / Megapascal)} MPa√m";
            panel.AddLine(name, Figure.Colours[1], Parted(threshold)).StrokeThickness = 2.5;
        }

        if (map.Depths.Cast<double>().Any(double.IsNaN))
        {
            Shade(panel, "no steady depth", NoDepth, [[new(x[0], y[0]), new(x[^1], y[0]), new(x[^1], y[^1]), new(x[0], y[^1])]]);
            Shade(panel, null, OxyColors.White, depths.Outlines(double.MinValue));
        }

        Shade(panel, "runs by itself", Runs, drive.Outlines(1));
        return Sheet.Compose($"{Markup.Literal(title)}: process window", 500, panel);
    }

    // About eight round values.
    private static IEnumerable<double> Levels(double[,] field)
    {
        double[] known = [.. field.Cast<double>().Where(double.IsFinite)];
        if (known.Length == 0 || known.Max() - known.Min() < 1e-5 * known.Max())
        {
            return [];
        }

        (double least, double most) = (known.Min(), known.Max());
        double rough = (most - least) / 12;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
        double first = Math.Ceiling(least / step);
        return Enumerable.Range(0, 14).Select(i => (first + i) * step).Where(level => level < most);
    }

    private static IEnumerable<DataPoint> Parted(List<DataPoint[]> lines) =>
        lines.SelectMany(line => line.Append(DataPoint.Undefined));

    // One polygon, which goes out to each loop and back along the same line, so that holes stay open.
    private static void Shade(PlotModel panel, string? title, OxyColor colour, List<DataPoint[]> loops)
    {
        if (loops.Count == 0)
        {
            return;
        }

        PolygonAnnotation region = new()
        {
            Fill = colour,
            StrokeThickness = 0,
            Layer = AnnotationLayer.BelowAxes,
            MinimumSegmentLength = 0,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        foreach (DataPoint[] loop in loops)
        {
            region.Points.AddRange([.. loop, loop[0], loops[0][0]]);
        }

        panel.Annotations.Add(region);
        panel.Series.Add(new RectangleBarSeries { Title = title, FillColor = colour, StrokeColor = OxyColors.Gray, StrokeThickness = 0.5 });
    }
}
