namespace Omega.Cli.Stacks;

/// <summary>What a user can say of a whole wafer: as the option that is its name, or in a column of recipes.</summary>
internal static class WaferProperty
{
    public static Property TemperatureChange { get; } =
        new("--temperature-change", "temperature_change_K", Dimension.Temperature, "temperaturechange") { Symbols = ["deltat", "dt"] };

    public static Property Support { get; } = new("--support", "support", null, "support");

    public static Property Uncracked { get; } = new("--uncracked", "uncracked", null, "uncracked");

    public static Property Curvature { get; } = new("--curvature", "curvature_per_m", Dimension.Curvature, "curvature")
    {
        Synonyms = ["measuredcurvature", "wafercurvature", .. After("curvature")],
    };

    public static Property Radius { get; } = new("--radius", "radius_m", Dimension.Length, "radius", "radiusofcurvature")
    {
        Synonyms = ["measuredradius", .. After("radius"), .. After("radiusofcurvature")],
    };

    public static Property Bow { get; } =
        new("--bow", "bow_um", Dimension.Length, "bow") { Synonyms = ["measuredbow", "waferbow", .. After("bow")] };

    public static Property CurvatureBefore { get; } =
        new("--curvature-before", "curvature_before_per_m", Dimension.Curvature, "curvaturebefore")
        {
            Synonyms = Before("curvature"),
        };

    public static Property RadiusBefore { get; } = new("--radius-before", "radius_before_m", Dimension.Length, "radiusbefore")
    {
        Synonyms = [.. Before("radius"), .. Before("radiusofcurvature")],
    };

    public static Property BowBefore { get; } =
        new("--bow-before", "bow_before_um", Dimension.Length, "bowbefore") { Synonyms = Before("bow") };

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

    // A column that is called just "wafer" or "stressor" holds a label or a material.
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

    /// <summary>The same ways for the wafer before its films.</summary>
    public static Property[] ShapesBefore { get; } = [CurvatureBefore, RadiusBefore, BowBefore];

    public static Property[] All { get; } =
    [
        TemperatureChange, Support, Uncracked, .. Shapes, .. ShapesBefore, Diameter, Toughness, InterfaceToughness,
        Wafer, Stressor, Pull, MeasuredDepth,
    ];

    private static string[] Before(string shape) =>
        [$"{shape}before", $"initial{shape}", $"{shape}initial", $"pre{shape}", $"{shape}pre", $"bare{shape}"];

    private static string[] After(string shape) =>
        [$"{shape}after", $"final{shape}", $"{shape}final", $"post{shape}", $"{shape}post"];
}
