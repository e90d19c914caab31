using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>ω against N above, and its error against N below.</summary>
internal static class ConvergenceFigure
{
    public const string FullName = "full tails, far rows treated";
    public const string PaperName = "the paper's numerics";

    public static string Draw(CrackCase crack, params (string Name, OmegaResult[] Results)[] studies)
    {
        PlotModel model = Figure.Create(Invariant($"α = {crack.Alpha}, β = {crack.Beta}, λ₀ = {crack.Lambda0}, λ = {crack.Lambda}"));
        model.AddAxis(new LinearAxis { MinimumMajorStep = 1, MinimumMinorStep = 1 }, AxisPosition.Bottom, "N, the number of Chebyshev terms");
        model.AddAxis(new LinearAxis { Key = "omega", StartPosition = 0.54, StringFormat = "0.#########" }, AxisPosition.Left, "ω (degrees)");
        model.AddAxis(new LogarithmicAxis { Key = "error", EndPosition = 0.48, LabelFormatter = value => value < 0.01 ? Invariant($"{value:0.#e0}") : Invariant($"{value:0.###}"), IntervalLength = 30 }, AxisPosition.Left, "error in ω (degrees)");
        foreach ((int index, (string name, OmegaResult[] results)) in studies.Index())
        {
            OmegaResult[] ordered = [.. results.OrderBy(result => result.Terms)];
            model.AddLine(name, Figure.Colours[index], ordered.Select(result => new DataPoint(result.Terms, result.OmegaDeg)), MarkerType.Circle).YAxisKey = "omega";
            model.AddLine(null, Figure.Colours[index], ordered.Select(result => new DataPoint(result.Terms, result.ErrorDeg)), MarkerType.Circle).YAxisKey = "error";
        }

        return model.ToSvg(760, 620);
    }
}
