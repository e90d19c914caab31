using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>Tells what a crystal that was taken as isotropic does along each of its main directions.</summary>
internal static class DirectionReport
{
    public static void AddDirections(
        this Report report, Wafer wafer, IReadOnlyList<(MillerIndices Direction, SpallResult Result)> directions)
    {
        JsonArray list = [];
        foreach ((MillerIndices direction, SpallResult result) in directions)
        {
            Crack? spall = result.Spall;
            string along = StackReport.Label(direction, wafer.Layers[wafer.CrackedLayer].Material);
            string none = result.IsConverged ? "no steady depth" : "the solver did not converge";
            report.AddLine($"crystal along={along}", spall is { } found ? Describe(found) : none);
            list.Add(new JsonObject
            {
                ["along"] = along,
                ["depth_um"] = spall?.Depth * 1e6,
                ["KI_MPa_sqrt_m"] = spall?.Tip.KI / 1e6,
                ["KI_over_KIc"] = spall?.ToughnessRatio,
                ["spontaneous"] = spall?.RunsByItself,
                ["status"] = SpallText.Status(result),
            });
        }

        report.AddDetail("crystal_depths", list);
    }

    /// <summary>A warning for each main direction that takes the stack out of the solver's range.</summary>
    public static IEnumerable<string> Unsolved(Wafer wafer)
    {
        WaferLayer layer = wafer.Layers[wafer.CrackedLayer];
        foreach (MillerIndices direction in layer.Material.Anisotropy is null ? layer.Material.MainDirections : [])
        {
            WaferLayer turned = layer with { Material = layer.Material.Along(direction.ToString()) };
            if (SpallSolver.Problem(wafer.WithLayer(wafer.CrackedLayer, turned)) is { } problem)
            {
                yield return $"the crystal along={StackReport.Label(direction, layer.Material)} is left out: {problem}";
            }
        }
    }

    private static string Describe(Crack spall) => Invariant($"{spall.Depth * 1e6:G6} um, ") + spall switch
    {
        { PullMoment: > 0 } => Invariant($"under a moment of {spall.PullMoment:G4} N"),
        { ToughnessRatio: { } ratio } => Invariant($"K_I / K_Ic {ratio:G4}"),
        _ => Invariant($"K_I {spall.Tip.KI / 1e6:G4} {SpallText.Intensity}"),
    };
}
