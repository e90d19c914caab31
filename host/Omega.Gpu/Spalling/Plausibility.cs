namespace Omega.Gpu.Spalling;

/// <summary>Values that can be solved for, but that point to a slip in a unit or a layer.</summary>
internal static class Plausibility
{
    public static IEnumerable<string> Warnings(Wafer wafer)
    {
        for (int i = 0; i < wafer.Layers.Count; i++)
        {
            WaferLayer layer = wafer.Layers[i];
            string?[] doubts =
            [
                Modulus(layer.Material),
                Stress(wafer.TotalStress(i), layer.Material),
                Thickness(layer.Thickness),
                Expansion(layer.Material),
                Toughness(layer),
                ExpansionRange(wafer, i),
            ];
            foreach (string? doubt in doubts)
            {
                if (doubt is not null)
                {
                    yield return Invariant($"layer {i + 1} ({layer.Material.Name}): {doubt}");
                }
            }
        }

        if (Math.Abs(wafer.TemperatureChange) > 4000)
        {
            yield return Invariant($"no material stays solid over a temperature change of {wafer.TemperatureChange:G4} K");
        }
    }

    private static string? Modulus(Material material)
    {
        double e = material.YoungsModulus;
        if (e is > 1.3e12 or < 1e3)
        {
            return Invariant($"no material has E = {e / 1e9:G4} GPa (diamond has about 1100); check the unit");
        }

        // Porous and plated films are softer than the bulk, but not by this much.
        return Material.Find(material.Name) is { YoungsModulus: var usual } && (e > 20 * usual || e < usual / 20)
            ? Invariant($"E = {e / 1e9:G4} GPa is far from this material's {usual / 1e9:G4} GPa; check the unit")
            : null;
    }

    // Stiff solids fail at a few percent of strain; rubbers go much further.
    private static string? Stress(double stress, Material material)
    {
        double e = material.YoungsModulus;
        double most = e > 2e10 ? Math.Min(0.05 * e, 1.5e10) : Math.Min(e, 1e9);
        return Math.Abs(stress) > most
            ? Invariant(
                $"no such material bears a stress of {stress / 1e9:G3} GPa; check the unit, and which layer is the stressor")
            : stress != 0 && Math.Abs(stress) < 1e-7 * e && Math.Abs(stress) < 1e4
            ? Invariant($"a stress of {stress:G3} Pa is too small to measure; check the unit")
            : null;
    }

    private static string? Thickness(double thickness) =>
        thickness < 1e-10 ? Invariant($"{thickness * 1e9:G3} nm is thinner than an atom; check the unit")
        : thickness is > 1 and < double.PositiveInfinity ? Invariant($"no wafer or film is {thickness:G3} m thick; check the unit")
        : null;

    private static string? Expansion(Material material) =>
        material.Expansions is [{ Coefficient: var a }] && a != 0 && Math.Abs(a) is > 1e-3 or < 1e-9
            ? Invariant($"no material expands by {a * 1e6:G3} ppm/K; check the unit")
            : null;

    private static string? Toughness(WaferLayer layer) =>
        layer.Material.Toughness is > 4e8 or < 1e3
            ? Invariant($"no material has a toughness of {layer.Material.Toughness / 1e6:G3} MPa m^0.5; check the unit")
            : layer.InterfaceToughness is > 1e6 or < 1e-3
            ? Invariant($"no interface has a toughness of {layer.InterfaceToughness:G3} J/m^2; check the unit")
            : null;

    private static string? ExpansionRange(Wafer wafer, int layer)
    {
        if (wafer.TemperatureChange == 0)
        {
            return null;
        }

        IEnumerable<ThermalExpansion> used = ThermalMisfit.FiguresUsed(wafer, layer);
        foreach ((double coefficient, double least, double most) in used.Where(figure => figure.Miss(wafer.TemperatureChange) > 0))
        {
            return Invariant(
                $"its expansion of {coefficient * 1e6:G3} ppm/K is for temperature changes of {least} to {most} K, and ")
                + Invariant(
                    $"{Math.Abs(wafer.TemperatureChange):G4} K is outside that range; give the mean expansion over your own");
        }

        return null;
    }
}
