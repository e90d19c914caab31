using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A row of a sheet of recipes: its cells as they stand, and its stack or why it has none.</summary>
internal sealed record Recipe(string Place, string[] Cells, StackSpec? Stack, string? Problem);

/// <summary>What the command line says of a stack. Beside recipes, any of it may be missing.</summary>
internal sealed record StackDefaults(Given[] Films, Given? Substrate, Given Settings);

/// <summary>A user's file with a wafer on each row.</summary>
/// <param name="Columns">The names of the cells that each recipe carries.</param>
/// <param name="Recipes">The rows.</param>
/// <param name="UnusedColumns">A line for each column of numbers that is only carried through.</param>
/// <param name="HasMeasuredDepths">Whether there is a column of measured depths.</param>
internal sealed record RecipeFile(string[] Columns, List<Recipe> Recipes, string[] UnusedColumns, bool HasMeasuredDepths)
{
    private static readonly Property[] Guarded = [LayerProperty.Thickness, LayerProperty.Stress];

    public static RecipeFile Read(TableSource source, StackDefaults defaults, Terminal terminal)
    {
        // A title line may hold one known word, so ask for every column that the command line does not make up for.
        TableSchema schema = new("material, thickness_um, stress_MPa, substrate and substrate_um, or options in their place", keys => Missing(keys, defaults));
        using TableReader table = TableReader.Open(source, schema, terminal);
        bool hasPlies = table.Header.Names.Any(name => RecipeColumns.Match(name, hasPlies: true) is { Owner: > 0 } match && match.Property == LayerProperty.G12);
        PropertyTable properties = new(table, name => RecipeColumns.Match(name, hasPlies));
        UnusedColumn.RefuseUnknownUnits(table, properties, Guarded);

        int films = Math.Max(defaults.Films.Length, properties.Matches.Select(match => match.Owner).DefaultIfEmpty().Max());
        int[] carried = [.. Enumerable.Range(0, table.Header.Names.Length).Where(table.IsInUse)];
        List<Recipe> recipes = [];
        while (properties.Read())
        {
            Recipe recipe = new(table.Place, Array.ConvertAll(carried, table.Text), Stack: null, Problem: null);
            try
            {
                recipes.Add(recipe with { Stack = ReadStack(properties, table.Place, films, defaults) });
            }
            catch (InputException mistake)
            {
                recipes.Add(recipe with { Problem = mistake.Message });
            }
        }

        InputException.ThrowIfProblem(recipes.Count == 0 ? $"{table.Name} has no recipes under its header" : null);
        string NameOf(int column) =>
            Unit.KeyOf(properties.UnitUnder(column)).Length > 0 ? $"{table.NameOf(column)} ({properties.UnitUnder(column).Trim('(', ')', '[', ']')})" : table.NameOf(column);
        return new(
            Array.ConvertAll(carried, NameOf),
            recipes,
            UnusedColumn.Describe(table, properties, [.. LayerProperty.All, .. WaferProperty.All]),
            HasMeasuredDepths: properties.Matches.Any(match => match.Property == WaferProperty.MeasuredDepth));
    }

    private static List<string> Missing(IReadOnlyList<string> keys, StackDefaults defaults)
    {
        ColumnMatch[] matches = [.. keys.Select(key => RecipeColumns.Match(key, hasPlies: false)).OfType<ColumnMatch>()];
        bool HasThickness(Func<int, bool> isOwner) => matches.Any(match => match.Property == LayerProperty.Thickness && isOwner(match.Owner));

        List<string> missing = [];
        if (!HasThickness(owner => owner > 0) && !defaults.Films.Any(film => film.Has(LayerProperty.Thickness)))
        {
            missing.Add("thickness_um");
        }

        if (!HasThickness(owner => owner == RecipeColumns.Substrate) && defaults.Substrate?.Has(LayerProperty.Thickness) is not true)
        {
            missing.Add("substrate_um");
        }

        return missing.Count == 0 && matches.Length == 0 ? ["that describes a wafer"] : missing;
    }

    private static StackSpec ReadStack(PropertyTable properties, string place, int films, StackDefaults defaults)
    {
        List<Given> layers = [];
        for (int number = 1; number <= films; number++)
        {
            Given film = properties.Values(number, films == 1 ? place : Invariant($"{place}, film {number}"));
            Inherit(film, defaults.Films.ElementAtOrDefault(number - 1));
            layers.AddRange(film.IsEmpty ? [] : [film]);
        }

        Given substrate = properties.Values(RecipeColumns.Substrate, $"{place}, substrate");
        bool hasOwnToughness = substrate.Has(LayerProperty.Toughness);
        Inherit(substrate, defaults.Substrate);

        Given settings = properties.Values(RecipeColumns.WholeWafer, place);
        bool hasOwnShape = WaferProperty.Shapes.Any(settings.Has), hasOwnBow = settings.Has(WaferProperty.Bow);
        bool cracksSubstrate = !settings.Has(WaferProperty.Wafer) && !defaults.Settings.Has(WaferProperty.Wafer);
        settings.Inherit(defaults.Settings, property =>
            !(hasOwnShape && WaferProperty.Shapes.Contains(property))
            && !(hasOwnShape && !hasOwnBow && property == WaferProperty.BowBefore)
            && !(hasOwnToughness && cracksSubstrate && property == WaferProperty.Toughness));
        return SpallStack.Of([.. layers.Append(substrate).Select(layer => new LayerSpec(layer))], settings);
    }

    // Constants that were given for one material say nothing of another.
    private static void Inherit(Given layer, Given? defaults)
    {
        static string? Named(Given given) => given.Text(LayerProperty.Material) is { } name ? Material.Find(name)?.Name ?? name.ToUpperInvariant() : null;

        if (defaults is not null)
        {
            bool isSame = Named(layer) is null || Named(defaults) is null || Named(layer) == Named(defaults);
            layer.Inherit(defaults, property => isSame || property == LayerProperty.Thickness || property == LayerProperty.Stress);
        }
    }
}
