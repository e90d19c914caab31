using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>Says what a column that holds no property may have been meant to hold.</summary>
internal static class UnusedColumn
{
    private static readonly char[] Breaks = ['_', ' ', '(', ')', '[', ']', ',', '-'];

    /// <summary>A line for each column of numbers that is not used.</summary>
    public static string[] Describe(TableReader table, PropertyTable properties, Property[] known) =>
    [
        .. properties.UnusedNumbers.Select(column =>
        {
            string name = table.NameOf(column);
            Property[] absent = [.. known.Except(properties.Matches.Select(match => match.Property))];
            string advice = properties.UsedInstead(column) is { } other ? $"; '{other}' is used instead"
                : (Meant(name, properties.UnitUnder(column), absent) ?? Meant(name, string.Empty, known)) is { } meant ? $"; did you mean '{meant.Column}'?"
                : string.Empty;
            return $"the column '{name}' is not used{advice}";
        }),
    ];

    /// <summary>Carrying stress_furlongs along as a note would leave the layer unstressed.</summary>
    public static void RefuseUnknownUnits(TableReader table, PropertyTable properties, Property[] guarded)
    {
        Property[] absent = [.. guarded.Except(properties.Matches.Select(match => match.Property))];
        foreach (string name in properties.Extras.Select(table.NameOf))
        {
            string firstWord = name.Split(['_', ' ', '(', '[', '/'])[0];
            if (Array.Find(absent, property => property.Keys.Contains(Unit.KeyOf(firstWord))) is { Dimension: { } dimension } meant)
            {
                string advice = dimension.Advice(Unit.KeyOf(name[firstWord.Length..]));
                throw new InputException($"{table.HeaderPlace}: the column '{name}' has no unit that fits {meant.Name}; {advice}");
            }
        }
    }

    // By a misspelt name, else by one of its words, else by its unit.
    private static Property? Meant(string name, string unitUnder, Property[] candidates)
    {
        string[] words = [.. name.Split(Breaks, StringSplitOptions.RemoveEmptyEntries).Select(Unit.KeyOf)];
        string[] starts = [.. Enumerable.Range(1, words.Length).Reverse().Select(count => string.Concat(words[..count]))];
        string[] units = [.. Enumerable.Range(1, Math.Max(0, words.Length - 1)).Select(skip => string.Concat(words[skip..])), Unit.KeyOf(unitUnder)];
        bool IsNear(Property property, string word) =>
            word.Length > 3 && Suggestion.Nearest(word, property.Keys.Concat(property.Synonyms)) is not null;
        bool Fits(Property property) => units.Any(unit => unit.Length > 1 && property.HeaderUnit(unit) is not null);

        // A modulus is given in GPa, and a stress seldom is.
        Property[] byUnit = units.Contains("gpa") ? [.. candidates.Where(property => property != LayerProperty.Stress)] : candidates;
        return starts.Concat(words).Select(word => Array.Find(candidates, property => IsNear(property, word))).FirstOrDefault(found => found is not null)
            ?? Array.Find(candidates, property => words is ["v" or "mu" or "u" or "pr"] && property == LayerProperty.Poisson)
            ?? Array.Find(candidates, property => words.Any(property.Keys.Contains) && Fits(property))
            ?? Array.Find(byUnit, property => Fits(property) && property.Synonyms.Length > 0 && property.Dimension != Dimension.Length);
    }
}
