namespace Omega.Gpu.Spalling;

/// <summary>
/// The strain (a − a_base) ΔT by which each layer outgrows the base: the layer that is to crack and all beneath it,
/// weighed by stiffness. Under one change of temperature, a free or flat plate does not depend on that choice.
/// A bonded support, and a film with a change of its own, take the base's expansion.
/// </summary>
internal static class ThermalMisfit
{
    /// <exception cref="ArgumentException">An expansion coefficient is not known.</exception>
    public static InPlane[] Strains(Wafer wafer)
    {
        if (Problem(wafer) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        InPlane[] strains = new InPlane[wafer.Layers.Count];
        List<(Material Material, double Share)> parts = BaseOf(wafer);
        for (int i = 0; i < strains.Length; i++)
        {
            (Material own, double change) = (wafer.Layers[i].Material, wafer.TemperatureChangeOf(i));
            for (int j = 0; change != 0 && j < parts.Count; j++)
            {
                (ThermalExpansion film, ThermalExpansion below) = ThermalExpansion.Pair(own, parts[j].Material, change);
                strains[i] += parts[j].Share * change * (Expansion(own, film) - Expansion(parts[j].Material, below));
            }
        }

        return strains;
    }

    /// <summary>Names the first layer that lacks an expansion coefficient which is needed.</summary>
    public static string? Problem(Wafer wafer)
    {
        for (int i = wafer.HasTemperatureChange ? 0 : wafer.Layers.Count; i < wafer.Layers.Count; i++)
        {
            if (wafer.Layers[i].Material is { Expansions.Count: 0 } unknown && Expands(wafer, i))
            {
                return Invariant($"layer {i + 1}: a temperature change needs the expansion coefficient of {unknown.Name}");
            }
        }

        return null;
    }

    /// <summary>Whether a layer's expansion enters the misfit of a wafer that has some change of temperature.</summary>
    public static bool Expands(Wafer wafer, int layer) =>
        wafer.TemperatureChangeOf(layer) != 0 || layer >= TopOfBase(wafer);

    /// <summary>
    /// For each layer, a figure of its own that is used outside its range, and the change that it is used for.
    /// </summary>
    public static (ThermalExpansion Figure, double Change)?[] OutOfRange(Wafer wafer)
    {
        var found = new (ThermalExpansion, double)?[wafer.Layers.Count];
        int[] lowest =
            [.. Enumerable.Range(0, found.Length).Skip(TopOfBase(wafer)).DistinctBy(j => wafer.Layers[j].Material)];
        for (int i = 0; i < found.Length; i++)
        {
            double change = wafer.TemperatureChangeOf(i);
            foreach (int j in lowest.Where(j => j != i && change != 0))
            {
                (ThermalExpansion film, ThermalExpansion below) =
                    ThermalExpansion.Pair(wafer.Layers[i].Material, wafer.Layers[j].Material, change);
                found[i] ??= film.Miss(change) > 0 ? (film, change) : null;
                found[j] ??= below.Miss(change) > 0 ? (below, change) : null;
            }
        }

        return found;
    }

    /// <summary>The base's share of the whole stack's stiffness.</summary>
    public static double ShareOfBase(Wafer wafer) => double.IsInfinity(wafer.Layers[^1].Thickness)
        ? 1
        : wafer.Layers.Skip(TopOfBase(wafer)).Sum(Stiffness) / wafer.Layers.Sum(Stiffness);

    private static double Stiffness(WaferLayer layer) =>
        PlateStiffness.Of(layer.Elastic, PlaneCondition.Strain).Biaxial * layer.Thickness;

    private static InPlane Expansion(Material material, ThermalExpansion figure)
    {
        (double xx, double zz, double xz) = material.InPlaneExpansion(figure);
        return new(xx, zz, xz);
    }

    private static int TopOfBase(Wafer wafer) => double.IsInfinity(wafer.Layers[^1].Thickness)
        ? wafer.Layers.Count - 1
        : Math.Clamp(wafer.CrackedLayer, 0, wafer.Layers.Count - 1);

    // Each material is listed once, so that a superlattice costs no more than its two materials.
    private static List<(Material, double)> BaseOf(Wafer wafer)
    {
        int top = TopOfBase(wafer);
        if (top == wafer.Layers.Count - 1)
        {
            return [(wafer.Layers[top].Material, 1)];
        }

        WaferLayer[] layers = [.. wafer.Layers.Skip(top)];
        double total = layers.Sum(Stiffness);
        return [.. layers.GroupBy(layer => layer.Material, (material, alike) => (material, alike.Sum(Stiffness) / total))];
    }
}
