namespace Omega.Gpu.Spalling;

/// <summary>Values that can be solved for, but that point to a slip in a unit or a layer.</summary>
internal static class Plausibility
{
    public static IEnumerable<string> Warnings(Wafer wafer)
    {
        bool isThermal = wafer.HasTemperatureChange;
        (ThermalExpansion, double)?[] outOfRange = isThermal ? ThermalMisfit.OutOfRange(wafer) : [];
        HashSet<(string, string)> told = [];
        for (int i = 0; i < wafer.Layers.Count; i++)
        {
            WaferLayer layer = wafer.Layers[i];
            string?[] doubts =
            [
                Modulus(layer.Material),
                Stress(LargestStress(wafer, i), layer.Material),
                Thickness(layer.Thickness),
                Expansion(layer.Material),
                Toughness(layer),
                isThermal ? ExpansionRange(outOfRange[i]) : null,
                isThermal && ThermalMisfit.Expands(wafer, i) ? OneExpansion(layer.Material) : null,
                isThermal ? PlaneOnly(layer.Material) : null,
                TemperatureChange(layer.TemperatureChange ?? 0),
            ];
            foreach (string? doubt in doubts)
            {
                // The plies of a layup, or the layers of a superlattice, are told of once.
                if (doubt is not null && told.Add((layer.Label, doubt)))
                {
                    yield return $"{wafer.Title(i)}: {doubt}";
                }
            }
        }

        string?[] ofTheWhole =
            [TemperatureChange(wafer.TemperatureChange), ChangeOfSubstrate(wafer), isThermal ? SlightBase(wafer) : null];
        foreach (string doubt in ofTheWhole.OfType<string>())
        {
            yield return doubt;
        }
    }

    /// <summary>The same, and what was assumed of each material.</summary>
    public static List<ModelWarning> Judge(Wafer wafer) =>
    [
        .. Warnings(wafer).Select(doubt => new ModelWarning(ModelWarningKind.Input, doubt)),
        .. wafer.Layers
            .SelectMany(layer => layer.Material.Assumptions.Select(assumed => $"{layer.Label}: {assumed}"))
            .Distinct()
            .Select(assumed => new ModelWarning(ModelWarningKind.Assumption, assumed)),
    ];

    /// <summary>The misfit stress at whichever of a layer's faces has more.</summary>
    public static double LargestStress(Wafer wafer, int index)
    {
        WaferLayer layer = wafer.Layers[index];
        double thermal = wafer.ThermalStress(index);
        return double.MaxMagnitude(layer.Stress + thermal, (layer.StressBottom ?? layer.Stress) + thermal);
    }

    private static string? TemperatureChange(double change) =>
        Math.Abs(change) > 4000 ? Invariant($"no material stays solid over a temperature change of {change:G4} K") : null;

    private static string? ChangeOfSubstrate(Wafer wafer)
    {
        int last = wafer.Layers.Count - 1;
        return wafer.CrackedLayer == last && wafer.Layers[last].TemperatureChange is { } own and not 0
            && !Enumerable.Range(0, last).Any(film => wafer.TemperatureChangeOf(film) == own)
            ? $"{wafer.Title(last)}: its own temperature change has no effect, since misfit is measured against "
                + "this layer; give each film the change since it was laid down"
            : null;
    }

    // Under one change of temperature, a free or flat stack does not depend on its base.
    private static string? SlightBase(Wafer wafer)
    {
        bool dependsOnBase = wafer.Support == SupportCondition.Bonded
            || Enumerable.Range(1, wafer.Layers.Count - 1)
                .Any(i => wafer.TemperatureChangeOf(i) != wafer.TemperatureChangeOf(0));
        return dependsOnBase && ThermalMisfit.ShareOfBase(wafer) is < 0.02 and var share
            ? Invariant($"thermal misfit is measured against {wafer.Title(wafer.CrackedLayer)}, which has only ")
                + Invariant($"{100 * share:G2}% of the stack's stiffness; ")
                + "if it is a back layer, leave it out or name the wafer"
            : null;
    }

    private static string? PlaneOnly(Material material) => material.Anisotropy is { Stiffness: null }
        ? "it has only a plane compliance, so its thermal stress takes 1/S11 for E/(1 - nu)"
        : null;

    private static string? OneExpansion(Material material) => material.LacksTransverseExpansion
        ? "it has one expansion coefficient, which is taken for every direction; give expansion1 and expansion2"
        : null;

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

    private static string? ExpansionRange((ThermalExpansion, double)? outOfRange) =>
        outOfRange is var ((coefficient, least, most), change)
            ? Invariant($"its expansion of {coefficient * 1e6:G3} ppm/K is for ")
                + Invariant($"temperature changes of {least} to {most} K, ")
                + Invariant($"and {Math.Abs(change):G4} K is outside that range; give the mean expansion over your own")
            : null;
}
