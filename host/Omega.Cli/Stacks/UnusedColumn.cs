using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>Says what a column that holds no property may have been meant to hold.</summary>
internal static class UnusedColumn
{
    private static readonly char[] Breaks = ['_', ' ', '(', ')', '[', ']', ',', '-'];

    // Columns of words are mostly labels. Those with one of these names, or one of these cells, are not.
    private static readonly (string[] Names, string[] Cells, string Advice)[] Hints =
    [
        (["direction", "along"], ["11-2", "-1-12", "1-10", "11-20", "1-100"], "did you mean 'along'?"),
        (["orientation", "plane", "cut"], ["100", "110", "111"], "a wafer's plane goes in its material's name, as in Si(111)"),
        (["angle", "layup"], [], "it needs a ply's constants, E1, E2, G12 and nu12"),
        (["support", "chuck"], ["flat", "bonded"], "give --support, or in recipes the column 'support'"),
        (["pull", "pulled"], ["pull", "pulled"], "give --pull, or in recipes the column 'pull'"),
    ];

    /// <summary>What to do in place of a cell that seems meant for the solver, by its column's name or else by its text.</summary>
    public static string? Hint(string name, string text)
    {
        string[] words = name.Split('(', '[')[0].Split(Breaks, StringSplitOptions.RemoveEmptyEntries);
        string last = Unit.KeyOf(words.LastOrDefault(string.Empty));
        bool IsMeant(string word) => word == last || (word.Length > 6 && Suggestion.Nearest(last, [word]) is not null);

        // A bare 100 is a number, and (100) a plane.
        string bare = text.All(char.IsAsciiDigit) ? string.Empty : text.Trim('(', ')', '[', ']', '<', '>', '{', '}').ToLowerInvariant();
        return Cell.IsBlank(text)
            ? null
            : Array.Find(Hints, hint => hint.Names.Any(IsMeant)).Advice
                ?? Array.Find(Hints, hint => hint.Cells.Contains(bare)).Advice
                ?? (NamesMaterial(text) ? "it names a material, which goes in 'material', or in recipes 'substrate'" : null);
    }

    /// <summary>A line for each column that is not used, unless it is only a label.</summary>
    public static string[] Describe(
        TableReader table, PropertyTable properties, Property[] known, IEnumerable<(int Column, string? Hint)> columns)
    {
        Property[] absent = Absent(properties, known);
        string Advice(int column, string? hint)
        {
            if (properties.UsedInstead(column) is { } other)
            {
                return $"; '{other}' is used instead";
            }

            if (hint is not null)
            {
                return $"; {hint}";
            }

            string[] words = [.. table.NameOf(column).Split(Breaks, StringSplitOptions.RemoveEmptyEntries).Select(Unit.KeyOf)];
            Property? meant = ByName(words, absent) ?? ByUnit(words, properties.UnitUnder(column), absent) ?? ByName(words, known);
            return meant is null ? string.Empty : $"; did you mean '{meant.Column}'?";
        }

        return [.. columns.Select(
            each => $"the column '{table.NameOf(each.Column)}' is not used{Advice(each.Column, each.Hint)}")];
    }

    /// <summary>Carrying stress_furlongs along as a note would leave the layer unstressed.</summary>
    public static void RefuseUnknownUnits(TableReader table, PropertyTable properties, Property[] guarded)
    {
        Property[] absent = Absent(properties, guarded);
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

    // Such as Ge, or Ge 175um.
    private static bool NamesMaterial(string text) => Cell.IsMaterial(text)
        || (text.Split([' ', ':', ','], 2) is [var first, var rest] && rest.Any(char.IsLetter)
            && Cell.IsQuantity(rest.Trim(' ', '(', ')')) && Cell.IsMaterial(first));

    private static Property[] Absent(PropertyTable properties, Property[] known) =>
        [.. known.Except(properties.Matches.Select(match => match.Property))];

    // The longest start of the name that is near a known one, or else one of its words.
    private static Property? ByName(string[] words, Property[] candidates)
    {
        IEnumerable<string> starts = Enumerable.Range(1, words.Length).Reverse().Select(count => string.Concat(words[..count]));
        foreach (string word in starts.Concat(words).Where(word => word.Length > 3))
        {
            foreach (Property property in candidates)
            {
                if (Suggestion.Nearest(word, property.Keys.Concat(property.Synonyms)) is not null)
                {
                    return property;
                }
            }
        }

        // What ν becomes on a keyboard without it.
        return words is ["v" or "mu" or "u" or "pr"] ? Array.Find(candidates, property => property == LayerProperty.Poisson) : null;
    }

    private static Property? ByUnit(string[] words, string unitUnder, Property[] candidates)
    {
        IEnumerable<string> endings = Enumerable.Range(0, words.Length).Skip(1).Select(skip => string.Concat(words[skip..]));
        string[] units = [.. endings.Append(Unit.KeyOf(unitUnder)).Where(unit => unit.Length > 1)];
        Property[] fitting = Array.FindAll(candidates, property => units.Any(unit => property.HeaderUnit(unit) is not null));

        // A modulus is given in GPa, and a stress seldom is. A length could be anything.
        Property[] usual =
        [
            units.Contains("gpa") ? LayerProperty.Modulus : LayerProperty.Stress, LayerProperty.Expansion, LayerProperty.Toughness,
        ];
        return Array.Find(fitting, property => words.Any(property.IsCalled)) ?? Array.Find(fitting, usual.Contains);
    }
}
