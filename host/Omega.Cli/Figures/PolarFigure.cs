using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>The spall in one direction, in SI units. A NaN leaves a gap.</summary>
internal readonly record struct PolarPoint(double AngleDeg, double Depth, double KI, double KIII);

/// <summary>The spall's depth, K_I and K_III all around a wafer.</summary>
internal static class PolarFigure
{
    private const double Micrometre = 1e-6;
    private const double Megapascal = 1e6;

    // K_III is a small part of K_I, and would be lost at the centre.
    private const double TearingScale = 5;

    private static readonly OxyColor Grid = OxyColor.FromRgb(220, 220, 220);

    public static string Draw(string title, PolarPoint[] points, double? toughness)
    {
        (double AngleDeg, double Radius)[] Curve(Func<PolarPoint, double> radius) =>
            [.. points.Append(points[0]).Select(point => (point.AngleDeg, radius(point)))];

        (double AngleDeg, double Radius)[] depths = Curve(point => point.Depth / Micrometre);
        PlotModel upper = Panel(depths.Select(point => point.Radius), "µm");
        upper.AddLine("depth", Figure.Colours[2], depths.Select(At)).StrokeThickness = 2;

        (double AngleDeg, double Radius)[] opening = Curve(point => point.KI / Megapascal);
        (double AngleDeg, double Radius)[] tearing = Curve(point => TearingScale * Math.Abs(point.KIII) / Megapascal);
        double limit = toughness / Megapascal ?? double.NaN;
        PlotModel lower = Panel(opening.Concat(tearing).Select(point => point.Radius).Append(limit), "MPa√m");
        lower.AddLine($"K{Markup.Sub("I")}", Figure.Colours[0], opening.Select(At)).StrokeThickness = 2;
        lower.AddLine(Invariant($"{TearingScale} × |K{Markup.Sub("III")}|"), Figure.Colours[1], tearing.Select(At));
        if (toughness is not null)
        {
            lower.AddLine($"K{Markup.Sub("Ic")}", OxyColors.Black, Ring(limit)).Dashes = [4, 3];
        }

        return Sheet.Compose($"The spall around {Markup.Literal(title)}", 460, upper, lower);
    }

    private static DataPoint At((double AngleDeg, double Radius) point) =>
        new(point.Radius * double.CosPi(point.AngleDeg / 180), point.Radius * double.SinPi(point.AngleDeg / 180));

    private static IEnumerable<DataPoint> Ring(double radius) => Enumerable.Range(0, 181).Select(i => At((2 * i, radius)));

    // OxyPlot's own polar axes turn their labels, and let them run into the title.
    private static PlotModel Panel(IEnumerable<double> radii, string unit)
    {
        // Three to five rings, at round values.
        double largest = radii.Where(radius => radius > 0).DefaultIfEmpty(1).Max();
        double decade = Math.Pow(10, Math.Floor(Math.Log10(largest / 2.5)));
        double step = decade * (largest <= 5 * decade ? 1 : largest <= 10 * decade ? 2 : 5);
        int rings = (int)Math.Ceiling(largest / step);
        double rim = rings * step, reach = 1.18 * rim;

        PlotModel panel = Figure.Panel();
        (panel.PlotType, panel.PlotAreaBorderThickness) = (PlotType.Cartesian, new(0));
        foreach (AxisPosition side in new[] { AxisPosition.Bottom, AxisPosition.Left })
        {
            panel.Axes.Add(new LinearAxis { Position = side, IsAxisVisible = false, Minimum = -reach, Maximum = reach });
        }

        for (int angle = 0; angle < 360; angle += 30)
        {
            panel.AddLine(null, Grid, [At((angle, 0)), At((angle, rim))]).StrokeThickness = 1;
            Label(panel, Invariant($"{angle}°"), At((angle, 1.13 * rim)), OxyColors.Black);
        }

        for (int ring = 1; ring <= rings; ring++)
        {
            panel.AddLine(null, Grid, Ring(ring * step)).StrokeThickness = 1;
            Label(panel, Markup.Number(ring * step), At((75, ring * step)), OxyColors.DimGray);
        }

        Label(panel, $"rings in {unit}", new(-1.4 * rim, rim), OxyColors.DimGray);
        return panel;
    }

    private static void Label(PlotModel panel, string text, DataPoint place, OxyColor colour) =>
        panel.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = place,
            TextVerticalAlignment = VerticalAlignment.Middle,
            TextColor = colour,
            FontSize = 13,
            StrokeThickness = 0,
        });
}
