namespace Omega.Cli.Stacks;

/// <summary>One of the things that a user can say of a layer or a wafer, and what people call it.</summary>
/// <param name="name">What messages and <c>name=value</c> call it.</param>
/// <param name="column">Its column, as the manual spells it.</param>
/// <param name="dimension">Its units; null for a word.</param>
/// <param name="keys">Its own names as <see cref="Unit.KeyOf"/> leaves them, without the unit.</param>
internal sealed class Property(string name, string column, Dimension? dimension, params string[] keys)
{
    public string Name => name;

    public string Column => column;

    public Dimension? Dimension => dimension;

    public string[] Keys => keys;

    /// <summary>Other names. They give way to a column with one of <see cref="Keys"/>.</summary>
    public string[] Synonyms { get; init; } = [];

    /// <summary>Synonyms that mean this only beside a unit that fits.</summary>
    public string[] Symbols { get; init; } = [];

    public bool IsCalled(string key) => keys.Contains(key) || Synonyms.Contains(key) || Symbols.Contains(key);

    /// <summary>Whether a column with this key holds the property, and in what unit, if it names one.</summary>
    public ColumnMatch? Match(string key)
    {
        foreach (string known in keys)
        {
            if (TryUnit(key, known, out Unit? unit))
            {
                return new(this, unit, IsSynonym: false);
            }
        }

        foreach (string known in Synonyms.Concat(Symbols))
        {
            if (TryUnit(key, known, out Unit? unit) && (unit is not null || Synonyms.Contains(known)))
            {
                return new(this, unit, IsSynonym: true);
            }
        }

        return null;
    }

    /// <summary>A unit as headers have it: um, "in um" or "/ um".</summary>
    public Unit? HeaderUnit(string key)
    {
        // A code page without √ leaves "MPa m", and a header's key drops the point of m^0.5.
        key = key is "mpam05" or "mpam1/2" or "mpam" or "mpavm" ? "mpasqrtm" : key;
        string bare = key.StartsWith("in", StringComparison.Ordinal) ? key[2..] : key.TrimStart('/');
        return dimension?.Find(key) ?? (bare.Length > 0 ? dimension?.Find(bare) : null);
    }

    private bool TryUnit(string key, string known, out Unit? unit)
    {
        bool starts = key.StartsWith(known, StringComparison.Ordinal);
        unit = starts && key.Length > known.Length ? HeaderUnit(key[known.Length..]) : null;
        return unit is not null || key == known;
    }
}

/// <summary>What a column's name says that it holds.</summary>
/// <param name="Property">The property.</param>
/// <param name="Unit">The unit in the name, if there is one.</param>
/// <param name="IsSynonym">Whether the name is not one of the property's own.</param>
/// <param name="Owner">Whose property it is, where a row holds several layers.</param>
internal sealed record ColumnMatch(Property Property, Unit? Unit, bool IsSynonym, int Owner = 0)
{
    public static ColumnMatch? Among(IEnumerable<Property> properties, string key) =>
        properties.Select(property => property.Match(key)).FirstOrDefault(match => match is not null);
}
