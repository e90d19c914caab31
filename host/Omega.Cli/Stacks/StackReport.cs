using System.Globalization;
using System.Text.Json.Nodes;
using Omega.Cli.Output;

namespace Omega.Cli.Stacks;

/// <summary>Shows the stack that was solved, with every constant and whatever else its file held.</summary>
internal static class StackReport
{
    /// <summary>The layers, the support and the warnings.</summary>
    public static void AddLayers(this Report report, StackSpec spec, Wafer wafer)
    {
        report.AddStack(spec, wafer);
        report.AddWarnings(spec.Warnings(wafer));
    }

    public static void AddStack(this Report report, StackSpec spec, Wafer wafer)
    {
        int last = wafer.Layers.Count - 1;
        for (int i = 0; i <= last; i++)
        {
            string label = i == last && wafer.CrackedLayer == last ? "substrate" : Invariant($"layer {i + 1}");
            string role = i == wafer.CrackedLayer && i != last ? " (the wafer)" : string.Empty;
            report.Add(Invariant($"layer_{i + 1}"), label + role, Describe(spec, wafer, i));
        }

        report.AddLast("support", wafer.Support == SupportCondition.Free ? null : "support", WaferSettings.Name(wafer.Support));
        report.AddDetail("layers", ToJson(spec, wafer));
    }

    public static void AddWarnings(this Report report, List<string> warnings)
    {
        warnings.ForEach(warning => report.AddLine("WARNING", warning));
        report.AddLast("warnings", null, warnings.Count > 0 ? string.Join(" | ", warnings) : null);
    }

    public static JsonArray ToJson(StackSpec spec, Wafer wafer) =>
        [.. Enumerable.Range(0, wafer.Layers.Count).Select(i => ToJson(spec, wafer, i))];

    /// <summary>Drops the last bit that a change of unit leaves, so that 6 um does not come back as 5.999999999999999.</summary>
    public static double Scaled(double value) =>
        double.IsFinite(value) ? double.Parse(Invariant($"{value:G15}"), CultureInfo.InvariantCulture) + 0.0 : value;

    /// <summary>A material's name, and the crack's direction in it if it has one.</summary>
    public static string Title(Material material) =>
        material.Anisotropy?.Direction is { } direction ? $"{material.Name} along {Label(direction, material)}" : material.Name;

    /// <summary>A direction as people type it. On a cube face, where equivalent ones all agree, that is 100 or 110.</summary>
    public static string Label(MillerIndices direction, Material material)
    {
        static string Family(MillerIndices? indices) =>
            string.Concat($"{indices}".Where(char.IsAsciiDigit).OrderDescending());

        return Family(material.Surface) == "100" && Family(direction) is "100" or "110" ? Family(direction) : direction.ToString();
    }

    private static string Describe(StackSpec spec, Wafer wafer, int index)
    {
        (Material material, double thickness, double deposited) = wafer.Layers[index];
        string size = double.IsInfinity(thickness) ? "inf" : Invariant($"{thickness * 1e6:G6} um");
        string stiffness = spec.Layers[index].IsPlaneOnly
            ? Invariant($"1/S11 {material.YoungsModulus / 1e9:G4} GPa")
            : Invariant($"E {material.YoungsModulus / 1e9:G4} GPa, nu {material.PoissonsRatio:G3}");
        string kind = material.Anisotropy is null ? string.Empty : "anisotropic, ";
        string parts = wafer.ThermalStress(index) is not 0 and var thermal
            ? Invariant($" in total ({deposited / 1e6:G6} deposited, {thermal / 1e6:G6} thermal)")
            : string.Empty;
        string extras = string.Concat(
            spec.Layers[index].Extras.Where(extra => extra.Text.Length > 0).Select(extra => $", {extra.Column} {extra.Text}"));
        return Invariant(
            $"{Title(material)}, {size}, {kind}{stiffness}, stress {wafer.TotalStress(index) / 1e6:G6} MPa{parts}{extras}");
    }

    private static JsonObject ToJson(StackSpec spec, Wafer wafer, int index)
    {
        (Material material, double thickness, double deposited) = wafer.Layers[index];
        JsonObject json = new()
        {
            ["material"] = material.Name,
            ["thickness_um"] = Json.Number(Scaled(thickness * 1e6)),
            ["E_GPa"] = Scaled(material.YoungsModulus / 1e9),
            ["nu"] = material.PoissonsRatio,
            ["stress_MPa"] = Scaled(wafer.TotalStress(index) / 1e6),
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
        json.TryAdd("thermal_stress_MPa", Scaled(wafer.ThermalStress(index) / 1e6));
        json.TryAdd("anisotropic", material.Anisotropy is not null);
        json.TryAdd("along", material.Anisotropy?.Direction is { } direction ? Label(direction, material) : null);
        return json;
    }
}
