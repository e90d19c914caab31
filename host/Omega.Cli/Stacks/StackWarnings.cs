namespace Omega.Cli.Stacks;

/// <summary>Puts the library's warnings, and those about what was typed, in the tool's words.</summary>
internal static class StackWarnings
{
    /// <param name="spec">The stack as it was given.</param>
    /// <param name="wafer">Its nominal wafer, or one varied from that.</param>
    /// <param name="found">The library's warnings about the answer.</param>
    public static List<string> Warnings(this StackSpec spec, Wafer wafer, params IEnumerable<ModelWarning> found)
    {
        string?[] warnings =
        [
            .. spec.UnusedColumns,
            .. wafer.Warnings,
            PlaneOnly(spec),
            LargeBow(spec.Settings, wafer),
            .. found.Select(warning => spec.Text(warning)),
        ];
        return [.. warnings.OfType<string>().Distinct()];
    }

    /// <summary>
    /// A warning with the option that answers it; null if that was given, or if the stack tells it by its
    /// place in the input.
    /// </summary>
    public static string? Text(this StackSpec spec, ModelWarning warning) => warning.Kind switch
    {
        ModelWarningKind.Assumption => null,
        ModelWarningKind.SettlesAbove when spec.Settings.NamesWafer => null,
        ModelWarningKind.SettlesAbove =>
            Invariant($"{warning.Message}; if that layer is the one to crack, give --wafer {warning.Layer + 1}"),
        ModelWarningKind.PlateDiffers => $"{warning.Message}; see --uncracked plate",
        ModelWarningKind.CrystalDiffers => $"{warning.Message}; give the crack's direction with along=",
        _ => warning.Message,
    };

    /// <summary>A warning for each layer that was given one of these, for a command that does not use them.</summary>
    public static IEnumerable<string> NotUsed(this StackSpec spec, string command, params Property[] properties) =>
        from layer in spec.Layers.DistinctBy(layer => layer.Given)
        from property in properties.Where(layer.Given.Has)
        select $"{layer.Place}: '{command}' does not use {property.Name}; 'omega spall' does";

    public static void Warn(this Terminal terminal, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            terminal.Tell($"warning: {warning}");
        }
    }

    private static string? PlaneOnly(StackSpec spec) =>
        spec.Settings.Shape is not null && Array.FindIndex(spec.Layers, each => each.IsPlaneOnly) is >= 0 and var layer
            ? Invariant($"layer {layer + 1} has only a plane compliance, so its bow takes 1/S11 for E/(1 - nu)")
            : null;

    private static string? LargeBow(WaferSettings settings, Wafer wafer) => settings[WaferProperty.Diameter] is { } diameter
        ? Bow.Warning(wafer, diameter.Value, settings.Shape is null ? null : settings[WaferProperty.Bow]?.Value ?? 0)
        : null;
}
