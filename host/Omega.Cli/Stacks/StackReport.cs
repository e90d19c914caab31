using System.Text.Json.Nodes;
using Omega.Cli.Output;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Stacks;

/// <summary>Shows the stack that was solved, with every constant and whatever else its file held.</summary>
internal static class StackReport
{
    public static void AddLayers(this Report report, StackSpec spec, Wafer wafer)
    {
        for (int i = 0; i < spec.Layers.Length; i++)
        {
            (double thickness, double e, double nu) = wafer.Layers[i];
            string size = double.IsInfinity(thickness) ? "inf" : Invariant($"{thickness * 1e6:G6} um");
            string extras = string.Concat(spec.Layers[i].Extras.Where(extra => extra.Text.Length > 0).Select(extra => $", {extra.Column} {extra.Text}"));
            report.Add(
                Invariant($"layer_{i + 1}"),
                i == wafer.Substrate ? "substrate" : Invariant($"layer {i + 1}"),
                Invariant($"{spec.Layers[i].Name}, {size}, E {e / 1e9:G4} GPa, nu {nu:G3}, stress {wafer.Stresses[i] / 1e6:G6} MPa{extras}"));
        }

        report.AddDetail("layers", ToJson(spec, wafer));
    }

    public static JsonArray ToJson(StackSpec spec, Wafer wafer) =>
    [
        .. spec.Layers.Select((layer, i) =>
        {
            JsonObject json = new()
            {
                ["material"] = layer.Name,
                ["thickness_um"] = Json.Number(Scaled(wafer.Layers[i].Thickness * 1e6)),
                ["E_GPa"] = Scaled(wafer.Layers[i].YoungsModulus / 1e9),
                ["nu"] = wafer.Layers[i].PoissonsRatio,
                ["stress_MPa"] = Scaled(wafer.Stresses[i] / 1e6),
            };
            foreach ((string column, string text) in layer.Extras)
            {
                string name = column;
                while (!json.TryAdd(name, text))
                {
                    name = "input_" + name;
                }
            }

            return json;
        }),
    ];

    /// <summary>Drops the last bit that a change of unit leaves, so that 6 um does not come back as 5.999999999999999.</summary>
    public static double Scaled(double value) => double.IsFinite(value) ? double.Parse(Invariant($"{value:G15}"), System.Globalization.CultureInfo.InvariantCulture) : value;
}
