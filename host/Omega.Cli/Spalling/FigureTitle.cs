using Omega.Cli.Figures;
using Omega.Cli.Stacks;

namespace Omega.Cli.Spalling;

/// <summary>States a stack above its figure, so that the figure can be read alone.</summary>
internal static class FigureTitle
{
    private const int MostLayersShown = 8;
    private const int MostStacksShown = 3;

    /// <summary>
    /// The <paramref name="varied"/> layer is shown without the thickness and the stress that the figure varies.
    /// </summary>
    public static string Of(Wafer wafer, int? varied = null) => Describe(wafer, varied, hasSizes: true);

    /// <summary>One stack in full; several by their materials and how they are held.</summary>
    public static string OfMany(IEnumerable<Wafer> wafers)
    {
        Wafer[] all = [.. wafers];
        if (all.Select(wafer => Of(wafer)).Distinct().Take(2).ToArray() is [var only])
        {
            return only;
        }

        string[] kinds = [.. all.Select(wafer => Describe(wafer, varied: null, hasSizes: false)).Distinct()];
        string others = kinds.Length > MostStacksShown ? Invariant($", and {kinds.Length - MostStacksShown} more") : "";
        return string.Join(", and in ", kinds.Take(MostStacksShown)) + others;
    }

    private static string Describe(Wafer wafer, int? varied, bool hasSizes)
    {
        int count = wafer.Layers.Count;
        bool IsShown(int i) =>
            count <= MostLayersShown || i < 3 || i == count - 1 || i == wafer.CrackedLayer || i == varied;

        List<string> layers = [];
        for (int i = 0, hidden = 0; i < count; i++)
        {
            if (IsShown(i))
            {
                layers.AddRange(hidden > 0 ? [Invariant($"{hidden} more")] : []);
                layers.Add(hasSizes ? Layer(wafer.Layers[i], i == varied) : Name(wafer.Layers[i]));
            }

            hidden = IsShown(i) ? 0 : hidden + 1;
        }

        string?[] parts =
        [
            string.Join(" / ", layers),
            wafer.CrackedLayer == count - 1 ? null : $"cracked in {wafer.Title(wafer.CrackedLayer)}",
            WaferSettings.Name(wafer.Support),
            wafer.IsPulled ? "pulled" : null,
            wafer.TemperatureChange == 0 || !hasSizes ? null : $"ΔT {Amount(wafer.TemperatureChange, "K")}",
            wafer.Uncracked == UncrackedCondition.Plate ? "uncracked as a plate" : null,
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    private static string Name(WaferLayer layer) => layer.Name ?? StackReport.Title(layer.Material);

    private static string Layer(WaferLayer layer, bool isVaried)
    {
        string name = Name(layer);
        string size = double.IsInfinity(layer.Thickness) ? "half-space" : Amount(layer.Thickness * 1e6, "µm");
        string stress = layer switch
        {
            { StressBottom: { } bottom } => $", {Amount(layer.Stress / 1e6, "to")} {Amount(bottom / 1e6, "MPa")}",
            { Stress: not 0 } => $", {Amount(layer.Stress / 1e6, "MPa")}",
            _ => string.Empty,
        };
        string change = layer.TemperatureChange is { } own ? $", ΔT {Amount(own, "K")}" : string.Empty;
        return isVaried ? $"{name} stressor{change}" : $"{name}, {size}{stress}{change}";
    }

    // A no-break space keeps the unit on its number's line.
    private static string Amount(double value, string unit) => $"{value.ToString("G4", Markup.Culture)}\u00A0{unit}";
}
