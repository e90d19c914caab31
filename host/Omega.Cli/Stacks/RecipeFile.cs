using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A row of a sheet of recipes.</summary>
/// <param name="Place">Where it is, for messages.</param>
/// <param name="Cells">Its cells as they stand, each with its value if it is a plain quantity.</param>
internal sealed record Recipe(string Place, (string Text, double? Number)[] Cells)
{
    public StackSpec? Stack { get; init; }

    /// <summary>Why it has no <see cref="Stack"/>.</summary>
    public string? Problem { get; init; }
}

/// <summary>A user's file with a wafer on each row.</summary>
/// <param name="Columns">The names of the cells that each recipe carries.</param>
/// <param name="Recipes">The rows.</param>
/// <param name="UnusedColumns">A line for each column of numbers that is only carried through.</param>
/// <param name="HasMeasuredDepths">Whether there is a column of measured depths.</param>
internal sealed record RecipeFile(string[] Columns, List<Recipe> Recipes, string[] UnusedColumns, bool HasMeasuredDepths)
{
    private const string Expected = "material, thickness_um, stress_MPa, substrate and substrate_um, or options in their place";

    private static readonly Property[] Guarded = [LayerProperty.Thickness, LayerProperty.Stress];

    public static RecipeFile Read(TableSource source, StackDefaults defaults, Terminal terminal)
    {
        using TableReader table = TableReader.Open(source, new(Expected, keys => Missing(keys, defaults)), terminal);
        bool hasPlies = table.Header.Names.Any(name => RecipeColumns.Match(name, hasPlies: true)?.Property == LayerProperty.G12);
        bool holdsResults = table.Header.Names.Contains("KI_over_KIc");
        PropertyTable properties = new(table, name => RecipeColumns.Match(holdsResults ? AsInput(name) : name, hasPlies));
        UnusedColumn.RefuseUnknownUnits(table, properties, Guarded);

        int[] carried = [.. Enumerable.Range(0, table.Header.Names.Length).Where(table.IsInUse)];
        List<Recipe> recipes = [];
        while (properties.Read())
        {
            Recipe recipe = new(
                table.Place, Array.ConvertAll(carried, column => (table.Text(column), properties.PlainNumber(column))));
            try
            {
                recipes.Add(recipe with { Stack = defaults.Complete(properties, table.Place) });
            }
            catch (InputException mistake)
            {
                recipes.Add(recipe with { Problem = mistake.Message });
            }
        }

        InputException.ThrowIfProblem(recipes.Count == 0 ? $"{table.Name} has no recipes under its header" : null);
        return new(
            Array.ConvertAll(carried, column => WithUnit(table.NameOf(column), properties.UnitUnder(column))),
            recipes,
            UnusedColumn.Describe(table, properties, [.. LayerProperty.All, .. WaferProperty.All]),
            HasMeasuredDepths: properties.Matches.Any(match => match.Property == WaferProperty.MeasuredDepth));
    }

    // In a sheet of results, a result that is called like an input is none, and that input has a prefix.
    private static string AsInput(string name)
    {
        const string Prefix = "input_";
        string[] results = [WaferProperty.Toughness.Column, "wafer_curvature_per_m", "wafer_bow_um", "deposited_stress_MPa"];
        return results.Contains(name) ? string.Empty
            : results.Any(result => name == Prefix + result) ? name[Prefix.Length..]
            : name;
    }

    // The results have no row of units, so a unit from one moves into its column's name.
    private static string WithUnit(string name, string unit)
    {
        string key = Unit.KeyOf(unit);
        bool isNeeded = key.Length > 0 && !Unit.KeyOf(name).EndsWith(key, StringComparison.Ordinal);
        return isNeeded ? $"{name} ({unit.Trim('(', ')', '[', ']')})" : name;
    }

    // A title line may hold one known word, so ask for every thickness that the command line does not make up for.
    private static List<string> Missing(IReadOnlyList<string> keys, StackDefaults defaults)
    {
        ColumnMatch[] matches = [.. keys.Select(key => RecipeColumns.Match(key, hasPlies: false)).OfType<ColumnMatch>()];
        int[] owners = [.. matches.Where(match => match.Property == LayerProperty.Thickness).Select(match => match.Owner)];
        List<string> missing = [];
        if (!owners.Any(owner => owner > 0) && !defaults.Films.Any(film => film.Has(LayerProperty.Thickness)))
        {
            missing.Add("thickness_um");
        }

        if (!owners.Contains(RecipeColumns.Substrate) && defaults.Substrate?.Has(LayerProperty.Thickness) is not true)
        {
            missing.Add("substrate_um");
        }

        return missing.Count == 0 && matches.Length == 0 ? ["that describes a wafer"] : missing;
    }
}
