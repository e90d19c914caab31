using Omega.Cli.Figures;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Omega.Cli.Reproducing;

/// <summary>The converged ω against λ for each α at one λ0, with the published points laid over.</summary>
internal static class OmegaFigure
{
    public static string Draw(double lambda0, IReadOnlyDictionary<CrackCase, double> omega)
    {
        PlotModel model = Figure.Create($"λ₀ = {(double.IsInfinity(lambda0) ? "∞" : ConvergedTables.NameOf(lambda0))}, β = 0: converged values as lines");
        model.AddAxis(new LogarithmicAxis { StringFormat = "0.##" }, AxisPosition.Bottom, "λ, the crack's depth (film thicknesses)");
        model.AddAxis(new LinearAxis(), AxisPosition.Left, "ω (degrees)");
        (string Name, (CrackCase Case, double OmegaDeg)[] Points, MarkerType Marker)[] sources =
            [("Matsinos", PublishedTables.Matsinos, MarkerType.Circle), ("Suo and Hutchinson", PublishedTables.SuoHutchinson, MarkerType.Cross)];
        foreach ((int index, CrackCase[] curve) in Findings.Curves.Where(curve => curve[0].Lambda0 == lambda0).Index())
        {
            model.AddLine(Invariant($"α = {curve[0].Alpha}"), Figure.Colours[index], curve.Select(crack => new DataPoint(crack.Lambda, omega[crack])));
            foreach ((_, (CrackCase Case, double OmegaDeg)[] points, MarkerType marker) in sources)
            {
                AddMarkers(model, null, Figure.Colours[index], marker).Points.AddRange(
                    points.Where(point => point.Case with { Lambda = 0 } == curve[0] with { Lambda = 0 }).Select(point => new DataPoint(point.Case.Lambda, point.OmegaDeg)));
            }
        }

        foreach ((string name, _, MarkerType marker) in sources.Where(source => source.Points.Any(point => point.Case.Lambda0 == lambda0)))
        {
            AddMarkers(model, name, OxyColors.DimGray, marker);
        }

        return model.ToSvg(760, 560);
    }

    private static LineSeries AddMarkers(PlotModel model, string? title, OxyColor colour, MarkerType marker)
    {
        LineSeries series = model.AddLine(title, colour, [], marker);
        (series.LineStyle, series.MarkerFill, series.MarkerStroke) = (LineStyle.None, OxyColors.Transparent, colour);
        series.MarkerSize = marker == MarkerType.Cross ? 4 : 3;
        return series;
    }
}
