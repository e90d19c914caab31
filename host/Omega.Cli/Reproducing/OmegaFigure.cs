using Omega.Cli.Figures;
using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Reproducing;

/// <summary>The converged ω against λ for each α at one λ0, with the published points laid over.</summary>
internal static class OmegaFigure
{
    private static readonly Source[] Sources =
    [
        new("Matsinos", PublishedTables.Matsinos, MarkerType.Circle),
        new("Suo and Hutchinson", PublishedTables.SuoHutchinson, MarkerType.Cross),
    ];

    /// <summary>Whether the figure has marks.</summary>
    public static bool HasPublishedPoints(double lambda0) => Array.Exists(Sources, source => source.Covers(lambda0));

    public static string Draw(double lambda0, IReadOnlyDictionary<CrackCase, double> omega)
    {
        PlotModel panel = Figure.Panel();
        panel.AddAxis(new DecadeAxis(), AxisPosition.Bottom, "λ, the crack's depth (film thicknesses)");
        panel.AddAxis(new EvenAxis(), AxisPosition.Left, "ω (degrees)");
        foreach ((int index, double alpha) in PaperGrid.Alphas.Index())
        {
            OxyColor colour = Figure.Colours[index];
            IEnumerable<DataPoint> curve = Findings.Curve(alpha, lambda0).Select(crack => new DataPoint(crack.Lambda, omega[crack]));
            panel.AddLine($"α = {Markup.Number(alpha)}", colour, curve);
            foreach (Source source in Sources)
            {
                IEnumerable<DataPoint> published =
                    from point in source.Points
                    where (point.Case.Alpha, point.Case.Beta, point.Case.Lambda0) == (alpha, 0, lambda0)
                    select new DataPoint(point.Case.Lambda, point.OmegaDeg);
                panel.AddMarks(null, colour, published, source.Marker);
            }
        }

        foreach (Source source in Sources.Where(source => source.Covers(lambda0)))
        {
            panel.AddMarks(source.Name, OxyColors.DimGray, [], source.Marker);
        }

        return Sheet.Compose($"λ{Markup.Sub("0")} = {Markup.Number(lambda0)}, β = 0; the lines are converged values", 500, panel);
    }

    private sealed record Source(string Name, (CrackCase Case, double OmegaDeg)[] Points, MarkerType Marker)
    {
        public bool Covers(double lambda0) => Array.Exists(Points, point => point.Case.Lambda0 == lambda0);
    }
}
