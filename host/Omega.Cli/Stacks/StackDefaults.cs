using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>What the command line says of a stack, which fills in what a recipe leaves out.</summary>
internal sealed record StackDefaults(Given[] Films, Given? Substrate, Given Settings)
{
    // What a row may say of the layer that is to crack without naming it.
    private static readonly Property[] OfCracked = [LayerProperty.Material, .. LayerProperty.OfCut];

    // What stays of a default when a row names another material.
    private static readonly Property[] OfAnyMaterial =
        [LayerProperty.Thickness, LayerProperty.Stress, LayerProperty.StressBottom, LayerProperty.TemperatureChange];

    /// <summary>The stack of the table's current row, with the lines on its unused columns among its warnings.</summary>
    public StackSpec Complete(PropertyTable row, string place, string[] unusedColumns)
    {
        int films = row.Matches.Select(match => match.Owner == RecipeColumns.Unnumbered ? 1 : match.Owner)
            .Append(Films.Length).Max();
        Given[] slots =
        [
            .. Enumerable.Range(1, films).Select(number => row.Values(number, films == 1 ? place : Invariant($"{place}, film {number}"))),
            row.Values(RecipeColumns.Substrate, $"{place}, substrate"),
        ];
        Given settings = row.Values(RecipeColumns.WholeWafer, place);
        int? Named(Property property) => SlotOf(settings.Has(property) ? settings : Settings, property, slots);

        Given unnumbered = row.Values(RecipeColumns.Unnumbered, place);
        Give(slots[OwnerOfUnnumbered(row, Named(WaferProperty.Stressor))], unnumbered, [.. unnumbered.Properties]);
        string? doubt = Named(WaferProperty.Stressor) is null ? TopFilmDoubt(row) : null;

        Given cracked = slots[Named(WaferProperty.Wafer) ?? films];
        RefuseBoth(settings, WaferProperty.Toughness, cracked, LayerProperty.Toughness);
        Give(cracked, settings, OfCracked);

        Property[] overruled = [.. Overruled(settings, cracked)];
        settings.Inherit(Settings, property => !overruled.Contains(property));
        string?[] dropped = [.. slots.Select((layer, i) => Inherit(layer, i < films ? Films.ElementAtOrDefault(i) : Substrate))];
        string?[] warnings = [.. unusedColumns, doubt, .. dropped, .. slots.SelectMany(FileRow.DropUnusable)];

        LayerSpec[] layers = LayerSpec.Of([.. slots[..films].Where(film => !film.IsEmpty), slots[films]]);
        Renumber(settings, WaferProperty.Wafer, slots, layers);
        Renumber(settings, WaferProperty.Stressor, slots, layers);
        return SpallStack.Of(layers, settings, [.. warnings.OfType<string>()]);
    }

    // A sheet that has both thickness_um and thickness_2_um means the top film by the first, whichever is the stressor.
    private static int OwnerOfUnnumbered(PropertyTable row, int? stressor)
    {
        IEnumerable<Property> Of(int? owner) =>
            row.Matches.Where(match => match.Owner == owner).Select(match => match.Property);

        return stressor is { } slot && !Of(RecipeColumns.Unnumbered).Intersect(Of(slot + 1)).Any() ? slot : 0;
    }

    private static void Give(Given layer, Given source, Property[] properties)
    {
        Array.ForEach(properties, property => RefuseBoth(source, property, layer, property));
        layer.Inherit(source, properties.Contains);
    }

    private static int? SlotOf(Given settings, Property property, Given[] slots) =>
        settings.Text(property) is { } text ? Numbers.ParseInteger(text, settings.Source(property), 1, slots.Length) - 1 : null;

    // A layer's number is that of its columns, whichever films this row leaves out.
    private static void Renumber(Given settings, Property property, Given[] slots, LayerSpec[] layers)
    {
        if (SlotOf(settings, property, slots) is { } slot)
        {
            int index = Array.FindIndex(layers, layer => layer.Given == slots[slot]);
            InputException.ThrowIfProblem(
                index < 0 ? Invariant($"{settings.Source(property)} names film {slot + 1}, which this row leaves empty") : null);
            settings.Set(property, Invariant($"{index + 1}"), settings.Source(property));
        }
    }

    private static void RefuseBoth(Given source, Property ofSource, Given layer, Property ofLayer)
    {
        if (source.Has(ofSource) && layer.Has(ofLayer))
        {
            throw new InputException(
                $"{source.Source(ofSource)} is for a layer that has its own {ofLayer.Name} too, "
                + $"in {layer.Source(ofLayer)}; keep one");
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
        layer.Inherit(defaults, property => isSame || OfAnyMaterial.Contains(property));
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

        bool hasBefore = WaferProperty.ShapesBefore.Any(settings.Has);
        foreach ((Property shape, Property before) in WaferProperty.Shapes.Zip(WaferProperty.ShapesBefore))
        {
            if (hasBefore || (hasShape && !settings.Has(shape)))
            {
                yield return before;
            }
        }

        if (cracked.Has(LayerProperty.Toughness))
        {
            yield return WaferProperty.Toughness;
        }
    }

    // Columns with no number go to the top film, though the command line may show a lower one to be the stressor.
    private string? TopFilmDoubt(PropertyTable row)
    {
        static double Tension(Given film) =>
            (film[LayerProperty.Stress]?.Value ?? 0) * (film[LayerProperty.Thickness]?.Value ?? 1);

        int stressor = Films.Length > 1 ? Array.IndexOf(Films, Films.MaxBy(Tension)) : 0;
        bool isOnlyTop = row.Matches.Any(match => match.Owner == 1) && !row.Matches.Any(match => match.Owner > 1);
        return stressor > 0 && isOnlyTop && Tension(Films[stressor]) > 0
            ? Invariant($"the film's columns describe {Films[0].Place}; give --stressor {stressor + 1} ")
                + $"for {Films[stressor].Place}, or --stressor 1"
            : null;
    }
}
