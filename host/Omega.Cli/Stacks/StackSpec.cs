namespace Omega.Cli.Stacks;

/// <summary>A whole stack as the user gave it, tolerances included. It has been checked.</summary>
internal sealed class StackSpec
{
    private readonly Quantity? temperatureChange;
    private readonly Quantity? toughness;

    /// <param name="layers">Top first.</param>
    /// <param name="settings">What was said of the whole wafer.</param>
    public StackSpec(LayerSpec[] layers, Given settings)
    {
        Layers = layers;
        Settings = new(settings, layers.Length);
        temperatureChange = Settings[WaferProperty.TemperatureChange];
        toughness = Settings[WaferProperty.Toughness] ?? layers[Settings.CrackedLayer].Given[LayerProperty.Toughness];
        CheckLayers();
        Wafer stated = Stated(Quantity.Nominal);
        InputException.ThrowIfProblem(stated.Problem);
        Stressor = StressorChoice.Of(stated, Settings);
        if (Settings.Shape is { } shape && layers[Stressor.Require()] is { Stress.Value: not 0 } stressed)
        {
            throw new InputException(
                $"{stressed.Place}: this layer has a stress, and {shape.Name} would set another; "
                + "give one, or name the layer with --stressor");
        }

        try
        {
            Nominal = Realise(Quantity.Nominal);
        }
        catch (ArgumentException refusal)
        {
            throw new InputException($"{Settings.Shape?.Name}: {refusal.Message}");
        }
    }

    public LayerSpec[] Layers { get; }

    public WaferSettings Settings { get; }

    public StressorChoice Stressor { get; }

    public Wafer Nominal { get; }

    /// <summary>A line for each of the stack's columns or defaults that is not used.</summary>
    public IReadOnlyList<string> UnusedColumns { get; init; } = [];

    public bool HasTolerance => Layers.Any(layer => layer.Given.HasTolerance) || Settings.HasTolerance;

    /// <summary>One wafer. Each value is drawn once, and the order of the draws is what a seed stands for.</summary>
    public Wafer Realise(Draw draw)
    {
        Wafer wafer = Stated(draw);
        if (Settings.Shape is not null)
        {
            wafer = wafer.WithCurvature(Stressor.Layer, Settings.MeasuredCurvature(draw));
        }

        WaferLayer cracked = wafer.Layers[wafer.CrackedLayer];
        return toughness is { } own
            ? wafer.WithLayer(wafer.CrackedLayer, cracked with { Material = cracked.Material with { Toughness = own.Drawn(draw) } })
            : wafer;
    }

    // The wafer before a measured shape sets its stressor's stress.
    private Wafer Stated(Draw draw)
    {
        WaferLayer[] layers = new WaferLayer[Layers.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            layers[i] = Layers[i].Realise(draw);
        }

        double? adhesion = Settings[WaferProperty.InterfaceToughness]?.Value;
        for (int i = 0; i < layers.Length; i++)
        {
            double stress = Layers[i].Stress.Drawn(draw);
            layers[i] = layers[i] with { Stress = stress, InterfaceToughness = layers[i].InterfaceToughness ?? adhesion };
        }

        double change = temperatureChange?.Drawn(draw) ?? 0;
        for (int i = 0; temperatureChange is not null && i < layers.Length; i++)
        {
            if (Layers[i].Given[LayerProperty.Expansion] is { Spread: > 0 } expansion)
            {
                layers[i] = layers[i] with { Material = layers[i].Material with { Expansions = [new(expansion.Drawn(draw))] } };
            }
        }

        return new(layers)
        {
            CrackedLayer = Settings.CrackedLayer,
            Support = Settings.Support,
            IsPulled = Settings.IsPulled,
            TemperatureChange = change,
        };
    }

    private void CheckLayers()
    {
        if (Array.Find(Layers[..^1], layer => double.IsInfinity(layer.Nominal.Thickness)) is { } endless)
        {
            throw new InputException($"{endless.Place}: only the last layer, the substrate, can have the thickness inf");
        }

        if (temperatureChange is not null && Array.Find(Layers, layer => layer.Nominal.Material.Expansions.Count == 0) is { } unknown)
        {
            throw new InputException($"{unknown.Place}: a temperature change needs this layer's expansion coefficient");
        }

        if (Layers[^1].Nominal.InterfaceToughness is not null)
        {
            throw new InputException(
                $"{Layers[^1].Place}: Gc is for the interface beneath a layer, and the last has none; give it to the film above");
        }
    }
}
