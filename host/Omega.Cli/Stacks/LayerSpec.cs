namespace Omega.Cli.Stacks;

/// <summary>A layer as the user gave it, tolerances included. It has been checked.</summary>
internal sealed class LayerSpec
{
    private readonly LayerMaterial material;
    private readonly Quantity thickness;

    public LayerSpec(Given given)
    {
        Given = given;
        material = new(given);
        Material nominal = Checked(() => material.Realise(Quantity.Nominal), string.Empty);
        thickness = given[LayerProperty.Thickness] ?? throw new InputException($"{Place}: the thickness is missing");
        Stress = given[LayerProperty.Stress] ?? default;
        Nominal =
            new(nominal, thickness.Value, Stress.Value) { InterfaceToughness = given[LayerProperty.InterfaceToughness]?.Value };
        foreach (int side in given.HasTolerance ? [0, -1, 1] : new[] { 0 })
        {
            string when = side == 0 ? string.Empty : "within its tolerance, ";
            if (Checked(() => Realise((value, tolerance) => value + (side * tolerance)), when).Problem is { } problem)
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

    /// <summary>The other columns of the layer's row in a file.</summary>
    public IReadOnlyList<(string Column, string Text)> Extras { get; init; } = [];

    /// <summary>Draws the thickness, and then the elastic constants.</summary>
    public WaferLayer Realise(Draw draw) => Nominal with
    {
        Thickness = thickness.Drawn(draw),
        Material = material.HasTolerance ? material.Realise(draw) : Nominal.Material,
    };

    private T Checked<T>(Func<T> build, string when)
    {
        try
        {
            return build();
        }
        catch (ArgumentException refusal)
        {
            throw new InputException($"{Place}: {when}{refusal.Message}");
        }
    }
}
