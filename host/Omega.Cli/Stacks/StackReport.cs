using System.Globalization;
using System.Text.Json.Nodes;
using Omega.Cli.Output;

namespace Omega.Cli.Stacks;

/// <summary>Shows the stack that was solved, with every constant and whatever else its file held.</summary>
internal static class StackReport
{
    public static void AddStack(
        this Report report, StackSpec spec, Wafer wafer, PlaneCondition plane = PlaneCondition.Strain)
    {
        int last = wafer.Layers.Count - 1;
        for (int i = 0; i <= last; i++)
        {
            string label = i == last && wafer.CrackedLayer == last ? "substrate" : Invariant($"layer {i + 1}");
            string role = i == wafer.CrackedLayer && i != last ? " (the wafer)" : string.Empty;
            report.Add(Invariant($"layer_{i + 1}"), label + role, Describe(spec, wafer, i, plane));
        }

        report.AddLast("support", wafer.Support == SupportCondition.Free ? null : "support", WaferSettings.Name(wafer.Support));
        report.AddLine("uncracked stack", wafer.Uncracked == UncrackedCondition.Plate ? "a plate" : null);
        report.AddDetail("layers", ToJson(spec, wafer, plane));
    }

    public static void AddWarnings(this Report report, List<string> warnings)
    {
        warnings.ForEach(warning => report.AddLine("WARNING", warning));
        report.AddLast("warnings", null, warnings.Count > 0 ? string.Join(" | ", warnings) : null);
    }

    public static JsonArray ToJson(StackSpec spec, Wafer wafer, PlaneCondition plane = PlaneCondition.Strain) =>
        new([.. Enumerable.Range(0, wafer.Layers.Count).Select(i => ToJson(spec, wafer, i, plane))]);

    /// <summary>Drops the last bit that a change of unit leaves, so that 6 um does not come back as 5.999999999999999.</summary>
    public static double Scaled(double value) =>
        double.IsFinite(value) ? double.Parse(Invariant($"{value:G15}"), CultureInfo.InvariantCulture) + 0.0 : value;

    /// <summary>A material's name, and how it lies to the crack.</summary>
    public static string Title(Material material) => material.Name
        + (material.Offcut is { } offcut ? Invariant($" {offcut.AngleDeg:G6} deg off toward {offcut.Toward}") : null)
        + (Along(material) is { } direction ? $" along {direction}" : null)
        + (material.Anisotropy?.FibreAngleDeg is { } angle and not 0 ? Invariant($" at {angle:G6} deg") : null);

    private static string? Along(Material material) =>
        material.Anisotropy?.Direction is { } direction ? MainDirection.NameOf(direction, material) : null;

    private static string Describe(StackSpec spec, Wafer wafer, int index, PlaneCondition plane)
    {
        WaferLayer layer = wafer.Layers[index];
        Material material = layer.Material;
        string size = double.IsInfinity(layer.Thickness) ? "inf" : Invariant($"{layer.Thickness * 1e6:G6} um");
        string stiffness = spec.Layers[index].IsPlaneOnly
            ? Invariant($"1/S11 {material.YoungsModulus / 1e9:G4} GPa")
            : Invariant($"E {material.YoungsModulus / 1e9:G4} GPa, nu {material.PoissonsRatio:G3}");
        string kind = material.Anisotropy is null ? string.Empty : "anisotropic, ";
        string Stress(double added) => Invariant($"{(layer.Stress + added) / 1e6:G6}")
            + (layer.StressBottom is { } bottom ? Invariant($" to {(bottom + added) / 1e6:G6}") : null);

        double thermal = wafer.ThermalStress(index, plane);
        string over = layer.TemperatureChange is { } own ? Invariant($" over {own:G6} K") : string.Empty;
        string parts =
            thermal == 0 ? string.Empty : Invariant($" in total ({Stress(0)} deposited, {thermal / 1e6:G6} thermal{over})");
        string extras = string.Concat(
            spec.Layers[index].Extras.Where(extra => extra.Text.Length > 0).Select(extra => $", {extra.Column} {extra.Text}"));
        return $"{Title(material)}, {size}, {kind}{stiffness}, stress {Stress(thermal)} MPa{parts}{extras}";
    }

    private static JsonObject ToJson(StackSpec spec, Wafer wafer, int index, PlaneCondition plane)
    {
        (Material material, double thickness, double deposited) = wafer.Layers[index];
        double thermal = wafer.ThermalStress(index, plane);
        JsonObject json = new()
        {
            ["material"] = material.Name,
            ["thickness_um"] = Json.Number(Scaled(thickness * 1e6)),
            ["E_GPa"] = Scaled(material.YoungsModulus / 1e9),
            ["nu"] = material.PoissonsRatio,
            ["stress_MPa"] = Scaled((deposited + thermal) / 1e6),
        };
        foreach ((string column, string text) in spec.Layers[index].Extras)
        {
            string name = column;
            while (!json.TryAdd(name, text))
            {
                name = "input_" + name;
            }
        }

        json.TryAdd("deposited_stress_MPa", Scaled(deposited / 1e6));
        json.TryAdd("thermal_stress_MPa", Scaled(thermal / 1e6));
        json.TryAdd("anisotropic", material.Anisotropy is not null);
        json.TryAdd("along", Along(material));
        json.TryAdd(
            "stress_bottom_MPa", wafer.Layers[index].StressBottom is { } bottom ? Scaled((bottom + thermal) / 1e6) : null);
        json.TryAdd("temperature_change_K", wafer.Layers[index].TemperatureChange ?? wafer.TemperatureChange);
        json.TryAdd("ply_angle_deg", material.Anisotropy?.FibreAngleDeg);
        json.TryAdd("offcut_deg", material.Offcut?.AngleDeg);
        json.TryAdd("toward", material.Offcut?.Toward.ToString());
        return json;
    }
}
