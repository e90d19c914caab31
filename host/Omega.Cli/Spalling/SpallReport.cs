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
    /// With nothing <paramref name="found"/>, an inverse question had no answer, and <paramref name="unanswered"/>
    /// says why.
    /// </summary>
    public static void AddOutcome(this Report report, Wafer wafer, SpallAssessment? found, string? unanswered)
    {
        SpallResult? result = found?.Result;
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
        report.Add("note", "note", result?.Others(wafer));
        report.Add("KI_MPa_sqrt_m", "K_I", spall?.Tip.KI / 1e6, SpallText.Intensity);
        report.Add("G_J_per_m2", "energy release rate", spall?.Tip.EnergyReleaseRate, "J/m^2");
        report.Add(
            "KIc_MPa_sqrt_m", "toughness K_Ic", wafer.Layers[wafer.CrackedLayer].Material.Toughness / 1e6, SpallText.Intensity);
        report.Add("KI_over_KIc", "K_I / K_Ic", spall?.ToughnessRatio, format: "G4");
        report.Add("spontaneous", null, spall?.RunsByItself);
        report.Add("verdict", "verdict", found?.Verdict);
        if (spall is { Tip.KIII: not 0 })
        {
            string rough = spall.IsLikelyRough ? ", which is large and points to a rough, faceted surface" : string.Empty;
            report.AddLine(
                "K_III",
                Invariant($"{spall.Tip.KIII / 1e6:G6} {SpallText.Intensity}; |K_III| / K_I is {spall.TearingRatio:G2}{rough}"));
        }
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

    /// <summary>The columns of the third component. Its line stands beside the verdict.</summary>
    public static void AddTearing(this Report report, Crack? spall)
    {
        report.AddLast("KIII_MPa_sqrt_m", null, spall?.Tip.KIII / 1e6);
        report.AddLast("GIII_over_G", null, spall?.ModeIIIFraction);
        report.AddLast("rough_surface", null, spall?.IsLikelyRough);
    }

    public static void AddShapes(this Report report, StackSpec spec, Wafer? wafer, StackStresses? stresses)
    {
        string held = wafer is { Support: not SupportCondition.Free } ? ", off its support" : string.Empty;
        InPlane? plate = wafer?.PlateCurvatures;
        string shape = plate is { } bent && Math.Abs(bent.Xx - bent.Zz) + Math.Abs(bent.Xz) > 1e-3 * Math.Abs(bent.Xx)
            ? Invariant($"along the crack and {bent.Zz:G6} across it, as a plate")
            : "as a bowl";
        AddCurvature(report, "wafer", (plate?.Xx, shape), (wafer?.PlaneStrainCurvature, held));
        double? diameter = spec.Settings[WaferProperty.Diameter]?.Value;
        report.AddLast(
            "wafer_bow_um",
            "wafer bow",
            wafer is not null && diameter is { } across ? Bow.Of(wafer, across) * 1e6 : null,
            Invariant($"um over {diameter * 1e3:G6} mm"));
        AddCurvature(report, "foil", (stresses?.FoilCurvature, "as a bowl"), (stresses?.ArmCurvature, string.Empty));
    }

    /// <summary>Every layer's steady depths, each with that layer's verdict.</summary>
    public static void AddSteadyDepths(this Report report, SpallAssessment? found)
    {
        SpallResult? result = found?.Result;
        Crack[] cracks = [.. (result?.SteadyCracks ?? []).Where(crack => crack.IsConverged)];
        foreach (Crack crack in cracks.Where(crack => crack != result?.Spall))
        {
            string field = Invariant(
                $"steady at {crack.DepthInLayer * 1e6:G6} um below its top, K_I {crack.Tip.KI / 1e6:G4} {SpallText.Intensity}");
            string ratio = crack.ToughnessRatio is { } known ? Invariant($", K_I / K_Ic {known:G4}") : string.Empty;
            report.AddLine(
                $"in {found?.Wafer.Title(crack.Layer)}",
                $"{field}{ratio}; {found?.VerdictOn(crack) ?? "its toughness is not known"}");
        }

        report.AddDetail("steady_depths", new JsonArray([.. cracks.Select(crack => new JsonObject
        {
            ["layer"] = crack.Layer + 1,
            ["in_substrate"] = crack.Layer == found?.Wafer.CrackedLayer,
            ["depth_um"] = crack.Depth * 1e6,
            ["KI_MPa_sqrt_m"] = crack.Tip.KI / 1e6,
            ["depth_in_layer_um"] = crack.DepthInLayer * 1e6,
            ["KIc_MPa_sqrt_m"] = crack.Toughness / 1e6,
            ["KI_over_KIc"] = crack.ToughnessRatio,
            ["spontaneous"] = crack.RunsByItself,
            ["verdict"] = found?.VerdictOn(crack),
            ["KIII_MPa_sqrt_m"] = crack.Tip.KIII / 1e6,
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
        report.AddDetail("crystal_chances", new JsonArray([.. spread.MainDirections.Select(each => new JsonObject
        {
            ["along"] = each.Direction.Name,
            ["chance_spontaneous"] = each.ChanceSpontaneous,
        })]));
    }

    public static ResultTable Profile(IReadOnlyList<Crack> profile, bool isPulled)
    {
        Column[] columns =
            [new("depth_um"), new("KI_MPa_sqrt_m"), new("KII_MPa_sqrt_m"), new("G_J_per_m2"), new("layer"), Column.Text("status")];
        ResultTable table = new([.. isPulled ? [.. columns, new("pull_moment_N")] : columns, new("KIII_MPa_sqrt_m")]);
        foreach (Crack crack in profile)
        {
            StressIntensity tip = crack.Tip;
            string status = crack.IsConverged ? "ok" : "unconverged";
            object?[] row = [crack.Depth * 1e6, tip.KI / 1e6, tip.KII / 1e6, tip.EnergyReleaseRate, crack.Layer + 1, status];
            table.Add([.. isPulled ? [.. row, crack.PullMoment] : row, tip.KIII / 1e6]);
        }

        return table;
    }

    private static void AddCurvature(
        Report report, string name, (double? Value, string Shape) plate, (double? Value, string Note) planeStrain)
    {
        string unit = Invariant($"1/m {plate.Shape}; {planeStrain.Value:G6} 1/m in plane strain{planeStrain.Note}");
        report.Add($"{name}_curvature_per_m", $"{name} curvature", plate.Value, unit);
        report.Add($"{name}_curvature_plane_strain_per_m", null, planeStrain.Value);
    }
}
