using Omega.Gpu.Spalling;
using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>K_I and K_II against depth in the substrate, with the steady depths and the toughness.</summary>
internal static class ProfileFigure
{
    public static string Draw(string title, Crack[] profile, SteadyDepths depths, double? toughness)
    {
        PlotModel model = Figure.Create($"{title}: stress intensity against depth");
        model.AddAxis(new LogarithmicAxis { StringFormat = "0.######" }, AxisPosition.Bottom, "depth below the substrate's top (µm)");
        model.AddAxis(new LinearAxis { ExtraGridlines = [0], ExtraGridlineColor = OxyColors.Gray }, AxisPosition.Left, "stress intensity factor (MPa√m)");

        // An unconverged point leaves a gap.
        Crack[] inside = Array.FindAll(profile, crack => crack.Layer == depths.Substrate);
        DataPoint At(Crack crack, double k) => new(crack.Depth * 1e6, crack.IsConverged ? k / 1e6 : double.NaN);
        model.AddLine("K_{I}", Figure.Colours[0], inside.Select(crack => At(crack, crack.Tip.KI)));
        model.AddLine("K_{II}", Figure.Colours[1], inside.Select(crack => At(crack, crack.Tip.KII)));
        if (toughness is { } limit && inside.Length > 0)
        {
            model.AddLine("toughness K_{Ic}", OxyColors.Black, [new(inside[0].Depth * 1e6, limit / 1e6), new(inside[^1].Depth * 1e6, limit / 1e6)]).LineStyle = LineStyle.Dash;
        }

        foreach (Crack steady in depths.Cracks.Where(crack => crack.Layer == depths.Substrate && crack.IsConverged))
        {
            model.AddLine(Invariant($"steady depth, {steady.Depth * 1e6:G4} µm"), Figure.Colours[2], [At(steady, 0), At(steady, steady.Tip.KI)], MarkerType.Circle);
        }

        return model.ToSvg();
    }
}
