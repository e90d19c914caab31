using Omega.Gpu.Spalling;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>The process window: contours of depth, the line K_I = K_Ic, and where the crack runs by itself.</summary>
internal static class WindowFigure
{
    private static readonly OxyColor Runs = OxyColor.FromRgb(253, 227, 207);
    private static readonly OxyColor NoDepth = OxyColor.FromRgb(217, 217, 217);

    public static string Draw(string title, ProcessWindow window, double? toughness)
    {
        double[] x = [.. window.Thicknesses.Select(thickness => thickness * 1e6)], y = [.. window.Stresses.Select(stress => stress / 1e6)];
        PlotModel model = Figure.Create($"{title}: process window");
        model.AddAxis(new LinearAxis { Minimum = x[0], Maximum = x[^1] }, AxisPosition.Bottom, "stressor thickness (µm)").MajorGridlineStyle = LineStyle.None;
        model.AddAxis(new LinearAxis { Minimum = y[0], Maximum = y[^1] }, AxisPosition.Left, "stressor misfit stress (MPa)").MajorGridlineStyle = LineStyle.None;

        double[,] depth = Field(window, spall => spall.Depth * 1e6), ratio = Field(window, spall => spall.Tip.KI / toughness ?? double.NaN);
        Shade(model, "no steady depth", NoDepth, x, y, (i, j) => double.IsNaN(depth[i, j]));
        Shade(model, "runs by itself", Runs, x, y, (i, j) => ratio[i, j] >= 1);
        string? legend = "steady depth (µm)";
        foreach ((int index, double level) in Levels(depth).Index())
        {
            DataPoint[] contour = Contour(depth, x, y, level);
            if (contour.Length > 0)
            {
                model.AddLine(legend, Figure.Colours[0], contour).StrokeThickness = 1.1;
                Label(model, Invariant($"{level:G4}"), contour, double.Lerp(y[0], y[^1], index % 2 == 0 ? 0.92 : 0.84));
                legend = null;
            }
        }

        if (Contour(ratio, x, y, 1) is { Length: > 0 } threshold)
        {
            model.AddLine(Invariant($"K_{{I}} = K_{{Ic}} = {toughness / 1e6:G3} MPa√m"), Figure.Colours[1], threshold).StrokeThickness = 2.5;
        }

        return model.ToSvg(800, 560);
    }

    private static double[,] Field(ProcessWindow window, Func<Crack, double> value)
    {
        double[,] field = new double[window.Thicknesses.Length, window.Stresses.Length];
        for (int i = 0; i < window.Thicknesses.Length; i++)
        {
            for (int j = 0; j < window.Stresses.Length; j++)
            {
                field[i, j] = window.Depths[i][j].Spall is { } spall ? value(spall) : double.NaN;
            }
        }

        return field;
    }

    // About eight round values.
    private static IEnumerable<double> Levels(double[,] field)
    {
        double[] known = [.. field.Cast<double>().Where(double.IsFinite)];
        if (known.Length == 0 || known.Max() - known.Min() < 1e-5 * known.Max())
        {
            return [];
        }

        double rough = (known.Max() - known.Min()) / 10, decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10), first = Math.Ceiling(known.Min() / step), last = known.Max();
        return Enumerable.Range(0, 12).Select(i => (first + i) * step).Where(level => level < last);
    }

    // The segments of one level, joined where they meet and parted by undefined points elsewhere.
    private static DataPoint[] Contour(double[,] field, double[] x, double[] y, double level)
    {
        List<DataPoint> points = [];
        Conrec.Contour(field, x, y, [level], (x1, y1, x2, y2, _) =>
        {
            if (double.IsFinite(x1 + y1 + x2 + y2))
            {
                (DataPoint from, DataPoint to) = (new(x1, y1), new(x2, y2));
                points.AddRange(points.Count > 0 && points[^1].Equals(from) ? [to] : points.Count > 0 && points[^1].Equals(to) ? [from] : [DataPoint.Undefined, from, to]);
            }
        });
        return [.. points];
    }

    private static void Label(PlotModel model, string text, DataPoint[] contour, double nearY) => model.Annotations.Add(new TextAnnotation
    {
        Text = text,
        TextPosition = contour.Where(point => point.IsDefined()).MinBy(point => Math.Abs(point.Y - nearY)),
        TextVerticalAlignment = VerticalAlignment.Middle,
        TextColor = Figure.Colours[0],
        Background = OxyColors.White,
        StrokeThickness = 0,
        Padding = new(2),
    });

    // One rectangle for each run of cells in a column.
    private static void Shade(PlotModel model, string title, OxyColor colour, double[] x, double[] y, Func<int, int, bool> holds)
    {
        OxyPlot.Series.RectangleBarSeries cells = new() { Title = title, FillColor = colour, StrokeColor = colour, StrokeThickness = 0.7, LabelFormatString = null };
        double halfX = (x[1] - x[0]) / 2, halfY = (y[1] - y[0]) / 2;
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0, start = 0; j < y.Length; j++)
            {
                if (!holds(i, j))
                {
                    start = j + 1;
                }
                else if (j == y.Length - 1 || !holds(i, j + 1))
                {
                    cells.Items.Add(new(x[i] - halfX, y[start] - halfY, x[i] + halfX, y[j] + halfY));
                }
            }
        }

        if (cells.Items.Count > 0)
        {
            model.Series.Add(cells);
        }
    }
}
