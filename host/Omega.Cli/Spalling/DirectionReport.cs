using System.Text.Json.Nodes;
using Omega.Cli.Output;

namespace Omega.Cli.Spalling;

/// <summary>Tells what a crystal that was taken as isotropic does along each of its main directions.</summary>
internal static class DirectionReport
{
    public static void AddMainDirections(this Report report, SpallAssessment? found)
    {
        JsonArray list = [];
        foreach (((_, string along), SpallResult result) in found?.MainDirections ?? [])
        {
            Crack? spall = result.Spall;
            string none = result.IsConverged ? "no steady depth" : "the solver did not converge";
            report.AddLine($"crystal along={along}", spall is null ? none : Describe(spall));
            list.Add((JsonNode)new JsonObject
            {
                ["along"] = along,
                ["depth_um"] = spall?.Depth * 1e6,
                ["KI_MPa_sqrt_m"] = spall?.Tip.KI / 1e6,
                ["KI_over_KIc"] = spall?.ToughnessRatio,
                ["spontaneous"] = spall?.RunsByItself,
                ["status"] = SpallText.Status(result),
                ["KIII_MPa_sqrt_m"] = spall?.Tip.KIII / 1e6,
            });
        }

        report.AddDetail("crystal_depths", list);
    }

    private static string Describe(Crack spall) => Invariant($"{spall.Depth * 1e6:G6} um, ") + spall switch
    {
        { PullMoment: > 0 } => Invariant($"under a moment of {spall.PullMoment:G4} N"),
        { ToughnessRatio: { } ratio } => Invariant($"K_I / K_Ic {ratio:G4}"),
        _ => Invariant($"K_I {spall.Tip.KI / 1e6:G4} {SpallText.Intensity}"),
    };
}
