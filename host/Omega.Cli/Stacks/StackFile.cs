using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A stack in a user's file: a row a layer, top first.</summary>
internal static class StackFile
{
    private static readonly TableSchema Schema = new("thickness_um, and material or E_GPa and nu", Missing);

    // The first of these names the layers, and their materials too if nothing else gives those.
    private static readonly string[] Labels = LayerProperty.Label.Keys;

    private static readonly Property[] Sufficient = [LayerProperty.Material, LayerProperty.C11, LayerProperty.E1, LayerProperty.S11];

    private static readonly Property[] Guarded =
    [
        LayerProperty.Thickness, LayerProperty.Stress, .. LayerProperty.OfIsotropic, LayerProperty.Expansion, LayerProperty.Toughness,
    ];

    public static (LayerSpec[] Layers, string[] UnusedColumns) Read(TableSource source, Terminal terminal)
    {
        using TableReader table = TableReader.Open(source, Schema, terminal);
        string? label = HasConstants(table.Header.Keys) ? null : Array.Find(Labels, table.Header.Keys.Contains);
        Property[] known = Has(table.Header.Keys, LayerProperty.E1) ? LayerProperty.All : LayerProperty.WithoutPlies;
        PropertyTable properties = new(table, name => Unit.KeyOf(name) == label
            ? new(LayerProperty.Material, Unit: null, IsSynonym: true)
            : ColumnMatch.Among(known, Unit.KeyOf(name)));
        List<(Given Given, (string Column, string Text)[] Extras)> rows = [];
        while (rows.Count <= CrackedLayers.MaxLayers && properties.Read())
        {
            (string, string)[] extras = [.. properties.Extras.Select(column => (table.NameOf(column), table.Text(column)))];
            Given row = properties.Values(owner: 0, table.Place);
            TakeName(row, properties, table);
            rows.Add((row, extras));
        }

        if (RecipeColumns.Betrays([.. rows.Select(row => row.Extras)]) is { } column)
        {
            throw new InputException(
                $"{table.Name} has a wafer on each row, to judge by its column '{column}', where --stack takes a layer on each; "
                + "give it to 'omega spall --recipes'");
        }

        if (rows.Count is 0 or > CrackedLayers.MaxLayers)
        {
            long count = rows.Count == 0 ? 0 : table.Count;
            throw new InputException(
                Invariant($"{table.Name} has {count} layers; the allowed range is 1 to {CrackedLayers.MaxLayers}"));
        }

        UnusedColumn.RefuseUnknownUnits(table, properties, Guarded);
        string[] overruled =
        [
            .. rows.Select(row => FileRow.KeepIsotropic(row.Given)).OfType<string>(),
            .. rows.SelectMany(row => FileRow.DropUnusable(row.Given)),
        ];
        LayerSpec[] layers = LayerSpec.Of([.. rows.Select(row => row.Given)], rows.ConvertAll(row => row.Extras));
        return (layers, [.. UnusedColumn.Describe(table, properties, LayerProperty.All, properties.PassedOver), .. overruled]);
    }

    // A number is no name. A name that is a material's gives the material, if the row has no other.
    private static void TakeName(Given row, PropertyTable properties, TableReader table)
    {
        int[] columns = [.. Labels.SelectMany(label => properties.Extras.Where(column => table.Header.Keys[column] == label))];
        foreach (int column in columns.Where(column => !Cell.IsBlank(table.Text(column))))
        {
            properties.Use(column);
            if (!row.Has(LayerProperty.Label) && !Cell.IsQuantity(table.Text(column)))
            {
                row.Set(LayerProperty.Label, table.Text(column), table.NameOf(column));
            }
        }

        if (!row.Has(LayerProperty.Material) && row.Text(LayerProperty.Label) is { } name && Cell.IsMaterial(name))
        {
            row.Set(LayerProperty.Material, name, row.Source(LayerProperty.Label));
        }
    }

    private static List<string> Missing(IReadOnlyList<string> keys)
    {
        List<string> missing = [];
        if (!Has(keys, LayerProperty.Thickness))
        {
            missing.Add(LayerProperty.Thickness.Column);
        }

        if (!HasConstants(keys) && !Labels.Any(keys.Contains))
        {
            missing.Add(LayerProperty.Material.Column);
        }

        return missing;
    }

    private static bool HasConstants(IReadOnlyList<string> keys) =>
        LayerProperty.OfIsotropic.All(property => Has(keys, property))
        || Sufficient.Any(property => Has(keys, property));

    private static bool Has(IReadOnlyList<string> keys, Property property) =>
        keys.Any(key => property.Match(Unit.KeyOf(key)) is not null);
}
