using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Spalling;

/// <summary>What <c>omega spall</c> prints. Every field is always there, and null where it has no value.</summary>
internal static class SpallReport
{
    private const string Intensity = "MPa m^0.5";

    /// <summary>With no <paramref name="depths"/>, an inverse question had no answer, and <paramref name="unanswered"/> says why.</summary>
    public static void AddOutcome(this Report report, StackSpec spec, Wafer wafer, double? toughness, SteadyDepths? depths, string? unanswered)
    {
        Crack? spall = depths?.Spall;
        double? ratio = spall?.Tip.KI / toughness;
        Wafer? foil = spall is { } found ? wafer.Foil(found.Depth) : null;
        report.Add("depth_um", "steady depth", spall?.Depth * 1e6, "um below the substrate's top");
        report.Add("reason", depths is null ? "no answer" : "no steady depth", spall is not null ? null : depths is null ? unanswered : SpallText.Reason(depths, spec));
        report.Add("note", "note", depths is null ? null : SpallText.Others(depths, spec));
        report.Add("KI_MPa_sqrt_m", "K_I", spall?.Tip.KI / 1e6, Intensity);
        report.Add("G_J_per_m2", "energy release rate", spall?.Tip.EnergyReleaseRate, "J/m^2");
        report.Add("KIc_MPa_sqrt_m", "toughness K_Ic", toughness / 1e6, Intensity);
        report.Add("KI_over_KIc", "K_I / K_Ic", ratio, format: "G4");
        report.Add("spontaneous", null, ratio is null ? null : SpallText.RunsByItself(ratio.Value));
        report.Add("verdict", "verdict", ratio is { } known ? SpallText.Verdict(known) : null);
        AddCurvature(report, "wafer", depths is null ? null : wafer);
        AddCurvature(report, "foil", foil);
        report.AddDetail("steady_depths", new JsonArray([.. (depths?.Cracks ?? []).Where(crack => crack.IsConverged).Select(crack => new JsonObject
        {
            ["layer"] = crack.Layer + 1,
            ["in_substrate"] = crack.Layer == wafer.Substrate,
            ["depth_um"] = crack.Depth * 1e6,
            ["KI_MPa_sqrt_m"] = crack.Tip.KI / 1e6,
        })]));
    }

    public static void AddSpread(this Report report, SpallSpread spread, string distribution, int seed)
    {
        report.Add("samples", "Monte Carlo", spread.Samples, Invariant($"samples, {distribution}, seed {seed}"), "F0");
        report.Add("distribution", null, distribution);
        report.Add("seed", null, seed);
        report.Add("depth_mean_um", "  mean depth", spread.Mean * 1e6, "um", "G4");
        report.Add("depth_std_um", "  standard deviation", spread.StandardDeviation * 1e6, "um", "G3");
        report.Add("depth_p05_um", "  5% are below", spread.Quantile(0.05) * 1e6, "um", "G4");
        report.Add("depth_p95_um", "  95% are below", spread.Quantile(0.95) * 1e6, "um", "G4");
        report.Add("chance_no_depth", "  no steady depth", 1 - ((double)spread.Depths.Length / spread.Samples), "of the samples", "0.0%");
        report.Add("chance_spontaneous", "  spalls by itself", spread.Spontaneous, "of the samples", "0.0%");
    }

    public static ResultTable Profile(Crack[] profile)
    {
        ResultTable table = new(new("depth_um"), new("KI_MPa_sqrt_m"), new("KII_MPa_sqrt_m"), new("G_J_per_m2"), new("layer"), Column.Text("status"));
        foreach ((int layer, double depth, StressIntensity tip, bool converged) in profile)
        {
            table.Add(depth * 1e6, tip.KI / 1e6, tip.KII / 1e6, tip.EnergyReleaseRate, layer + 1, converged ? "ok" : "unconverged");
        }

        return table;
    }

    private static void AddCurvature(Report report, string name, Wafer? body)
    {
        double? spherical = body?.Curvature(Bending.Spherical), cylindrical = body?.Curvature(Bending.Cylindrical);
        report.Add($"{name}_curvature_per_m", $"{name} curvature", spherical, Invariant($"1/m as a bowl; {cylindrical:G6} 1/m in plane strain"));
        report.Add($"{name}_curvature_plane_strain_per_m", null, cylindrical);
    }
}
