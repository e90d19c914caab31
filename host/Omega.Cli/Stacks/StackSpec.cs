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
        if (Settings.Shape is { } shape && layers[Stressor.Require()] is var stressed
            && stressed.Nominal is { Stress: not 0 } or { StressBottom: not (null or 0) })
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

    /// <summary>A line for each column or default that is not used, and for each thing that was assumed.</summary>
    public IReadOnlyList<string> UnusedColumns
    {
        get => [.. field, .. Assumptions()];
        init;
    } = [];

    /// <summary>The index of the substrate, or of the first ply of its layup.</summary>
    public int SubstrateLayer => Array.FindIndex(Layers, layer => layer.Given == Layers[^1].Given);

    public bool HasTolerance => Layers.Any(layer => layer.Given.HasTolerance) || Settings.HasTolerance;

    /// <summary>The index of a ply, counted from 1 at the top. Other layers do not count, unless there is no ply.</summary>
    /// <param name="number">Its number, as it was typed.</param>
    /// <param name="option">The option that gave it.</param>
    public int LayerOfPly(string number, string option)
    {
        int[] all = [.. Enumerable.Range(0, Layers.Length)];
        int[] plies = Array.FindAll(all, layer => Layers[layer].Nominal.Material.Anisotropy?.FibreAngleDeg is not null);

        // The bottom layer has nothing beneath it.
        int[] counted = Array.FindAll(plies.Length > 0 ? plies : all, layer => layer < Layers.Length - 1);
        InputException.ThrowIfProblem(counted.Length == 0 ? $"{option} needs a ply with another layer beneath it" : null);
        return counted[Input.Numbers.ParseInteger(number, option, 1, counted.Length) - 1];
    }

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
            layers[i] =
                Layers[i].WithLoads(layers[i], draw) with { InterfaceToughness = layers[i].InterfaceToughness ?? adhesion };
        }

        double change = temperatureChange?.Drawn(draw) ?? 0;
        bool isThermal = temperatureChange is not null || Array.Exists(layers, layer => layer.TemperatureChange is not null);
        for (int i = 0; isThermal && i < layers.Length; i++)
        {
            layers[i] = Layers[i].WithExpansions(layers[i], draw);
        }

        return new(layers)
        {
            CrackedLayer = Settings.CrackedLayer,
            Support = Settings.Support,
            IsPulled = Settings.IsPulled,
            TemperatureChange = change,
            Uncracked = Settings.Uncracked,
        };
    }

    // Hundreds of plies may share one.
    private IEnumerable<string> Assumptions() => Layers
        .SelectMany(layer => layer.Assumptions.Select(line => (layer.Place, Line: line)))
        .Distinct()
        .GroupBy(each => each.Line, each => each.Place)
        .Select(places => places.Count() == 1
            ? $"{places.First()}: {places.Key}"
            : Invariant($"{places.First()} and {places.Count() - 1} more: {places.Key}"));

    private void CheckLayers()
    {
        if (Array.Find(Layers[..^1], layer => double.IsInfinity(layer.Nominal.Thickness)) is { } endless)
        {
            throw new InputException($"{endless.Place}: only the last layer, the substrate, can have the thickness inf");
        }

        bool Changes(LayerSpec layer) => (layer.Nominal.TemperatureChange ?? temperatureChange?.Value ?? 0) != 0;
        if (Array.Find(Layers, layer => Changes(layer) && layer.Nominal.Material.Expansions.Count == 0) is { } unknown)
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
