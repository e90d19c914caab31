using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>What the command line says of a stack, which fills in what a recipe leaves out.</summary>
internal sealed record StackDefaults(Given[] Films, Given? Substrate, Given Settings)
{
    /// <summary>The stack of the table's current row.</summary>
    public StackSpec Complete(PropertyTable row, string place)
    {
        int films = row.Matches.Select(match => match.Owner).Append(Films.Length).Max();
        Given[] slots =
        [
            .. Enumerable.Range(1, films).Select(number => row.Values(number, films == 1 ? place : Invariant($"{place}, film {number}"))),
            row.Values(RecipeColumns.Substrate, $"{place}, substrate"),
        ];
        Given settings = row.Values(RecipeColumns.WholeWafer, place);
        Given cracked = slots[SlotOf(settings.Has(WaferProperty.Wafer) ? settings : Settings, WaferProperty.Wafer, slots) ?? films];
        RefuseBoth(settings, WaferProperty.Toughness, cracked, LayerProperty.Toughness);
        RefuseBoth(settings, LayerProperty.Along, cracked, LayerProperty.Along);
        cracked.Inherit(settings, property => property == LayerProperty.Along);

        Property[] overruled = [.. Overruled(settings, cracked)];
        settings.Inherit(Settings, property => !overruled.Contains(property));
        string?[] dropped = [.. slots.Select((layer, i) => Inherit(layer, i < films ? Films.ElementAtOrDefault(i) : Substrate))];

        Given[] layers = [.. slots[..films].Where(film => !film.IsEmpty), slots[films]];
        Renumber(settings, WaferProperty.Wafer, slots, layers);
        Renumber(settings, WaferProperty.Stressor, slots, layers);
        return SpallStack.Of([.. layers.Select(layer => new LayerSpec(layer))], settings, [.. dropped.OfType<string>()]);
    }

    private static int? SlotOf(Given settings, Property property, Given[] slots) =>
        settings.Text(property) is { } text ? Numbers.ParseInteger(text, settings.Source(property), 1, slots.Length) - 1 : null;

    // A layer's number is that of its columns, whichever films this row leaves out.
    private static void Renumber(Given settings, Property property, Given[] slots, Given[] layers)
    {
        if (SlotOf(settings, property, slots) is { } slot)
        {
            int index = Array.IndexOf(layers, slots[slot]);
            InputException.ThrowIfProblem(
                index < 0 ? Invariant($"{settings.Source(property)} names film {slot + 1}, which this row leaves empty") : null);
            settings.Set(property, Invariant($"{index + 1}"), settings.Source(property));
        }
    }

    private static void RefuseBoth(Given settings, Property ofWafer, Given cracked, Property ofLayer)
    {
        if (settings.Has(ofWafer) && cracked.Has(ofLayer))
        {
            throw new InputException(
                $"{settings.Source(ofWafer)} is for the layer that is to crack, which has its own {ofLayer.Name} too; keep one");
        }
    }

    // Constants that were given for one material say nothing of another. Returns the warning that they are not used.
    private static string? Inherit(Given layer, Given? defaults)
    {
        if (defaults is null)
        {
            return null;
        }

        string? own = MaterialOf(layer), usual = MaterialOf(defaults);
        bool isSame = own is null || usual is null || own == usual;
        layer.Inherit(defaults, property => isSame || property == LayerProperty.Thickness || property == LayerProperty.Stress);
        string dropped = string.Join(", ", defaults.Properties.Where(property => !layer.Has(property)).Select(property => property.Name));
        return dropped.Length == 0 ? null : $"{dropped} of {defaults.Place} is not used for {own}, which is another material";
    }

    private static string? MaterialOf(Given layer) =>
        layer.Text(LayerProperty.Material) is { } name ? Material.Find(name)?.Name ?? name.ToUpperInvariant() : null;

    // The options that a row replaces by saying the same thing in another way.
    private static IEnumerable<Property> Overruled(Given settings, Given cracked)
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

        if (cracked.Has(LayerProperty.Toughness))
        {
            yield return WaferProperty.Toughness;
        }
    }
}
