namespace Omega.Cli.Stacks;

// The dimensions and their units. Spellings are written as Unit.KeyOf leaves them, but for their letter case.
internal sealed partial class Dimension
{
    private const double Inch = 0.0254;
    private const double PoundForce = 4.4482216152605;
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
        new(6, "MPa", "N/mm2", "megaN/m2"),
        new(9, "GPa", "kN/mm2", "GN/m2"),
        new(3, "kPa"),
        new(0, "Pa", "N/m2"),
        new(0, "psi", "lbf/in2", "lb/in2") { Factor = Psi },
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
        new(6, "MPasqrtm", "megaN/m15", "megaN/m3/2", "megaNm3/2"),
        new(3, "kPasqrtm"),
        new(0, "Pasqrtm"),
        new(3, "ksisqrtin", "ksiin05", "ksiin1/2") { Factor = Psi * Math.Sqrt(Inch) });

    public static Dimension Energy { get; } = new(
        "5J/m2 (J/m2, mJ/m2, kJ/m2, N/m or lbf/in)",
        new(0, "J/m2", "Jperm2", "Jm2", "N/m"),
        new(-3, "mJ/m2", "mJperm2", "erg/cm2", "mN/m"),
        new(3, "kJ/m2", "kJperm2", "N/mm", "kN/m", "mJ/mm2"),
        new(6, "megaJ/m2", "megaJperm2", "megaN/m", "J/mm2"),
        new(0, "lbf/in", "lb/in", "inlbf/in2", "inlb/in2", "lbfin/in2") { Factor = PoundForce / Inch });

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

    /// <summary>For each unit of width. The loads are built on first use, since most commands have none.</summary>
    public static Dimension Force => field ??= new(
        "4200N/m (N/m, kN/m, N/mm or lbf/in)",
        [.. Combined(Forces(), PerWidth(), (force, width) => $"{force}/{width}")]);

    /// <summary>For each unit of width.</summary>
    public static Dimension Moment => field ??= new(
        "0.01N, that is N m per m of width (N, mN, N.mm/mm or lbf.in/in)",
        [.. Forces(), .. Combined([.. Moments()], PerWidth(), (moment, width) => $"{moment}/{width}")]);

    /// <summary>On a specimen's whole width.</summary>
    public static Dimension TotalForce => field ??= new("50N (N, kN, mN or lbf)", Forces());

    /// <summary>On a specimen's whole width.</summary>
    public static Dimension TotalMoment => field ??= new("2N.m (N.m, N.mm or lbf.in)", [.. Moments()]);

    public static Dimension Angle { get; } = new(
        "45 or 45deg", new(0, string.Empty, "deg", "degree", "degrees"), new(0, "rad") { Factor = 180 / Math.PI });

    public static Dimension Ratio { get; } = new("0.31", new Unit(0, string.Empty));

    private static Unit[] Forces() =>
        [new(0, "N"), new(3, "kN"), new(-3, "mN"), new(6, "megaN"), new(0, "lbf", "lb") { Factor = PoundForce }];

    private static Unit[] Arms() => [new(0, "m"), new(-3, "mm"), new(-2, "cm"), new(0, "in", "inch") { Factor = Inch }];

    private static Unit[] PerWidth() =>
        Array.ConvertAll(Arms(), arm => arm with { Exponent = -arm.Exponent, Factor = 1 / arm.Factor });

    private static IEnumerable<Unit> Moments() => Combined(Forces(), Arms(), (force, arm) => force + arm)
        .Append(new(0, "inlbf", "inlb") { Factor = PoundForce * Inch });

    // The product of each of the first units with each of the second.
    private static IEnumerable<Unit> Combined(Unit[] first, Unit[] second, Func<string, string, string> spell) =>
        first.SelectMany(a => second.Select(b => new Unit(
            a.Exponent + b.Exponent, [.. a.Spellings.SelectMany(left => b.Spellings.Select(right => spell(left, right)))])
        {
            Factor = a.Factor * b.Factor,
        }));

    private static string[] PerDegree(string degree, string what) =>
        [$"{what}/{degree}", $"{what}{degree}", $"{what}per{degree}", $"{what}/deg{degree}", $"{what}{degree}1"];

    // 1e-6/K, 10^-6/K, x10-6/K and um/m/K.
    private static IEnumerable<string> Millionths(string degree) =>
        "1e6 e6 106 x106 um/m".Split(' ').SelectMany(factor => PerDegree(degree, factor));
}
