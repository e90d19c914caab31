using System.Text.Json.Nodes;
using Omega.Cli.Output;

namespace Omega.Cli.Stacks;

/// <summary>Shows each layer's stress at its top and bottom, before the crack and behind it.</summary>
internal static class StressReport
{
    public static void AddStresses(this Report report, Wafer wafer, StackStresses? stresses)
    {
        static string Range(LinearStress stress) =>
            Invariant($"{Shown(stress.Top.Stress.Xx):G4} to {Shown(stress.Bottom.Stress.Xx):G4} MPa");

        IReadOnlyList<LayerStresses> parts = stresses?.Layers ?? [];
        report.AddLine("stress along the crack", parts.Count > 0 ? "from each layer's top to its bottom" : null);
        foreach (LayerStresses part in parts)
        {
            bool isCut = parts.Count > wafer.Layers.Count && parts[part.Layer + 1].Layer == parts[part.Layer].Layer;
            string side = !isCut ? string.Empty : part.IsAboveCrack ? ", above" : ", below";
            string behind = part.Behind is { } stress ? $" before the crack, {Range(stress)} behind it" : string.Empty;
            report.AddLine(Invariant($"  layer {part.Layer + 1}{side}"), Range(part.Before) + behind);
        }

        report.AddDetail("stresses", new JsonArray([.. parts.Select(ToJson)]));
    }

    /// <summary>The elastic strain along the crack that is left at the two faces of what lifts off.</summary>
    public static void AddFoilStrains(this Report report, StackStresses? stresses)
    {
        LayerStresses[] foil = [.. (stresses?.Layers ?? []).Where(part => part.IsAboveCrack)];
        double? top = foil.FirstOrDefault().Behind?.Top.Strain.Xx, bottom = foil.LastOrDefault().Behind?.Bottom.Strain.Xx;
        report.AddLine(
            "strain left in the foil",
            foil.Length > 0 ? Invariant($"{100 * top:G3}% at its top, {100 * bottom:G3}% at the crack's face") : null);
        report.AddLast("foil_top_strain", null, top);
        report.AddLast("foil_bottom_strain", null, bottom);
    }

    // In MPa, without the round-off of a stress that is zero.
    private static double Shown(double stress) => Math.Round(stress / 1e6, 9) + 0.0;

    private static JsonObject ToJson(LayerStresses part) => new()
    {
        ["layer"] = part.Layer + 1,
        ["above_crack"] = part.Behind is null ? null : part.IsAboveCrack,
        ["before"] = ToJson(part.Before),
        ["behind"] = part.Behind is { } behind ? ToJson(behind) : null,
    };

    private static JsonObject ToJson(LinearStress stress)
    {
        JsonObject json = [];
        foreach ((string face, FaceStress at) in new[] { ("top", stress.Top), ("bottom", stress.Bottom) })
        {
            json[$"{face}_MPa"] = Json.Number(at.Stress.Xx / 1e6);
            json[$"{face}_across_MPa"] = Json.Number(at.Stress.Zz / 1e6);
            json[$"{face}_shear_MPa"] = Json.Number(at.Stress.Xz / 1e6);
            json[$"{face}_strain"] = Json.Number(at.Strain.Xx);
        }

        return json;
    }
}
