using System.Globalization;
using System.Text.RegularExpressions;

namespace Omega.Cli.Stacks;

/// <summary>
/// The columns of a sheet with a wafer on each row. A match's owner is a film's number from 1, or one of the constants.
/// </summary>
internal static partial class RecipeColumns
{
    public const int WholeWafer = 0;
    public const int Substrate = -1;

    /// <summary>A film's column with no number. It is the named stressor's, or else the top film's.</summary>
    public const int Unnumbered = -2;

    private static readonly Property[] OfPlainFilm =
        [.. LayerProperty.WithoutPlies.Except([LayerProperty.Expansion1, LayerProperty.Expansion2])];

    /// <param name="name">The column's name.</param>
    /// <param name="hasPlies">Whether E1, E2, expansion1 and the like are a ply's, and not those of the first films.</param>
    public static ColumnMatch? Match(string name, bool hasPlies)
    {
        string key = Unit.KeyOf(name);
        if (ColumnMatch.Among(WaferProperty.All, key) is { } setting)
        {
            return setting;
        }

        // A bare direction or offcut is that of the layer that is to crack.
        if (ColumnMatch.Among(LayerProperty.OfCut, key) is { } direction)
        {
            return direction;
        }

        if (SubstrateWord().IsMatch(key))
        {
            // "Wafer" alone is a label, and "wafer (mm)" a diameter.
            bool isNamed = key.Contains("substrate", StringComparison.Ordinal) || key == "waferum";
            string rest = SubstrateWord().Replace(key, string.Empty, 1);

            // Without plies, a wafer's orientation is its plane.
            return OfLayer(rest, Substrate, hasPlies || rest != "orientation", isNamed);
        }

        ColumnMatch? OfFilm(string text, int number)
        {
            string full = Unit.KeyOf(text), bare = FilmWord().Replace(full, string.Empty, 1);
            return OfLayer(bare, number, hasPlies, isNamed: bare != full && key != "layer");
        }

        return OfFilm(name, Unnumbered) ?? FilmNumber().Matches(name)
            .Select(number => OfFilm(name.Remove(number.Index, number.Length), int.Parse(number.Value, CultureInfo.InvariantCulture)))
            .FirstOrDefault(match => match is not null);
    }

    /// <summary>A column such as Wafer is a label, unless it holds materials: then it is the layer that is to crack.</summary>
    public static ColumnMatch? MatchOfMaterials(string name) =>
        Unit.KeyOf(name) is "wafer" or "wafers" or "wafertype" or "wafername" or "substratetype" or "substratename" or "crystal"
            ? new(LayerProperty.Material, Unit: null, IsSynonym: true, WholeWafer)
            : null;

    /// <summary>Whether a heading changes what a name under it means, as Substrate does to Thickness.</summary>
    public static bool Qualifies(string heading, string name) =>
        Match(heading, hasPlies: false)?.Property.Dimension is null && Match($"{heading} {name}", hasPlies: true) is not null;

    /// <summary>The name of a column that shows the rows of a supposed stack to be whole wafers, or null.</summary>
    /// <param name="rows">For each row, the columns that are no layer's property.</param>
    public static string? Betrays((string Column, string Text)[][] rows)
    {
        for (int i = 0; rows.Length > 0 && i < rows[0].Length; i++)
        {
            if (IsOfWafers(rows[0][i].Column, [.. rows.Select(row => row[i].Text)]))
            {
                return rows[0][i].Column;
            }
        }

        return null;
    }

    private static bool IsOfWafers(string column, string[] cells)
    {
        int distinct = cells.Where(text => text.Length > 0).Distinct().Count();
        ColumnMatch? match = Match(column, hasPlies: false);
        bool isOfAnotherLayer = match is { Owner: Substrate or > 1 };
        if (isOfAnotherLayer && match?.Property == LayerProperty.Thickness)
        {
            return distinct > 0;
        }

        if (isOfAnotherLayer || Unit.KeyOf(column) == "wafer")
        {
            return cells.All(text => (Material.Find(text) ?? Material.Find(text.Split(' ', ':', ',')[0])) is not null);
        }

        if (match?.Property == WaferProperty.MeasuredDepth)
        {
            return distinct > 1;
        }

        // Each film of a stack may have its own recipe, but its substrate has none.
        return Unit.KeyOf(column) is "recipe" or "recipeid" && cells.Length > 2 && distinct > 1 && !cells.Any(Cell.IsBlank);
    }

    // A column that only names a layer holds its material, or with a unit of length its thickness.
    private static ColumnMatch? OfLayer(string key, int owner, bool hasPlies, bool isNamed)
    {
        if (isNamed && key.Length == 0)
        {
            return new(LayerProperty.Material, Unit: null, IsSynonym: true, owner);
        }

        if (isNamed && key.Length > 1 && LayerProperty.Thickness.HeaderUnit(key) is { } unit)
        {
            return new(LayerProperty.Thickness, unit, IsSynonym: false, owner);
        }

        ColumnMatch? match = ColumnMatch.Among(hasPlies ? LayerProperty.All : OfPlainFilm, key);
        return match is null ? null : match with { Owner = owner };
    }

    [GeneratedRegex("substrate|wafer")]
    private static partial Regex SubstrateWord();

    [GeneratedRegex("film|layer|stressor")]
    private static partial Regex FilmWord();

    [GeneratedRegex(@"(?<![0-9])[1-9][0-9]?(?![0-9])")]
    private static partial Regex FilmNumber();
}
