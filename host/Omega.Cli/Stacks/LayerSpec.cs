namespace Omega.Cli.Stacks;

/// <summary>A layer as the user gave it, tolerances included. It has been checked.</summary>
internal sealed class LayerSpec
{
    private readonly LayerMaterial material;
    private readonly Quantity thickness;

    private LayerSpec(Given given, double plyAngle, bool hasInterface)
    {
        Given = given;
        material = new(given, plyAngle);
        Material nominal = Checked(Place, () => material.Realise(Quantity.Nominal), string.Empty);
        thickness = given[LayerProperty.Thickness] ?? throw new InputException($"{Place}: the thickness is missing");
        Stress = given[LayerProperty.Stress] ?? default;
        Nominal = new(nominal, thickness.Value, Stress.Value)
        {
            InterfaceToughness = hasInterface ? given[LayerProperty.InterfaceToughness]?.Value : null,
            StressBottom = given[LayerProperty.StressBottom]?.Value,
            TemperatureChange = given[LayerProperty.TemperatureChange]?.Value,
            Name = given.Text(LayerProperty.Label),
        };
        foreach (int side in given.HasTolerance ? [0, -1, 1] : new[] { 0 })
        {
            string when = side == 0 ? string.Empty : "within its tolerance, ";
            if (Checked(Place, () => Realise((value, tolerance) => value + (side * tolerance)), when).Problem is { } problem)
            {
                string units = problem.StartsWith("nu", StringComparison.Ordinal) ? string.Empty : ", in SI units";
                throw new InputException($"{Place}: {when}{problem}{units}");
            }
        }

        InputException.ThrowIfProblem(
            given[LayerProperty.Toughness] is { IsPositive: false } ? $"{Place}: KIc must be positive" : null);
        InputException.ThrowIfProblem(
            given[LayerProperty.InterfaceToughness] is not (null or { Value: > 0, Spread: 0 })
                ? $"{Place}: Gc must be positive, with no tolerance"
                : null);
    }

    public Given Given { get; }

    public WaferLayer Nominal { get; }

    public Quantity Stress { get; }

    public string Place => Given.Place;

    public bool IsPlaneOnly => material.IsPlaneOnly;

    /// <summary>A line for each thing that is not used just as it was given.</summary>
    public IEnumerable<string> Assumptions => Nominal.Material is { Offcut: not null, Anisotropy: null }
        ? Nominal.Material.Assumptions.Append(
            "without along= the crystal is isotropic, so its offcut shows only in answers by direction")
        : Nominal.Material.Assumptions;

    /// <summary>The other columns of the layer's row in a file.</summary>
    public IReadOnlyList<(string Column, string Text)> Extras { get; private init; } = [];

    /// <summary>The layers of a stack, top first, with a layer for each ply of a layup.</summary>
    /// <param name="stack">What was said of each.</param>
    /// <param name="extras">The other columns of each one's row, if they come from a file.</param>
    public static LayerSpec[] Of(Given[] stack, IReadOnlyList<(string Column, string Text)[]>? extras = null)
    {
        List<LayerSpec> layers = [];
        foreach ((int index, Given given) in stack.Index())
        {
            string? layup = given.Text(LayerProperty.Layup);
            IReadOnlyList<double> angles = layup is null ? [0] : Checked(given.Place, () => Layup.Parse(layup), string.Empty);
            InputException.ThrowIfProblem(angles.Count > 1 && given.Has(LayerProperty.StressBottom)
                ? $"{given.Place}: stress_bottom is for one layer, and a layup has several; list its plies one by one"
                : null);
            InputException.ThrowIfProblem(layers.Count + angles.Count > CrackedLayers.MaxLayers
                ? Invariant($"{given.Place}: the stack has too many layers; the allowed range is 1 to {CrackedLayers.MaxLayers}")
                : null);

            // A layup's Gc is that beneath each of its plies, so the bottom of the stack is left out.
            int bottom = layup is not null && index == stack.Length - 1 ? angles.Count - 1 : -1;
            layers.AddRange(angles.Select(
                (angle, ply) => new LayerSpec(given, angle, hasInterface: ply != bottom) { Extras = extras?[index] ?? [] }));
        }

        return [.. layers];
    }

    /// <summary>Draws the thickness, and then the elastic constants.</summary>
    public WaferLayer Realise(Draw draw) => Nominal with
    {
        Thickness = thickness.Drawn(draw),
        Material = material.HasTolerance ? material.Realise(draw) : Nominal.Material,
    };

    /// <summary>A layer of this kind with its stresses and its own change of temperature drawn.</summary>
    public WaferLayer WithLoads(WaferLayer layer, Draw draw) => layer with
    {
        Stress = Stress.Drawn(draw),
        StressBottom = Given[LayerProperty.StressBottom]?.Drawn(draw),
        TemperatureChange = Given[LayerProperty.TemperatureChange]?.Drawn(draw),
    };

    /// <summary>A layer of this kind with its expansions drawn, if they have a tolerance.</summary>
    public WaferLayer WithExpansions(WaferLayer layer, Draw draw) =>
        Array.Exists(LayerProperty.OfExpansion, property => Given[property]?.Spread > 0)
            ? layer with { Material = layer.Material with { Expansions = material.Expansions(layer.Material, draw) } }
            : layer;

    private static T Checked<T>(string place, Func<T> build, string when)
    {
        try
        {
            return build();
        }
        catch (ArgumentException refusal)
        {
            throw new InputException($"{place}: {when}{refusal.Message}");
        }
    }
}
