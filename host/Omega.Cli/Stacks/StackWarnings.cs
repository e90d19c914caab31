namespace Omega.Cli.Stacks;

/// <summary>What a user should know before trusting an answer.</summary>
internal static class StackWarnings
{
    /// <param name="spec">The stack as it was given.</param>
    /// <param name="wafer">Its nominal wafer, or one varied from that.</param>
    public static List<string> Warnings(this StackSpec spec, Wafer wafer)
    {
        string?[] warnings = [.. spec.UnusedColumns, .. wafer.Warnings, PlaneOnly(spec, wafer), LargeBow(spec.Settings, wafer)];
        return [.. warnings.OfType<string>()];
    }

    /// <summary>A warning for each layer that was given one of these, for a command that does not use them.</summary>
    public static IEnumerable<string> NotUsed(this StackSpec spec, string command, params Property[] properties) =>
        from layer in spec.Layers
        from property in properties.Where(layer.Given.Has)
        select $"{layer.Place}: '{command}' does not use {property.Name}; 'omega spall' does";

    public static void Warn(this Terminal terminal, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            terminal.Tell($"warning: {warning}");
        }
    }

    private static string? PlaneOnly(StackSpec spec, Wafer wafer)
    {
        int layer = Array.FindIndex(spec.Layers, each => each.IsPlaneOnly);
        bool isBiaxial = wafer.TemperatureChange != 0 || spec.Settings.Shape is not null;
        return layer >= 0 && isBiaxial
            ? Invariant($"layer {layer + 1} has only a plane compliance, so its thermal stress and bow take 1/S11 for E/(1 - nu)")
            : null;
    }

    private static string? LargeBow(WaferSettings settings, Wafer wafer)
    {
        if (settings[WaferProperty.Diameter] is not { Value: var diameter })
        {
            return null;
        }

        double measured = settings[WaferProperty.Bow]?.Value ?? 0;
        double bow = Math.Max(Math.Abs(Bow.Of(wafer, diameter)), Math.Abs(measured));
        string effect = settings.Shape is null ? "the real wafer bows less, or as a cylinder" : "the real stress is higher";
        return bow > Bow.LinearLimit(wafer)
            ? Invariant($"the bow, {bow * 1e6:G4} um, is more than half the wafer's thickness, ")
                + $"where linear theory is off by over 10%: {effect}"
            : null;
    }
}
