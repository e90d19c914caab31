using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Omega.Cli.Figures;

/// <summary>The look that all figures share: a panel, its axes and its lines. <see cref="Sheet"/> makes panels into SVG.</summary>
internal static class Figure
{
    public const double FontSize = 14;

    /// <summary>Okabe and Ito's colours, which stay apart for colour-blind readers, with a darker yellow.</summary>
    public static OxyColor[] Colours { get; } =
        [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#8C7A00" }.Select(OxyColor.Parse)];

    /// <summary>Marks that tell series apart in grey print.</summary>
    public static MarkerType[] Markers { get; } = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    public static PlotModel Panel() => new() { DefaultFontSize = FontSize, Culture = Markup.Culture, Padding = new(0) };

    public static TAxis AddAxis<TAxis>(this PlotModel panel, TAxis axis, AxisPosition position, string title)
        where TAxis : Axis
    {
        axis.Position = position;
        axis.Title = title;
        axis.ClipTitle = false;
        axis.AxisTitleDistance = 18;
        axis.AxisTickToLabelDistance = 6;
        axis.TickStyle = TickStyle.Outside;
        axis.MajorTickSize = 5;
        axis.MinorTickSize = 3;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(232, 232, 232);
        axis.MinimumPadding = axis.MaximumPadding = 0.04;
        axis.IntervalLength = position == AxisPosition.Left ? 40 : 70;
        panel.Axes.Add(axis);
        return axis;
    }

    public static LineSeries AddLine(
        this PlotModel panel, string? title, OxyColor colour, IEnumerable<DataPoint> points, MarkerType marker = MarkerType.None)
    {
        LineSeries series = new()
        {
            Title = title,
            Color = colour,
            StrokeThickness = 1.6,
            MarkerType = marker,
            MarkerFill = colour,
            MarkerSize = 3.2,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(points);
        panel.Series.Add(series);
        return series;
    }

    /// <summary>Open marks with no line between them.</summary>
    public static LineSeries AddMarks(
        this PlotModel panel, string? title, OxyColor colour, IEnumerable<DataPoint> points, MarkerType marker)
    {
        LineSeries series = panel.AddLine(title, colour, points, marker);
        series.Color = OxyColors.Transparent;
        series.MarkerFill = OxyColors.Transparent;
        series.MarkerStroke = colour;
        series.MarkerStrokeThickness = 1.2;
        series.MarkerSize = marker == MarkerType.Cross ? 4 : 3.5;
        return series;
    }

    /// <summary>A thin, dashed, straight line to compare the data with.</summary>
    public static void AddGuide(this PlotModel panel, string title, DataPoint from, DataPoint to)
    {
        LineSeries series = panel.AddLine(title, OxyColors.Black, [from, to]);
        series.Dashes = [7, 5];
        series.StrokeThickness = 1;
    }
}
