namespace Omega.Cli.Stacks;

/// <summary>What the command line says of a stack, which fills in what a recipe leaves out.</summary>
internal sealed record StackDefaults(Given[] Films, Given? Substrate, Given Settings)
{
    /// <summary>The stack of the table's current row.</summary>
    public StackSpec Complete(PropertyTable row, string place)
    {
        int films = row.Matches.Select(match => match.Owner).Append(Films.Length).Max();
        List<Given> layers = [];
        for (int number = 1; number <= films; number++)
        {
            Given film = row.Values(number, films == 1 ? place : Invariant($"{place}, film {number}"));
            Inherit(film, Films.ElementAtOrDefault(number - 1));
            if (!film.IsEmpty)
            {
                layers.Add(film);
            }
        }

        Given substrate = row.Values(RecipeColumns.Substrate, $"{place}, substrate");
        Given settings = row.Values(RecipeColumns.WholeWafer, place);
        Property[] overruled = [.. Overruled(settings, substrate)];
        settings.Inherit(Settings, property => !overruled.Contains(property));
        Inherit(substrate, Substrate);
        return SpallStack.Of([.. layers.Append(substrate).Select(layer => new LayerSpec(layer))], settings);
    }

    // Constants that were given for one material say nothing of another.
    private static void Inherit(Given layer, Given? defaults)
    {
        if (defaults is null)
        {
            return;
        }

        string? own = MaterialOf(layer), usual = MaterialOf(defaults);
        bool isSame = own is null || usual is null || own == usual;
        layer.Inherit(defaults, property => isSame || property == LayerProperty.Thickness || property == LayerProperty.Stress);
    }

    private static string? MaterialOf(Given layer) =>
        layer.Text(LayerProperty.Material) is { } name ? Material.Find(name)?.Name ?? name.ToUpperInvariant() : null;

    // The options that a row replaces by saying the same thing in another way.
    private IEnumerable<Property> Overruled(Given settings, Given substrate)
    {
        bool hasShape = WaferProperty.Shapes.Any(settings.Has);
        foreach (Property shape in hasShape ? WaferProperty.Shapes : [])
        {
            yield return shape;
        }

        if (hasShape && !settings.Has(WaferProperty.Bow))
        {
            yield return WaferProperty.BowBefore;
        }

        bool cracksSubstrate = !settings.Has(WaferProperty.Wafer) && !Settings.Has(WaferProperty.Wafer);
        if (cracksSubstrate && substrate.Has(LayerProperty.Toughness))
        {
            yield return WaferProperty.Toughness;
        }
    }
}
