using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>One case's results along a study.</summary>
/// <param name="Name">What the legend calls them.</param>
/// <param name="Points">The varied setting, with the result there.</param>
internal sealed record ConvergenceCurve(string Name, (double Setting, OmegaResult Result)[] Points);

/// <summary>The setting that a study varies, as an axis.</summary>
/// <param name="Title">The axis's title.</param>
/// <param name="IsLogarithmic">Whether its scale is.</param>
internal sealed record StudyAxis(string Title, bool IsLogarithmic)
{
    public static StudyAxis Terms { get; } = new("N, the number of Chebyshev terms", IsLogarithmic: false);

    public void AddTo(PlotModel panel) => panel.AddAxis<Axis>(
        IsLogarithmic ? new DecadeAxis() : new EvenAxis { MinimumMajorStep = 1, MinimumMinorStep = 1 }, AxisPosition.Bottom, Title);
}

/// <summary>One case: ω beside its converged value above, and its error below.</summary>
internal static class ConvergenceFigure
{
    public const string FullName = "full numerics";
    public const string PaperName = "the paper's numerics";

    public static string Draw(CrackCase crack, double referenceDeg, StudyAxis axis, params ConvergenceCurve[] curves)
    {
        PlotModel values = Figure.Panel();
        axis.AddTo(values);
        values.AddAxis(new EvenAxis(), AxisPosition.Left, "ω (degrees)");
        PlotModel errors = ErrorPanel(axis);
        foreach ((int index, ConvergenceCurve curve) in curves.Index())
        {
            (double Setting, OmegaResult Result)[] points = [.. curve.Points.OrderBy(point => point.Setting)];
            OxyColor colour = Figure.Colours[index % Figure.Colours.Length];
            MarkerType marker = Figure.Markers[index % Figure.Markers.Length];
            values.AddLine(curve.Name, colour, points.Select(point => new DataPoint(point.Setting, point.Result.OmegaDeg)), marker);
            errors.AddLine(null, colour, points.Select(point => new DataPoint(point.Setting, point.Result.ErrorDeg)), marker);
        }

        double[] settings = [.. curves.SelectMany(curve => curve.Points).Select(point => point.Setting)];
        DataPoint left = new(settings.Min(), referenceDeg), right = new(settings.Max(), referenceDeg);
        values.AddGuide(Invariant($"Wiener-Hopf, {referenceDeg:F6}°"), left, right);
        return Sheet.Compose(Describe(crack), 300, values, errors);
    }

    public static PlotModel ErrorPanel(StudyAxis axis)
    {
        PlotModel panel = Figure.Panel();
        axis.AddTo(panel);
        panel.AddAxis(new DecadeAxis(), AxisPosition.Left, "error in ω (degrees)");
        return panel;
    }

    private static string Describe(CrackCase crack)
    {
        static string Value(double value) => Markup.Number(value, digits: 6);

        return $"α = {Value(crack.Alpha)}, β = {Value(crack.Beta)}, λ{Markup.Sub("0")} = {Value(crack.Lambda0)}, λ = {Value(crack.Lambda)}";
    }
}
