using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>
/// The fields of <c>omega spall</c> that tell of one wafer's spall. Every field is always there, and null where it has no
/// value.
/// </summary>
internal static class SpallReport
{
    /// <summary>
    /// With no <paramref name="result"/>, an inverse question had no answer, and <paramref name="unanswered"/> says why.
    /// </summary>
    public static void AddOutcome(this Report report, Wafer wafer, SpallResult? result, string? unanswered)
    {
        Crack? spall = result?.Spall;
        report.Add(
            "depth_um",
            wafer.IsPulled ? "pulled depth" : "steady depth",
            spall?.Depth * 1e6,
            $"um below the {SpallText.Body(wafer)}'s top");
        report.Add(
            "reason",
            result is null ? "no answer" : "no steady depth",
            result is null ? unanswered : SpallText.Reason(result, wafer));
        report.Add("note", "note", result is null ? null : SpallText.Others(result, wafer));
        report.Add("KI_MPa_sqrt_m", "K_I", spall?.Tip.KI / 1e6, SpallText.Intensity);
        report.Add("G_J_per_m2", "energy release rate", spall?.Tip.EnergyReleaseRate, "J/m^2");
        report.Add(
            "KIc_MPa_sqrt_m", "toughness K_Ic", wafer.Layers[wafer.CrackedLayer].Material.Toughness / 1e6, SpallText.Intensity);
        report.Add("KI_over_KIc", "K_I / K_Ic", spall?.ToughnessRatio, format: "G4");
        report.Add("spontaneous", null, spall?.RunsByItself);
        report.Add("verdict", "verdict", spall is { } found ? SpallText.Verdict(found) : null);
    }

    /// <summary>
    /// With <c>--pull</c> the spall's moment and radius; without, the depth that a pull would give a crack that needs one.
    /// </summary>
    public static void AddPull(this Report report, Wafer wafer, Crack? spall, SpallResult? ifPulled)
    {
        Crack? asked = wafer.IsPulled ? spall : null;
        report.AddLast("pull_moment_N", "pull moment", asked?.PullMoment, "N (N m per m of width)");
        report.AddLast("foil_radius_mm", "foil radius at the tip", asked is { } tip ? wafer.FoilRadius(tip) * 1e3 : null, "mm");
        Crack? pulled = ifPulled?.Spall;
        report.AddLast(
            "pulled_depth_um",
            wafer.IsPulled ? null : "pulled depth",
            (asked ?? pulled)?.Depth * 1e6,
            Invariant($"um, under a moment of {pulled?.PullMoment:G4} N (see --pull)"));
        if (ifPulled is { Spall: null })
        {
            report.AddLine("pulled depth", $"none: under a pull, {SpallText.Reason(ifPulled, wafer)}");
        }
    }

    public static void AddShapes(this Report report, StackSpec spec, Wafer? wafer, Crack? spall)
    {
        AddCurvature(report, "wafer", wafer);
        double? diameter = spec.Settings[WaferProperty.Diameter]?.Value;
        report.AddLast(
            "wafer_bow_um",
            "wafer bow",
            wafer is not null && diameter is { } across ? Bow.Of(wafer, across) * 1e6 : null,
            Invariant($"um over {diameter * 1e3:G6} mm"));
        AddCurvature(report, "foil", spall is { } found ? wafer?.Foil(found) : null);
    }

    /// <summary>Every layer's steady depths, each with that layer's verdict.</summary>
    public static void AddSteadyDepths(this Report report, Wafer wafer, SpallResult? result)
    {
        Crack[] cracks = [.. (result?.SteadyCracks ?? []).Where(crack => crack.IsConverged)];
        foreach (Crack crack in cracks.Where(crack => crack != result?.Spall))
        {
            string field = Invariant(
                $"steady at {crack.DepthInLayer * 1e6:G6} um below its top, K_I {crack.Tip.KI / 1e6:G4} {SpallText.Intensity}");
            string ratio = crack.ToughnessRatio is { } known ? Invariant($", K_I / K_Ic {known:G4}") : string.Empty;
            report.AddLine(
                $"in {SpallText.Layer(crack.Layer, wafer)}",
                $"{field}{ratio}; {SpallText.Verdict(crack) ?? "its toughness is not known"}");
        }

        report.AddDetail("steady_depths", new JsonArray([.. cracks.Select(crack => new JsonObject
        {
            ["layer"] = crack.Layer + 1,
            ["in_substrate"] = crack.Layer == wafer.CrackedLayer,
            ["depth_um"] = crack.Depth * 1e6,
            ["KI_MPa_sqrt_m"] = crack.Tip.KI / 1e6,
            ["depth_in_layer_um"] = crack.DepthInLayer * 1e6,
            ["KIc_MPa_sqrt_m"] = crack.Toughness / 1e6,
            ["KI_over_KIc"] = crack.ToughnessRatio,
            ["spontaneous"] = crack.RunsByItself,
            ["verdict"] = SpallText.Verdict(crack),
        })]));
    }

    public static void AddSpread(this Report report, SpallSpread spread, Sampling sampling)
    {
        string distribution = sampling.Distribution.ToString().ToLowerInvariant();
        report.Add("samples", "Monte Carlo", sampling.Samples, Invariant($"samples, {distribution}, seed {sampling.Seed}"), "F0");
        report.Add("distribution", null, distribution);
        report.Add("seed", null, sampling.Seed);
        report.Add("depth_mean_um", "  mean depth", spread.Mean * 1e6, "um", "G4");
        report.Add("depth_std_um", "  standard deviation", spread.StandardDeviation * 1e6, "um", "G3");
        report.Add("depth_p05_um", "  5% are below", spread.Quantile(0.05) * 1e6, "um", "G4");
        report.Add("depth_p95_um", "  95% are below", spread.Quantile(0.95) * 1e6, "um", "G4");
        report.Add("chance_no_depth", "  no steady depth", spread.ChanceNoDepth, "of the samples", "0.0%");
        report.Add("chance_spontaneous", "  spalls by itself", spread.ChanceSpontaneous, "of the samples", "0.0%");
    }

    public static ResultTable Profile(IReadOnlyList<Crack> profile, bool isPulled)
    {
        Column[] columns =
            [new("depth_um"), new("KI_MPa_sqrt_m"), new("KII_MPa_sqrt_m"), new("G_J_per_m2"), new("layer"), Column.Text("status")];
        ResultTable table = new(isPulled ? [.. columns, new("pull_moment_N")] : columns);
        foreach (Crack crack in profile)
        {
            StressIntensity tip = crack.Tip;
            string status = crack.IsConverged ? "ok" : "unconverged";
            object?[] row = [crack.Depth * 1e6, tip.KI / 1e6, tip.KII / 1e6, tip.EnergyReleaseRate, crack.Layer + 1, status];
            table.Add(isPulled ? [.. row, crack.PullMoment] : row);
        }

        return table;
    }

    private static void AddCurvature(Report report, string name, Wafer? body)
    {
        double? cylindrical = body?.PlaneStrainCurvature;
        string held = body is { Support: not SupportCondition.Free } ? ", off its support" : string.Empty;
        report.Add(
            $"{name}_curvature_per_m",
            $"{name} curvature",
            body?.Curvature,
            Invariant($"1/m as a bowl; {cylindrical:G6} 1/m in plane strain{held}"));
        report.Add($"{name}_curvature_plane_strain_per_m", null, cylindrical);
    }
}
