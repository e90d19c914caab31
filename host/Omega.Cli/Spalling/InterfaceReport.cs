using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>Tells whether the films would peel before the wafer spalls.</summary>
internal static class InterfaceReport
{
    public static void AddInterfaces(this Report report, Wafer wafer, IReadOnlyList<InterfaceCrack> cracks)
    {
        JsonArray list = [];
        foreach (InterfaceCrack crack in cracks)
        {
            report.AddLine(
                Invariant($"interface {crack.LayerAbove + 1}/{crack.LayerAbove + 2}"), $"{Names(crack, wafer)}: {Describe(crack)}");
            double? Known(double? value) => crack.IsConverged ? value : null;
            list.Add(new JsonObject
            {
                ["layer_above"] = crack.LayerAbove + 1,
                ["layer_below"] = crack.LayerAbove + 2,
                ["G_J_per_m2"] = Known(crack.Tip.EnergyReleaseRate),
                ["phase_deg"] = Known(crack.Tip.EnergyReleaseRate > 0 ? crack.Tip.PhaseDeg : null),
                ["epsilon"] = Json.Number(crack.Epsilon),
                ["reference_length_um"] = StackReport.Scaled(crack.ReferenceLength * 1e6),
                ["pulled_G_J_per_m2"] = Known(crack.PulledTip?.EnergyReleaseRate),
                ["pulled_phase_deg"] = Known(crack.PulledTip?.PhaseDeg),
                ["Gc_J_per_m2"] = crack.Toughness,
                ["peels"] = Peels(crack),
                ["verdict"] = Verdict(crack),
            });
        }

        bool isKnown = cracks.Count > 0 && cracks.All(crack => crack.IsConverged);
        bool? peels =
            cracks.Any(crack => Peels(crack) is true) ? true : isKnown && cracks.All(crack => Peels(crack) is false) ? false : null;
        report.AddLast("interface_G_J_per_m2", null, isKnown ? cracks[^1].Tip.EnergyReleaseRate : null);
        report.AddLast(
            "interface_phase_deg", null, isKnown && cracks[^1].Tip.EnergyReleaseRate > 0 ? cracks[^1].Tip.PhaseDeg : null);
        report.AddLast("peels", null, peels);
        report.AddDetail("interfaces", list);
    }

    public static IEnumerable<string> Warnings(Wafer wafer, IReadOnlyList<InterfaceCrack> cracks) =>
        cracks.Where(crack => Peels(crack) is true).Select(crack => $"at the {Names(crack, wafer)} interface {Verdict(crack)}");

    private static bool? Peels(InterfaceCrack crack) =>
        crack.IsConverged ? crack.Peels | (crack.PeelsUnderPull is true) : null;

    private static string Names(InterfaceCrack crack, Wafer wafer) =>
        $"{wafer.Layers[crack.LayerAbove].Material.Name}/{wafer.Layers[crack.LayerAbove + 1].Material.Name}";

    private static string Describe(InterfaceCrack crack)
    {
        static string Field(StressIntensity tip) =>
            Invariant($"G {tip.EnergyReleaseRate:G4} J/m^2") + (
                tip.EnergyReleaseRate > 0 ? Invariant($", phase {tip.PhaseDeg:F1} deg") : null);

        string closed = crack.Tip.KI < 0 ? " (pressed shut)" : string.Empty;
        string pulled = crack.PulledTip is { } tip ? $"; under the pull {Field(tip)}" : string.Empty;
        string verdict = Verdict(crack) is { } known ? $"; {known}" : string.Empty;
        return crack.IsConverged ? $"{Field(crack.Tip)}{closed}{pulled}{verdict}" : "the solver did not converge";
    }

    private static string? Verdict(InterfaceCrack crack) => crack switch
    {
        { IsConverged: false } or { Peels: null } => null,
        { Peels: true } => Invariant($"the film would peel: G is above the interface's toughness of {crack.Toughness:G4} J/m^2"),
        { PeelsUnderPull: true } => Invariant(
            $"the film would peel under the pull: G is then above the interface's toughness of {crack.Toughness:G4} J/m^2"),
        _ => Invariant($"the interface holds: G is below its toughness of {crack.Toughness:G4} J/m^2"),
    };
}
