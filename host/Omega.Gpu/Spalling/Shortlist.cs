namespace Omega.Gpu.Spalling;

/// <summary>
/// The layers and interfaces at which cracks are tried. One crack costs time in step with the layers, so a stack of many
/// is tried only at a fixed number of places, chosen where a crack is likely.
/// </summary>
internal static class Shortlist
{
    /// <summary>Up to this many layers, every one is tried.</summary>
    public const int MostLayersTriedWhole = 64;

    private const int Chosen = 3;

    // Two rounds of this many narrow 1,024 layers down to two neighbours.
    private const int Probes = 33;

    public static bool IsPartial(Wafer wafer) => wafer.Layers.Count > MostLayersTriedWhole;

    public static ModelWarning Warning { get; } = new(
        ModelWarningKind.Unsolved,
        Invariant($"with over {MostLayersTriedWhole} layers, other steady depths are sought only ")
        + "in the thickest layers and where K_II first changes sign, and only the interfaces nearest to peeling "
        + "are listed");

    /// <summary>
    /// The layer that is to crack, the thickest ones, and the two between which K_II first falls through zero.
    /// </summary>
    public static int[] Layers(StressedStack stack, DepthFinder finder)
    {
        IEnumerable<int> all = Enumerable.Range(0, stack.Layers.Length);
        if (!IsPartial(stack.Wafer))
        {
            return [.. all];
        }

        IEnumerable<int> thickest = all.OrderByDescending(layer => stack.Layers[layer].Thickness).Take(Chosen);
        return [.. thickest.Append(stack.Wafer.CrackedLayer).Union(AroundFirstRoot(stack, finder)).Order()];
    }

    /// <summary>
    /// The layer above each interface: that on the layer to crack, and those where beam theory's G comes nearest to the
    /// toughness, with and without the pull.
    /// </summary>
    public static int[] Interfaces(StressedStack stack, double pull)
    {
        Wafer wafer = stack.Wafer;
        IEnumerable<int> all = Enumerable.Range(0, wafer.CrackedLayer);
        if (!IsPartial(wafer))
        {
            return [.. all];
        }

        IEnumerable<int> Nearest(double moment)
        {
            double[] rates = EnergyReleaseRates(stack, moment);
            return all.OrderByDescending(i => (rates[i] / wafer.Layers[i].InterfaceToughness, rates[i])).Take(Chosen);
        }

        return [.. all.TakeLast(1).Union(Nearest(0)).Union(Nearest(pull)).Order()];
    }

    /// <summary>G beneath each layer but the last: the energy that the released loads store in the two arms.</summary>
    public static double[] EnergyReleaseRates(StressedStack stack, double pull)
    {
        ReadOnlySpan<StressedLayer> layers = stack.Stressed;
        double[] rates = new double[layers.Length - 1];
        Resultants Released(int above) => stack.LoadsAt(stack.TopOf(above + 1)).Plus(pull).OnUpperArm;

        PlateSection upper = default, lower = default;
        for (int i = 0; i < rates.Length; i++)
        {
            upper = upper.Lowered(layers[i].Thickness) + PlateSection.Of(layers[i], layers[i].Thickness);
            rates[i] = upper.Energy(Released(i), FreeParts.PlaneStrain);
        }

        for (int i = rates.Length; i > 0 && double.IsFinite(layers[^1].Thickness); i--)
        {
            lower = lower.Lowered(-layers[i].Thickness) + PlateSection.Of(layers[i], 0);
            rates[i - 1] += lower.Energy(Released(i - 1), FreeParts.PlaneStrain.On(stack.Support));
        }

        return rates;
    }

    // Tries cracks in the middles of evenly spaced layers, and then of those between the first two that attract.
    private static int[] AroundFirstRoot(StressedStack stack, DepthFinder finder)
    {
        int[] between = [.. Enumerable.Range(0, stack.Layers.Length).Where(layer => DepthScan.HasRoom(stack, layer))];
        while (between.Length > 2)
        {
            int count = Math.Min(Probes, between.Length);
            int[] probed = [.. Enumerable.Range(0, count).Select(i => i * (between.Length - 1) / (count - 1))];
            ScanPoint[] points = Array.ConvertAll(probed, i => DepthScan.Middle(stack, between[i]));
            TipField[] fields = [.. points.Zip(finder.Respond(stack, points), stack.FieldAt)];
            int below = Enumerable.Range(1, count - 1).FirstOrDefault(i => TipField.Attract(fields[i - 1], fields[i]));
            between = below == 0 ? [] : between[probed[below - 1]..(probed[below] + 1)];
        }

        return between;
    }
}
