using OxyPlot;
using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>The tip's field at one depth, in SI units. A NaN leaves a gap.</summary>
internal readonly record struct ProfilePoint(double Depth, double KI, double KII);

/// <summary>K_I and K_II against depth in the cracked layer, with the steady depths and the toughness.</summary>
internal static class ProfileFigure
{
    private const double Micrometre = 1e-6;
    private const double Megapascal = 1e6;

    /// <summary>With no steady depth, <paramref name="filmThickness"/> says which depths are of interest.</summary>
    public static string Draw(
        string title, ProfilePoint[] profile, ProfilePoint[] steady, double? toughness, double filmThickness)
    {
        (double from, double to) = Range(profile, steady, filmThickness);
        PlotModel panel = Figure.Panel();
        DecadeAxis depths = new() { Minimum = from / Micrometre, Maximum = to / Micrometre };
        panel.AddAxis(depths, AxisPosition.Bottom, "depth below the cracked layer's top (µm)");
        EvenAxis factors = new() { ExtraGridlines = [0], ExtraGridlineColor = OxyColors.Gray };
        panel.AddAxis(factors, AxisPosition.Left, "stress intensity factor (MPa√m)");

        // One point beyond each end takes the lines to the frame.
        int first = Math.Max(0, Array.FindLastIndex(profile, point => point.Depth <= from));
        ProfilePoint[] shown = [.. profile.Skip(first).TakeWhile((_, i) => i == 0 || profile[first + i - 1].Depth < to)];
        panel.AddLine("K" + Markup.Sub("I"), Figure.Colours[0], shown.Select(point => At(point.Depth, point.KI)));
        panel.AddLine("K" + Markup.Sub("II"), Figure.Colours[1], shown.Select(point => At(point.Depth, point.KII))).Dashes = [8, 2, 1, 2];
        if (toughness is { } limit)
        {
            string name = $"K{Markup.Sub("Ic")} = {Markup.Number(limit / Megapascal)} MPa√m";
            panel.AddGuide(name, At(from, limit), At(to, limit));
        }

        foreach (ProfilePoint crack in steady)
        {
            string name = $"steady depth, {Markup.Number(crack.Depth / Micrometre, digits: 4)} µm";
            panel.AddLine(name, Figure.Colours[2], [At(crack.Depth, 0), At(crack.Depth, crack.KI)], MarkerType.Circle);
        }

        return Sheet.Compose($"Stress intensity against depth in {Markup.Literal(title)}", 460, panel);
    }

    private static DataPoint At(double depth, double factor) => new(depth / Micrometre, factor / Megapascal);

    // From the decade below the shallowest depth of interest to the layer's bottom, or to 100 times the deepest.
    // A steady depth at the very bottom gets a margin, so that it does not lie on the frame.
    private static (double From, double To) Range(ProfilePoint[] profile, ProfilePoint[] steady, double filmThickness)
    {
        double bottom = profile.Length > 0 ? profile[^1].Depth : filmThickness;
        double usual = filmThickness > 0 ? Math.Min(filmThickness, bottom / 10) : bottom / 10;
        double[] marked = steady.Length > 0 ? Array.ConvertAll(steady, crack => crack.Depth) : [usual];
        double from = Math.Pow(10, Math.Floor(Math.Log10(marked.Min() / 4))), deepest = marked.Max();
        return (from, Math.Max(Math.Min(bottom, 100 * deepest), deepest * Math.Pow(deepest / from, 0.05)));
    }
}
