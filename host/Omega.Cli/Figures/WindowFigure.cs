using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Omega.Cli.Figures;

/// <summary>The process window: contours of depth, the line K_I = K_Ic, and where any crack runs by itself.</summary>
internal static class WindowFigure
{
    private const double Micrometre = 1e-6;
    private const double Megapascal = 1e6;

    private static readonly OxyColor Runs = OxyColor.FromRgb(253, 227, 207);
    private static readonly OxyColor NoDepth = OxyColor.FromRgb(217, 217, 217);
    private static readonly OxyColor RunsElsewhere = OxyColor.FromRgb(226, 200, 226);
    private static readonly OxyColor OutsideModel = OxyColor.FromRgb(250, 243, 176);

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

        Contours Of(Func<WindowPoint, double> value) => new(map.Field(value), x, y);

        double[,] depths = map.Field(point => point.Depth);
        ContourLabels labels = new(panel, x, y, (i, j) => Ground(map.Points[i, j]));
        string? legend = map.IsPulled ? "pulled depth (µm)" : "steady depth (µm)";
        foreach (double level in Levels(depths))
        {
            List<DataPoint[]> lines = new Contours(depths, x, y).Lines(level);
            if (lines.Count > 0)
            {
                panel.AddLine(legend, Figure.Colours[0], Parted(lines)).StrokeThickness = 1.1;
                labels.Add(Markup.Number(level / Micrometre, digits: 6), lines);
                legend = null;
            }
        }

        string threshold = $"K{Markup.Sub("I")} = K{Markup.Sub("Ic")}";
        Contours drive = Of(point => point.Drive);
        if (map.Toughness is { } toughness && drive.Lines(1) is { Count: > 0 } runs)
        {
            string name = $"{threshold} = {Markup.Number(toughness / Megapascal)} MPa√m";
            panel.AddLine(name, Figure.Colours[1], Parted(runs)).StrokeThickness = 2.5;
        }

        if (Of(point => double.IsNaN(point.Drive) ? double.NaN : point.CrystalDrive).Lines(1) is { Count: > 0 } real)
        {
            panel.AddLine($"{threshold} in the real crystal", Figure.Colours[1], Parted(real)).Dashes = [4, 3];
        }

        DataPoint given = new(map.Given.Thickness / Micrometre, map.Given.Stress / Megapascal);
        if (given.X >= x[0] && given.X <= x[^1] && given.Y >= y[0] && given.Y <= y[^1])
        {
            panel.AddMarks("as given", OxyColors.Black, [given], MarkerType.Circle);
        }

        // Each covers those before it, as in Ground.
        static double Where(bool holds) => holds ? 1 : double.NaN;
        Shade(panel, "no steady depth", NoDepth, Of(point => Where(double.IsNaN(point.Depth))).Outlines(1));
        Shade(panel, "outside the model", OutsideModel, Of(point => Where(point.IsOutsideModel)).Outlines(1));
        if (map.Points.Cast<WindowPoint>().Any(point => Ground(point) == RunsElsewhere))
        {
            Shade(panel, "another crack runs by itself", RunsElsewhere, Of(point => point.OtherDrive).Outlines(1));
        }

        Shade(panel, "runs by itself", Runs, drive.Outlines(1));
        return Sheet.Compose($"Process window of {Markup.Literal(title)}", 500, panel);
    }

    private static OxyColor Ground(WindowPoint point) => point switch
    {
        { Drive: >= 1 } => Runs,
        { OtherDrive: >= 1 } => RunsElsewhere,
        { IsOutsideModel: true } => OutsideModel,
        { Depth: double.NaN } => NoDepth,
        _ => OxyColors.White,
    };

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
