using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Omega.Cli.Figures;

/// <summary>The look that all figures share, and their export to SVG.</summary>
internal static class Figure
{
    /// <summary>Okabe and Ito's colours, which stay apart for colour-blind readers, with a darker yellow.</summary>
    public static OxyColor[] Colours { get; } =
        [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#8C7A00" }.Select(OxyColor.Parse)];

    public static PlotModel Create(string title)
    {
        PlotModel model = new()
        {
            Title = Literal(title),
            TitleFontSize = 15,
            TitleFontWeight = FontWeights.Normal,
            DefaultFontSize = 13,
            Background = OxyColors.White,
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            Padding = new(10, 10, 20, 10),
        };
        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendItemSpacing = 24,
            LegendLineSpacing = 4,
        });
        return model;
    }

    public static TAxis AddAxis<TAxis>(this PlotModel model, TAxis axis, AxisPosition position, string title)
        where TAxis : Axis
    {
        axis.Position = position;
        axis.Title = title;
        axis.AxisTitleDistance = 10;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(230, 230, 230);
        axis.MinimumPadding = axis.MaximumPadding = 0.04;
        model.Axes.Add(axis);
        return axis;
    }

    public static LineSeries AddLine(this PlotModel model, string? title, OxyColor colour, IEnumerable<DataPoint> points, MarkerType marker = MarkerType.None)
    {
        LineSeries series = new() { Title = title, Color = colour, StrokeThickness = 1.6, MarkerType = marker, MarkerFill = colour, MarkerSize = 3, MinimumSegmentLength = 0.5 };
        series.Points.AddRange(points);
        model.Series.Add(series);
        return series;
    }

    public static string ToSvg(this PlotModel model, int width = 760, int height = 520)
    {
        SvgExporter exporter = new() { Width = width, Height = height, IsDocument = false, UseVerticalTextAlignmentWorkaround = true, TextMeasurer = new TextMeasurer() };
        XElement svg = XElement.Parse(exporter.ExportToString(model));
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {width} {height}"));
        foreach (XElement text in svg.Descendants().Where(element => element.Name.LocalName == "text"))
        {
            text.SetAttributeValue("font-family", "Arial, Helvetica, sans-serif");
        }

        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    // OxyPlot reads _{ and ^{ as markup, and XML has no control characters.
    private static string Literal(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || c >= '\uFFFE' ? ' ' : c)).Replace("_{", "_ {", StringComparison.Ordinal).Replace("^{", "^ {", StringComparison.Ordinal);
}
