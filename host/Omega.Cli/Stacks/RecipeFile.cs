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
    private static readonly Property[] Known = [.. LayerProperty.All, .. WaferProperty.All];

    public static RecipeFile Read(TableSource source, StackDefaults defaults, Terminal terminal)
    {
        TableSchema schema = new(Expected, keys => Missing(keys, defaults)) { Qualifies = RecipeColumns.Qualifies };
        using TableReader table = TableReader.Open(source, schema, terminal);
        PropertyTable properties = Properties(table, defaults);
        UnusedColumn.RefuseUnknownUnits(table, properties, Guarded);

        int[] carried = [.. Enumerable.Range(0, table.Header.Names.Length).Where(table.IsInUse)];
        // Finding what a column may have meant is slow, and is the same on every row.
        Dictionary<(int, string?), string> lines = [];
        string[] Unused(IEnumerable<(int, string?)> columns) =>
        [
            .. columns.Select(column => lines.GetValueOrDefault(column)
                ?? (lines[column] = UnusedColumn.Describe(table, properties, Known, [column])[0])),
        ];

        List<Recipe> recipes = [];
        while (properties.Read())
        {
            Recipe recipe = new(
                table.Place, Array.ConvertAll(carried, column => (table.Text(column), properties.PlainNumber(column))));
            try
            {
                StackSpec stack = defaults.Complete(properties, table.Place, Unused(properties.PassedOverHere));
                recipes.Add(recipe with { Stack = stack });
            }
            catch (Exception failure) when (Refusal.Of(failure) is { } problem)
            {
                recipes.Add(recipe with { Problem = problem });
            }
        }

        InputException.ThrowIfProblem(recipes.Count == 0 ? $"{table.Name} has no recipes under its header" : null);
        return new(
            Array.ConvertAll(carried, column => WithUnit(table.NameOf(column), properties.UnitUnder(column))),
            recipes,
            Unused(properties.PassedOver),
            HasMeasuredDepths: properties.Matches.Any(match => match.Property == WaferProperty.MeasuredDepth));
    }

    private static PropertyTable Properties(TableReader table, StackDefaults defaults)
    {
        bool holdsResults = table.Header.Names.Contains("KI_over_KIc");
        ColumnMatch? Match(string name, bool hasPlies) => RecipeColumns.Match(holdsResults ? AsInput(name) : name, hasPlies);

        ColumnMatch[] asPlies = [.. table.Header.Names.Select(name => Match(name, hasPlies: true)).OfType<ColumnMatch>()];
        bool hasPlies = asPlies.Any(match => match.Property == LayerProperty.G12 || match.Property == LayerProperty.G13)
            || defaults.Films.Any(film => film.Has(LayerProperty.E1));
        bool namesStressor = defaults.Settings.Has(WaferProperty.Stressor)
            || asPlies.Any(match => match.Property == WaferProperty.Stressor);
        bool namesSubstrate =
            asPlies.Any(match => (match.Property, match.Owner) == (LayerProperty.Material, RecipeColumns.Substrate));
        return new(
            table,
            name => Match(name, hasPlies) is var match && !namesStressor && match?.Owner == RecipeColumns.Unnumbered
                ? match with { Owner = 1 }
                : match,
            namesSubstrate ? null : RecipeColumns.MatchOfMaterials);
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
        if (!owners.Any(owner => owner is > 0 or RecipeColumns.Unnumbered)
            && !defaults.Films.Any(film => film.Has(LayerProperty.Thickness)))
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
