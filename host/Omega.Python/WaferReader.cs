namespace Omega.Python;

/// <summary>A request's layers, with a layup's plies each as a layer, and how they are held.</summary>
internal static class WaferReader
{
    // A block's wafers, with their answers, then take some tens of megabytes.
    private const int LayersPerBlock = 1 << 15;

    /// <summary>Each case's wafer, and how many to hold at once.</summary>
    public static (Varying<Wafer> Wafers, int BlockSize) Read(Job job)
    {
        Fields stack = job.Request.Child("stack");
        (Varying<WaferLayer[]> Plies, int Count)[] layers =
            Array.ConvertAll(stack.Children("layers"), layer => Plies(job, layer));
        int cracked = layers[..(stack.Integer("cracked_layer") ?? 0)].Sum(layer => layer.Count);
        SupportCondition support = stack.Choice(
            "support", ("free", SupportCondition.Free), ("flat", SupportCondition.Flat), ("bonded", SupportCondition.Bonded));
        UncrackedCondition uncracked =
            stack.Choice("uncracked", ("plane-strain", UncrackedCondition.PlaneStrain), ("plate", UncrackedCondition.Plate));
        Values change = stack.Required("temperature_change");
        bool isPulled = stack.Flag("pull");

        Wafer Build(long i) => new([.. layers.SelectMany(layer => layer.Plies[i])])
        {
            CrackedLayer = cracked,
            Support = support,
            Uncracked = uncracked,
            IsPulled = isPulled,
            TemperatureChange = change[i],
        };
        ulong axes = layers.Aggregate(stack.Axes, (all, layer) => all | layer.Plies.Axes);
        return (new(job, axes, Build), Math.Max(1, LayersPerBlock / layers.Sum(layer => layer.Count)));
    }

    private static (Varying<WaferLayer[]> Plies, int Count) Plies(Job job, Fields layer)
    {
        Varying<Material> material = MaterialReader.Read(job, layer);
        IReadOnlyList<double>? layup = layer.Text("layup") is { } notation ? Layup.Parse(notation) : null;
        Varying<Material[]> turned =
            new(job, material.Axes, i => layup is null ? [material[i]] : [.. layup.Select(material[i].Turned)]);
        Values thickness = layer.Required("thickness"), stress = layer.Required("stress");
        Values? bottom = layer.Optional("stress_bottom"), change = layer.Optional("temperature_change");
        Values? toughness = layer.Optional("interface_toughness");
        string? name = layer.Text("name");

        WaferLayer[] Build(long i) => Array.ConvertAll(turned[i], ply => new WaferLayer(ply, thickness.Unchecked(i), stress[i])
        {
            StressBottom = bottom?[i],
            TemperatureChange = change?[i],
            InterfaceToughness = toughness?[i],
            Name = name,
        });
        return (new(job, layer.Axes | material.Axes, Build), layup?.Count ?? 1);
    }
}
