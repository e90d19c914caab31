namespace Omega.Cli.Stacks;

/// <summary>What a user can say of a whole wafer: as the option that is its name, or in a column of recipes.</summary>
internal static class WaferProperty
{
    public static Property TemperatureChange { get; } =
        new("--temperature-change", "temperature_change_K", Dimension.Temperature, "temperaturechange") { Symbols = ["deltat", "dt"] };

    public static Property Support { get; } = new("--support", "support", null, "support");

    public static Property Curvature { get; } = new("--curvature", "curvature_per_m", Dimension.Curvature, "curvature")
    {
        Synonyms = ["measuredcurvature", "wafercurvature"],
    };

    public static Property Radius { get; } = new("--radius", "radius_m", Dimension.Length, "radius", "radiusofcurvature");

    public static Property Bow { get; } =
        new("--bow", "bow_um", Dimension.Length, "bow") { Synonyms = ["bowafter", "measuredbow", "waferbow"] };

    public static Property BowBefore { get; } = new("--bow-before", "bow_before_um", Dimension.Length, "bowbefore");

    public static Property Diameter { get; } =
        new("--diameter", "diameter_mm", Dimension.Length, "diameter") { Synonyms = ["waferdiameter"] };

    public static Property Toughness { get; } = new(
        "--toughness", "KIc_MPa_sqrt_m", Dimension.Toughness, LayerProperty.Toughness.Keys)
    {
        Synonyms = LayerProperty.Toughness.Synonyms,
    };

    public static Property InterfaceToughness { get; } =
        new("--interface-toughness", "interface_toughness_J_per_m2", Dimension.Energy, LayerProperty.InterfaceToughness.Keys)
        {
            Symbols = LayerProperty.InterfaceToughness.Symbols,
        };

    // A column that is called just "wafer" or "stressor" holds a label.
    public static Property Wafer { get; } = new("--wafer", "wafer_layer", null, "waferlayer");

    public static Property Stressor { get; } = new("--stressor", "stressor_layer", null, "stressorlayer");

    public static Property Pull { get; } = new("--pull", "pull", null, "pull") { Synonyms = ["pulled"] };

    public static Property MeasuredDepth { get; } = new("measured depth", "measured_depth_um", Dimension.Length, "measureddepth")
    {
        Synonyms = ["measuredspalldepth", "depthmeasured", "observeddepth"],
        Symbols = ["measured"],
    };

    /// <summary>The ways to give a measured shape, of which a wafer has at most one.</summary>
    public static Property[] Shapes { get; } = [Curvature, Radius, Bow];

    public static Property[] All { get; } =
    [
        TemperatureChange, Support, .. Shapes, BowBefore, Diameter, Toughness, InterfaceToughness, Wafer, Stressor, Pull, MeasuredDepth,
    ];
}
