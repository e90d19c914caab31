namespace Omega.Gpu.Spalling;

/// <summary>
/// The misfit that a change of temperature leaves between each layer and the stack's base: its wafer, and any carrier.
/// The choice matters, because in plane strain a misfit that all layers share is not free of stress where their ν differ.
/// </summary>
internal static class ThermalMisfit
{
    // A layer under this share of the stiffness follows the others, as a back oxide does.
    private const double Slight = 0.1;

    public static double Stress(Wafer wafer, int layer)
    {
        if (wafer.TemperatureChange == 0)
        {
            return 0;
        }

        Span<double> shares = stackalloc double[wafer.Layers.Count];
        WriteShares(wafer, shares);
        double misfit = 0;
        for (int other = 0; other < shares.Length; other++)
        {
            if (other != layer && shares[other] > 0)
            {
                (ThermalExpansion own, ThermalExpansion ofBase) = Expansions(wafer, layer, other);
                misfit += shares[other] * (own.Coefficient - ofBase.Coefficient);
            }
        }

        return misfit == 0 ? 0 : -BiaxialModulus(wafer.Layers[layer]) * misfit * wafer.TemperatureChange;
    }

    /// <summary>Each of a layer's own figures that enters some layer's stress.</summary>
    public static IEnumerable<ThermalExpansion> FiguresUsed(Wafer wafer, int layer)
    {
        double[] shares = new double[wafer.Layers.Count];
        WriteShares(wafer, shares);
        for (int other = 0; other < shares.Length; other++)
        {
            if (other != layer && shares[other] > 0)
            {
                yield return Expansions(wafer, layer, other).Film;
            }

            if (other != layer && shares[layer] > 0)
            {
                yield return Expansions(wafer, other, layer).Base;
            }
        }
    }

    private static (ThermalExpansion Film, ThermalExpansion Base) Expansions(Wafer wafer, int layer, int ofBase)
    {
        Material film = wafer.Layers[layer].Material, below = wafer.Layers[ofBase].Material;
        Material? unknown = film.Expansions.Count == 0 ? film : below.Expansions.Count == 0 ? below : null;
        return unknown is null
            ? ThermalExpansion.Pair(film, below, wafer.TemperatureChange)
            : throw new ArgumentException($"a temperature change needs the expansion coefficient of {unknown.Name}");
    }

    // Each layer's share in the base's expansion, by its stiffness.
    private static void WriteShares(Wafer wafer, Span<double> shares)
    {
        shares.Clear();
        if (double.IsInfinity(wafer.Layers[^1].Thickness))
        {
            shares[^1] = 1;
            return;
        }

        // The base starts at the layer that is to crack, or higher at a film's substrate that outweighs all beneath it.
        double beneath = 0, largest = 0;
        for (int layer = shares.Length - 1; layer >= Math.Min(1, wafer.CrackedLayer); layer--)
        {
            double stiffness = BiaxialModulus(wafer.Layers[layer]) * wafer.Layers[layer].Thickness;
            if (layer >= wafer.CrackedLayer || Slight * stiffness > beneath)
            {
                (shares[layer], largest) = (stiffness, Math.Max(largest, stiffness));
            }

            beneath += stiffness;
        }

        double total = 0;
        foreach (ref double share in shares)
        {
            share = share < Slight * largest ? 0 : share;
            total += share;
        }

        foreach (ref double share in shares)
        {
            share /= total;
        }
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
