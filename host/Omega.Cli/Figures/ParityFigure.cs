using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>Measured depths against computed ones, on equal axes, with the line on which they would agree.</summary>
internal static class ParityFigure
{
    private const double Micrometre = 1e-6;
    private const int Ticks = 9;

    public static string Draw(string title, (double Measured, double Computed)[] depths)
    {
        DataPoint[] points = Array.ConvertAll(depths, depth => new DataPoint(depth.Computed / Micrometre, depth.Measured / Micrometre));
        double least = points.Min(point => Math.Min(point.X, point.Y)), most = points.Max(point => Math.Max(point.X, point.Y));
        double margin = Math.Max(0.15 * (most - least), 0.02 * Math.Abs(most));
        double from = Math.Max(Math.Min(0, least), least - margin), to = most + margin;
        EvenAxis Axis() => new() { Minimum = from, Maximum = to, MajorStep = RoundStep((to - from) / Ticks) };

        PlotModel panel = Figure.Panel();
        panel.AddAxis(Axis(), AxisPosition.Bottom, "computed depth (µm)");
        panel.AddAxis(Axis(), AxisPosition.Left, "measured depth (µm)");

        double rms = Math.Sqrt(points.Average(point => Math.Pow(point.Y - point.X, 2)));
        string wafers = points.Length == 1 ? "1 wafer" : Invariant($"{points.Length} wafers");
        panel.AddMarks($"{wafers}, rms residual {Markup.Number(rms)} µm", Figure.Colours[0], points, MarkerType.Circle).MarkerSize = 4.5;
        panel.AddGuide("measured = computed", new(from, from), new(to, to));
        return Sheet.Compose($"Measured against computed spall depth in {Markup.Literal(title)}", 700, panel);
    }

    // 1, 2 or 5 times a power of ten.
    private static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return decade * (least > 5 * decade ? 10 : least > 2 * decade ? 5 : 2);
    }
}
