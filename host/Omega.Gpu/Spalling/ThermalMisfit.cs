namespace Omega.Gpu.Spalling;

/// <summary>The misfit that a change of temperature leaves between each layer and the bottom one.</summary>
internal static class ThermalMisfit
{
    public static double Stress(Wafer wafer, int layer)
    {
        if (wafer.TemperatureChange == 0 || layer == wafer.Layers.Count - 1)
        {
            return 0;
        }

        (ThermalExpansion film, ThermalExpansion bottom) = Expansions(wafer, layer);
        return -BiaxialModulus(wafer.Layers[layer]) * (film.Coefficient - bottom.Coefficient) * wafer.TemperatureChange;
    }

    public static (ThermalExpansion Film, ThermalExpansion Bottom) Expansions(Wafer wafer, int layer)
    {
        Material film = wafer.Layers[layer].Material, bottom = wafer.Layers[^1].Material;
        Material? unknown = film.Expansions.Count == 0 ? film : bottom.Expansions.Count == 0 ? bottom : null;
        return unknown is null
            ? ThermalExpansion.Pair(film, bottom, wafer.TemperatureChange)
            : throw new ArgumentException($"a temperature change needs the expansion coefficient of {unknown.Name}");
    }

    // The stress along the crack for a unit strain in both directions of the plane: Q11 + Q13.
    // Q11 is the plane-strain modulus, and E = Q11 − ν Q13 gives Q13.
    private static double BiaxialModulus(WaferLayer layer)
    {
        double e = layer.Material.YoungsModulus, nu = layer.Material.PoissonsRatio;
        if (layer.Material.Anisotropy is null || Math.Abs(nu) < 1e-6)
        {
            return e / (1 - nu);
        }

        double along = layer.Elastic.PlaneModulus(PlaneCondition.Strain);
        return along + ((along - e) / nu);
    }
}
