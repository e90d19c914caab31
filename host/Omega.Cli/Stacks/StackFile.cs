using Omega.Cli.Input;
using Omega.Gpu.Elasticity;

namespace Omega.Cli.Stacks;

/// <summary>A stack in a user's file: a row a layer, top first. A column's name gives its unit, or else each cell does.</summary>
internal static class StackFile
{
    private const string Material = "material";

    private static readonly TableSchema Schema = new("thickness_um, and material or E_GPa and nu", keys =>
    [
        .. Has(keys, LayerProperty.Thickness) ? [] : new[] { "thickness_um" },
        .. keys.Contains(Material) || (Has(keys, LayerProperty.Modulus) && Has(keys, LayerProperty.Poisson)) ? [] : new[] { Material },
    ]);

    public static LayerSpec[] Read(string path, string? encoding, Terminal terminal)
    {
        using TableReader table = TableReader.Open(path, encoding, Schema, terminal);
        string[] keys = table.Header.Keys;
        int material = table.ColumnOf(Material);
        (LayerProperty Property, int Column)[] columns =
        [
            .. LayerProperty.All
                .Select(property => (property, table.ColumnOf([.. keys.Where(key => UnitIn(key, property) is not null)])))
                .Where(found => found.Item2 >= 0),
        ];
        table.Survey([.. columns.Select(found => found.Column)]);
        if (table.Count is 0 or > StackRange.MaxLayers)
        {
            throw new InputException(Invariant($"{path} has {table.Count} layers; the allowed range is 1 to {StackRange.MaxLayers}"));
        }

        int[] extras = [.. Enumerable.Range(0, keys.Length).Except(columns.Select(found => found.Column).Append(material)).Where(table.IsInUse)];
        RefuseUnknownUnits(table, extras, [.. columns.Select(found => found.Property)], path);
        List<LayerSpec> layers = [];
        while (table.Read())
        {
            InputException.ThrowIfProblem(table.RowProblem is { } shape ? $"{table.Place}: {shape}" : null);

            // A spreadsheet's last row would otherwise become the substrate.
            InputException.ThrowIfProblem(TableHeader.KeyOf(table.Text(material)) is "total" or "totals" or "sum" ? $"{table.Place}: a row of totals is not a layer; remove it" : null);
            Dictionary<LayerProperty, Quantity> given = [];
            foreach ((LayerProperty property, int column) in columns.Where(found => table.Text(found.Column) is not ("" or "-" or "–")))
            {
                string name = $"{table.Place}: {table.NameOf(column)}";
                InputException.ThrowIfProblem(table.Numbers.WithPoint(table.Text(column), name, out string plain));
                given[property] = property.Dimension.Parse(plain, name, UnitIn(keys[column], property));
            }

            layers.Add(new(table.Text(material), given, table.Place) { Extras = [.. extras.Select(column => (table.NameOf(column), table.Text(column)))] });
        }

        return [.. layers];
    }

    private static bool Has(IReadOnlyList<string> keys, LayerProperty property) => keys.Any(key => UnitIn(key, property) is not null);

    // The unit that a column's key gives a property, empty for none; null if the column is not that property's.
    private static string? UnitIn(string key, LayerProperty property) => property.Keys
        .Where(name => key.StartsWith(name, StringComparison.Ordinal))
        .Select(name => key[name.Length..] is "mpam05" or "mpam1/2" or "mpam" ? "mpasqrtm" : key[name.Length..])
        .FirstOrDefault(unit => unit.Length == 0 || property.Dimension.Knows(unit));

    // Carrying stress_ksi along as a note would leave the layer unstressed without a word.
    private static void RefuseUnknownUnits(TableReader table, int[] extras, LayerProperty[] present, string path)
    {
        foreach (int column in extras)
        {
            string firstWord = TableHeader.KeyOf(table.NameOf(column).Split(['_', ' ', '(', '[', '/'])[0]);
            if (LayerProperty.All.Except(present).FirstOrDefault(property => property.Keys.Contains(firstWord)) is { } meant)
            {
                throw new InputException(Invariant($"{path}, line {table.Header.Line}: the column '{table.NameOf(column)}' has no unit that fits {meant.Name}, such as in {meant.Dimension.Example}"));
            }
        }
    }
}
