using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>Measured depths against computed ones, on equal axes, with the line on which they would agree.</summary>
internal static class ParityFigure
{
    private const double Micrometre = 1e-6;

    public static string Draw(string title, (double Measured, double Computed)[] depths)
    {
        DataPoint[] points = Array.ConvertAll(depths, depth => new DataPoint(depth.Computed / Micrometre, depth.Measured / Micrometre));
        double end = 1.1 * points.Select(point => Math.Max(point.X, point.Y)).DefaultIfEmpty(1).Max();
        PlotModel panel = Figure.Panel();
        panel.AddAxis(new EvenAxis { Minimum = 0, Maximum = end }, AxisPosition.Bottom, "computed depth (µm)");
        panel.AddAxis(new EvenAxis { Minimum = 0, Maximum = end }, AxisPosition.Left, "measured depth (µm)").IntervalLength = 70;

        double rms = Math.Sqrt(points.Sum(point => Math.Pow(point.Y - point.X, 2)) / Math.Max(1, points.Length));
        string name = Invariant($"{points.Length} wafer{(points.Length == 1 ? string.Empty : "s")}, rms residual {Markup.Number(rms)} µm");
        panel.AddMarks(name, Figure.Colours[0], points, MarkerType.Circle).MarkerSize = 4.5;
        panel.AddGuide("measured = computed", new(0, 0), new(end, end));
        return Sheet.Compose($"{Markup.Literal(title)}: measured against computed depth", 700, panel);
    }
}
