using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A stack in a user's file: a row a layer, top first.</summary>
internal static class StackFile
{
    private static readonly TableSchema Schema = new("thickness_um, and material or E_GPa and nu", Missing);

    // Without a column of materials, the first of these names them.
    private static readonly string[] Labels = ["name", "layername", "layer", "film"];

    private static readonly Property[] Sufficient = [LayerProperty.Material, LayerProperty.C11, LayerProperty.E1, LayerProperty.S11];

    private static readonly Property[] Guarded =
    [
        LayerProperty.Thickness, LayerProperty.Stress, .. LayerProperty.OfIsotropic, LayerProperty.Expansion, LayerProperty.Toughness,
    ];

    public static (LayerSpec[] Layers, string[] UnusedColumns) Read(TableSource source, Terminal terminal)
    {
        using TableReader table = TableReader.Open(source, Schema, terminal);
        string? label = HasConstants(table.Header.Keys) ? null : Array.Find(Labels, table.Header.Keys.Contains);
        PropertyTable properties = new(table, name => Unit.KeyOf(name) == label
            ? new(LayerProperty.Material, Unit: null, IsSynonym: true)
            : ColumnMatch.Among(LayerProperty.All, Unit.KeyOf(name)));
        List<(Given Given, (string Column, string Text)[] Extras)> rows = [];
        while (rows.Count <= CrackedLayers.MaxLayers && properties.Read())
        {
            (string, string)[] extras = [.. properties.Extras.Select(column => (table.NameOf(column), table.Text(column)))];
            rows.Add((properties.Values(owner: 0, table.Place), extras));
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
        string[] overruled = [.. rows.Select(row => KeepIsotropic(row.Given)).OfType<string>()];
        LayerSpec[] layers = [.. rows.Select(row => new LayerSpec(NoTotal(row.Given)) { Extras = row.Extras })];
        return (layers, [.. UnusedColumn.Describe(table, properties, LayerProperty.All), .. overruled]);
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

    // A row with both E and nu may carry a crystal's constants for reference. Returns the warning that they are not used.
    private static string? KeepIsotropic(Given row)
    {
        Property[] others = [.. LayerProperty.OfCrystal.Concat(LayerProperty.OfPly).Concat(LayerProperty.OfCompliance).Where(row.Has)];
        if (others.Length == 0 || row.Has(LayerProperty.Along) || !LayerProperty.OfIsotropic.All(row.Has))
        {
            return null;
        }

        Array.ForEach(others, row.Remove);
        string names = string.Join(", ", others.Select(property => property.Name));
        return $"{row.Place}: E and nu are used, and not {names}; empty E and nu to make the layer anisotropic";
    }

    // A spreadsheet's last row would otherwise become the substrate.
    private static Given NoTotal(Given row) =>
        Unit.KeyOf(row.Text(LayerProperty.Material) ?? string.Empty) is "total" or "totals" or "sum"
        ? throw new InputException($"{row.Place}: a row of totals is not a layer; remove it")
        : row;
}
