using Omega.Gpu.Elasticity;
using Omega.Gpu.Spalling;

namespace Omega.Cli.Stacks;

/// <summary>One of the things that a user can say of a layer.</summary>
/// <param name="Name">What messages and <c>name=value</c> call it.</param>
/// <param name="Dimension">Its units.</param>
/// <param name="Keys">Its spellings as a header key, without the unit.</param>
internal sealed record LayerProperty(string Name, Dimension Dimension, params string[] Keys)
{
    public static LayerProperty Thickness { get; } = new("thickness", Dimension.Length, "thickness");

    public static LayerProperty Stress { get; } = new("stress", Dimension.Stress, "stress", "misfitstress");

    public static LayerProperty Modulus { get; } = new("E", Dimension.Stress, "e", "youngsmodulus", "modulus");

    public static LayerProperty Poisson { get; } = new("nu", Dimension.Ratio, "nu", "poisson", "poissonratio", "poissonsratio");

    public static LayerProperty Expansion { get; } = new("expansion", Dimension.Expansion, "expansion", "cte");

    public static LayerProperty Toughness { get; } = new("KIc", Dimension.Toughness, "kic", "toughness");

    public static LayerProperty[] All { get; } = [Thickness, Stress, Modulus, Poisson, Expansion, Toughness];
}

/// <summary>A layer as the user gave it, with a built-in material's constants wherever none was given.</summary>
internal sealed class LayerSpec
{
    private readonly Dictionary<LayerProperty, Quantity> values;

    /// <param name="name">A built-in material, or any name if E and ν are among the values.</param>
    /// <param name="given">What the user said.</param>
    /// <param name="place">Where, for messages.</param>
    public LayerSpec(string name, Dictionary<LayerProperty, Quantity> given, string place)
    {
        (values, Place) = (given, place);
        Material? material = Materials.Find(name);
        Name = material?.Name ?? (name.Length > 0 ? name : "unnamed");
        if (material is not null)
        {
            values.TryAdd(LayerProperty.Modulus, new(material.YoungsModulus));
            values.TryAdd(LayerProperty.Poisson, new(material.PoissonsRatio));
            values.TryAdd(LayerProperty.Expansion, new(material.Expansion));
            _ = material.Toughness is { } toughness && values.TryAdd(LayerProperty.Toughness, new(toughness));
        }

        if (!values.ContainsKey(LayerProperty.Modulus) || !values.ContainsKey(LayerProperty.Poisson))
        {
            throw new InputException($"{place}: {(name.Length == 0 ? "there is no material" : $"'{name}' is not a built-in material (see 'omega materials')")}, so both E and nu are needed");
        }

        Quantity thickness = this[LayerProperty.Thickness] ?? throw new InputException($"{place}: the thickness is missing");
        foreach (int side in new[] { 0, -1, 1 })
        {
            if (StackRange.Problem(Realise(quantity => quantity.Value + (side * quantity.Spread)), double.IsInfinity(thickness.Value)) is { } problem)
            {
                throw new InputException($"{place}: {(side == 0 ? string.Empty : "within its tolerance, ")}{problem}{(problem.StartsWith("nu", StringComparison.Ordinal) ? string.Empty : ", in SI units")}");
            }
        }

        if (this[LayerProperty.Toughness] is { } known && !(known.Value > known.Spread))
        {
            throw new InputException($"{place}: KIc must be positive");
        }
    }

    public string Name { get; }

    public string Place { get; }

    /// <summary>The other columns of the layer's row in a file.</summary>
    public IReadOnlyList<(string Column, string Text)> Extras { get; init; } = [];

    public bool HasTolerance => values.Values.Any(quantity => quantity.Spread > 0);

    public Quantity? this[LayerProperty property] => values.TryGetValue(property, out Quantity quantity) ? quantity : null;

    /// <summary>Reads <c>material:thickness[:stress][:name=value]...</c>.</summary>
    public static LayerSpec Parse(string text, string option)
    {
        string place = $"{option} {text}";
        string[] fields = text.Split(':');
        Dictionary<LayerProperty, Quantity> given = [];
        Queue<LayerProperty> unnamed = new([LayerProperty.Thickness, LayerProperty.Stress]);
        foreach (string field in fields[1..])
        {
            string[] pair = field.Split('=', 2);
            LayerProperty? property = pair.Length == 2
                ? Array.Find(LayerProperty.All, candidate => candidate.Keys.Contains(Input.TableHeader.KeyOf(pair[0])))
                : unnamed.Count > 0 ? unnamed.Dequeue() : null;
            if (property is null)
            {
                throw new InputException($"{place}: '{field}' is not understood; the form is material:thickness[:stress], then any of :E=, :nu=, :expansion= and :KIc=");
            }

            if (!given.TryAdd(property, property.Dimension.Parse(pair[^1], $"{place}: {property.Name}")))
            {
                throw new InputException($"{place}: {property.Name} is given twice");
            }
        }

        return new(fields[0].Trim(), given, place);
    }

    public Layer Realise(Func<Quantity, double> draw) =>
        new(draw(values[LayerProperty.Thickness]), draw(values[LayerProperty.Modulus]), draw(values[LayerProperty.Poisson]));
}
