using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>Tells whether the films would peel before the wafer spalls.</summary>
internal static class InterfaceReport
{
    public static void AddInterfaces(this Report report, SpallAssessment? found)
    {
        IReadOnlyList<InterfaceCrack> cracks = found?.Interfaces ?? [];
        foreach (InterfaceCrack crack in cracks)
        {
            string label = Invariant($"interface {crack.LayerAbove + 1}/{crack.LayerAbove + 2}");
            report.AddLine(label, $"{crack.Name}: {Describe(crack)}");
        }

        StressIntensity? lowest = cracks.Count > 0 && cracks.All(crack => crack.IsConverged) ? cracks[^1].Tip : null;
        report.AddLast("interface_G_J_per_m2", null, lowest?.EnergyReleaseRate);
        report.AddLast("interface_phase_deg", null, Phase(lowest));
        report.AddLast("peels", null, found?.Peels);
        report.AddDetail("interfaces", new JsonArray([.. cracks.Select(ToJson)]));
    }

    private static double? Phase(StressIntensity? tip) => tip is { EnergyReleaseRate: > 0 } loaded ? loaded.PhaseDeg : null;

    private static StressIntensity? Pulled(InterfaceCrack crack) =>
        crack is { IsConverged: true, PullOutsideModel: null } ? crack.PulledTip : null;

    private static JsonObject ToJson(InterfaceCrack crack)
    {
        StressIntensity? tip = crack.IsConverged ? crack.Tip : null;
        return new()
        {
            ["layer_above"] = crack.LayerAbove + 1,
            ["layer_below"] = crack.LayerAbove + 2,
            ["G_J_per_m2"] = tip?.EnergyReleaseRate,
            ["phase_deg"] = Phase(tip),
            ["epsilon"] = Json.Number(crack.Epsilon),
            ["reference_length_um"] = StackReport.Scaled(crack.ReferenceLength * 1e6),
            ["pulled_G_J_per_m2"] = Pulled(crack)?.EnergyReleaseRate,
            ["pulled_phase_deg"] = Pulled(crack)?.PhaseDeg,
            ["Gc_J_per_m2"] = crack.Toughness,
            ["peels"] = crack.WouldPeel,
            ["verdict"] = crack.Verdict,
            ["KIII_MPa_sqrt_m"] = tip?.KIII / 1e6,
        };
    }

    private static string Describe(InterfaceCrack crack)
    {
        static string Field(StressIntensity tip) =>
            Invariant($"G {tip.EnergyReleaseRate:G4} J/m^2")
            + (Phase(tip) is { } phase ? Invariant($", phase {phase:F1} deg") : null)
            + (tip.KIII != 0 ? Invariant($", K_III {tip.KIII / 1e6:G3} {SpallText.Intensity}") : null);

        string closed = crack.Tip.KI < 0 ? " (pressed shut)" : string.Empty;
        string pulled = Pulled(crack) is { } tip ? $"; under the pull {Field(tip)}" : string.Empty;
        string verdict = (crack.Verdict ?? crack.PullOutsideModel) is { } known ? $"; {known}" : string.Empty;
        return crack.IsConverged ? $"{Field(crack.Tip)}{closed}{pulled}{verdict}" : "the solver did not converge";
    }
}
