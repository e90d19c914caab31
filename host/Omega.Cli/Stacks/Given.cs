namespace Omega.Cli.Stacks;

/// <summary>What a user said of one layer or one wafer.</summary>
/// <param name="place">Where, for messages.</param>
internal sealed class Given(string place)
{
    private readonly Dictionary<Property, Entry> entries = [];

    public string Place => place;

    public IEnumerable<Property> Properties => entries.Keys;

    public bool IsEmpty => entries.Count == 0;

    public bool HasTolerance => entries.Values.Any(entry => entry.Quantity.Spread > 0);

    public Quantity? this[Property property] => entries.TryGetValue(property, out Entry? entry) ? entry.Quantity : null;

    /// <summary>Reads <c>material:thickness[:stress][:name=value]...</c>.</summary>
    public static Given OfLayer(string text, string option)
    {
        Given layer = new($"{option} {text}");
        string[] fields = text.Split(':');
        Queue<Property> unnamed = new([LayerProperty.Material, LayerProperty.Thickness, LayerProperty.Stress]);
        foreach ((int index, string field) in fields.Index())
        {
            string[] pair = index == 0 ? [field] : field.Split('=', 2);
            Property? property = pair.Length == 2 ? Named(pair[0]) : unnamed.Count > 0 ? unnamed.Dequeue() : null;
            if (property is null)
            {
                string meant = Suggestion.DidYouMean(pair[0], LayerProperty.All.Select(known => known.Name));
                throw new InputException(
                    $"{layer.Place}: '{field}' is not understood; the form is material:thickness[:stress], "
                    + $"then any of :E=, :nu=, :expansion=, :KIc=, :along= and the others in --help{meant}");
            }

            InputException.ThrowIfProblem(layer.Has(property) ? $"{layer.Place}: {property.Name} is given twice" : null);
            if (pair.Length == 2 || field.Trim().Length > 0 || (index > 0 && index == fields.Length - 1))
            {
                layer.Set(property, pair[^1].Trim(), $"{layer.Place}: {property.Name}");
            }
        }

        return layer;
    }

    public bool Has(Property property) => entries.ContainsKey(property);

    public string? Text(Property property) => entries.GetValueOrDefault(property)?.Text;

    /// <summary>The option or the cell that gave a property, to start a message with.</summary>
    public string Source(Property property) => entries.GetValueOrDefault(property)?.Source ?? property.Name;

    public void Set(Property property, string text, string source, Unit? usualUnit = null) =>
        entries[property] = new(text, property.Dimension?.Parse(text, source, usualUnit) ?? default, source);

    public void Remove(Property property) => entries.Remove(property);

    /// <summary>Takes the chosen properties from <paramref name="defaults"/>, where this has none of its own.</summary>
    public void Inherit(Given defaults, Func<Property, bool> takes)
    {
        foreach ((Property property, Entry entry) in defaults.entries.Where(pair => takes(pair.Key)))
        {
            entries.TryAdd(property, entry);
        }
    }

    private static Property? Named(string name)
    {
        string key = Unit.KeyOf(name);
        return Array.Find(LayerProperty.All, property => property.IsCalled(key) || Unit.KeyOf(property.Name) == key);
    }

    private sealed record Entry(string Text, Quantity Quantity, string Source);
}
