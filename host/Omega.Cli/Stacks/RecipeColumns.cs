using System.Globalization;
using System.Text.RegularExpressions;

namespace Omega.Cli.Stacks;

/// <summary>The columns of a sheet with a wafer on each row. A match's owner is a film's number from 1, or one of the two constants.</summary>
internal static partial class RecipeColumns
{
    public const int WholeWafer = 0;
    public const int Substrate = -1;

    /// <param name="name">The column's name.</param>
    /// <param name="hasPlies">Whether E1 and E2 are a ply's moduli, and not those of the first two films.</param>
    public static ColumnMatch? Match(string name, bool hasPlies)
    {
        string key = Unit.KeyOf(name);
        if (ColumnMatch.Among(WaferProperty.All, key) is { } setting)
        {
            return setting;
        }

        // Only crystals have a direction, and the crystal is the substrate.
        if (key != "wafer" && (SubstrateWord().IsMatch(key) || LayerProperty.Along.IsCalled(key)))
        {
            return OfLayer(SubstrateWord().Replace(key, string.Empty, 1), Substrate, hasPlies: true);
        }

        string Bare(string text) => FilmWord().Replace(Unit.KeyOf(text), string.Empty, 1);
        if (key.Length > 0 && key != "layer" && OfLayer(Bare(name), 1, hasPlies) is { } first)
        {
            return first;
        }

        foreach (Match number in FilmNumber().Matches(name))
        {
            string rest = name.Remove(number.Index, number.Length);
            bool isNamed = Unit.KeyOf(rest).Length > 0;
            if (isNamed && OfLayer(Bare(rest), int.Parse(number.Value, CultureInfo.InvariantCulture), hasPlies) is { } numbered)
            {
                return numbered;
            }
        }

        return null;
    }

    /// <summary>The name of a column that shows the rows of a supposed stack to be whole wafers, or null.</summary>
    /// <param name="rows">For each row, the columns that are no layer's property.</param>
    public static string? Betrays((string Column, string Text)[][] rows)
    {
        for (int i = 0; rows.Length > 0 && i < rows[0].Length; i++)
        {
            string column = rows[0][i].Column;
            string[] cells = [.. rows.Select(row => row[i].Text).Where(text => text.Length > 0)];
            ColumnMatch? match = Match(column, hasPlies: false);
            bool isOtherLayer = match is { Owner: Substrate or > 1 } && cells.Length > 0;
            bool isOnMany = cells.Length > 1 && cells.Distinct().Count() > 1;
            if ((isOtherLayer && match?.Property == LayerProperty.Thickness)
                || (isOtherLayer && match?.Property == LayerProperty.Material && cells.Length == rows.Length && Material.Find(cells[0]) is not null)
                || (isOnMany && match?.Property == WaferProperty.MeasuredDepth)
                || (isOnMany && Unit.KeyOf(column) is "recipe" or "recipeid" && rows.Length > 2 && cells.Distinct().Count() == rows.Length))
            {
                return column;
            }
        }

        return null;
    }

    // With nothing else in its name, a layer's column holds its material, or with a unit of length its thickness.
    private static ColumnMatch? OfLayer(string key, int owner, bool hasPlies)
    {
        ColumnMatch? match = key.Length == 0 ? new(LayerProperty.Material, Unit: null, IsSynonym: true)
            : LayerProperty.Thickness.HeaderUnit(key) is { } unit && key.Length > 1 ? new(LayerProperty.Thickness, unit, IsSynonym: false)
            : ColumnMatch.Among(hasPlies ? LayerProperty.All : LayerProperty.All.Except(LayerProperty.OfPly), key);
        return match is null ? null : match with { Owner = owner };
    }

    [GeneratedRegex("substrate|wafer")]
    private static partial Regex SubstrateWord();

    [GeneratedRegex("film|layer|stressor")]
    private static partial Regex FilmWord();

    [GeneratedRegex(@"(?<![0-9])[1-9][0-9]?(?![0-9])")]
    private static partial Regex FilmNumber();
}
