namespace Omega.Cli.Stacks;

// The dimensions and their units. Spellings are written as Unit.KeyOf leaves them, but for their letter case.
internal sealed partial class Dimension
{
    private const double Inch = 0.0254;
    private const double Psi = 6894.757293168361;

    public static Dimension Length { get; } = new(
        "6um (A, nm, um, mm, cm, m, mil or inch)",
        new(-6, "um", "micron", "microns", "micrometer", "micrometers", "micrometre", "micrometres"),
        new(-9, "nm"),
        new(-3, "mm"),
        new(-2, "cm"),
        new(0, "m"),
        new(-10, "A", "angstrom", "angstroms", "angström"),
        new(-3, "mil", "mils", "thou") { Factor = Inch },
        new(0, "inch", "in", "inches") { Factor = Inch });

    public static Dimension Stress { get; } = new(
        "700MPa (Pa, kPa, MPa, GPa, psi, ksi or dyn/cm2)",
        new(6, "MPa", "N/mm2"),
        new(9, "GPa", "kN/mm2"),
        new(3, "kPa"),
        new(0, "Pa", "N/m2"),
        new(0, "psi") { Factor = Psi },
        new(3, "ksi", "kpsi") { Factor = Psi },
        new(6, "Msi") { Factor = Psi },
        new(-1, "dyn/cm2", "dyne/cm2", "dynes/cm2", "dyncm2", "dynpercm2"));

    public static Dimension Compliance { get; } = new(
        "0.007/GPa (/Pa, /MPa, /GPa or /TPa)",
        new(-9, "/GPa", "1/GPa", "perGPa", "GPa1"),
        new(-12, "/TPa", "1/TPa", "perTPa", "TPa1"),
        new(-6, "/MPa", "1/MPa", "perMPa", "MPa1"),
        new(0, "/Pa", "1/Pa", "perPa", "Pa1"));

    public static Dimension Toughness { get; } = new(
        "0.9MPa√m or 0.9MPa.m^0.5",
        new(6, "MPasqrtm"),
        new(3, "kPasqrtm"),
        new(0, "Pasqrtm"),
        new(3, "ksisqrtin", "ksiin05", "ksiin1/2") { Factor = Psi * Math.Sqrt(Inch) });

    public static Dimension Energy { get; } = new(
        "5J/m2 (J/m2, mJ/m2, kJ/m2 or N/m)",
        new(0, "J/m2", "Jperm2", "Jm2", "N/m"),
        new(-3, "mJ/m2", "mJperm2", "erg/cm2"),
        new(3, "kJ/m2", "kJperm2", "N/mm"));

    public static Dimension Expansion { get; } = new(
        "13.4ppm/K or 13.4e-6/K",
        new(-6, [.. PerDegree("K", "ppm"), .. PerDegree("C", "ppm"), .. Millionths("K"), .. Millionths("C")]),
        new(0, "/K", "1/K", "K1", "perK", "/C", "1/C", "C1", "perC", "/degC"),
        new(-6, [.. PerDegree("F", "ppm"), .. Millionths("F")]) { Factor = 1.8 },
        new(0, "/F", "1/F", "perF", "/degF") { Factor = 1.8 });

    /// <summary>Of a change, so the scales' zeros do not enter.</summary>
    public static Dimension Temperature { get; } = new(
        "-100K (K, C or F)", new(0, "K", "C", "degC", "kelvin"), new(0, "F", "degF") { Factor = 5.0 / 9 });

    public static Dimension Curvature { get; } = new(
        "0.5/m (/m, /mm or /km)",
        new(0, "/m", "1/m", "m1", "perm"),
        new(3, "/mm", "1/mm", "mm1", "permm"),
        new(-3, "/km", "1/km", "km1", "perkm"));

    public static Dimension Force { get; } = new("4200N/m (N/m, kN/m or N/mm)", new(0, "N/m"), new(3, "kN/m", "N/mm"));

    public static Dimension Moment { get; } = new(
        "0.01N, that is N m per m of width (N or mN)", new(0, "N", "Nm/m"), new(-3, "mN"));

    public static Dimension Angle { get; } = new("90", new Unit(0, string.Empty, "deg"));

    public static Dimension Ratio { get; } = new("0.31", new Unit(0, string.Empty));

    private static string[] PerDegree(string degree, string what) =>
        [$"{what}/{degree}", $"{what}{degree}", $"{what}per{degree}", $"{what}/deg{degree}", $"{what}{degree}1"];

    // 1e-6/K, 10^-6/K, x10-6/K and um/m/K.
    private static IEnumerable<string> Millionths(string degree) =>
        "1e6 e6 106 x106 um/m".Split(' ').SelectMany(factor => PerDegree(degree, factor));
}
