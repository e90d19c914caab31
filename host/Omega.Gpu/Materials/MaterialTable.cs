using System.Text;

namespace Omega.Gpu.Materials;

/// <summary>The built-in materials. Constants are written in GPa, 1e-6/K and MPa√m.</summary>
internal static class MaterialTable
{
    private const string CrystalSources = "xrayutilities, pymatgen, the Ioffe archive, NIST ceramics data";
    private const string MetalSources = "handbook E and nu; expansion from pymatgen";

    private static readonly Substance[] Substances =
    [
        Cubic(["Si", "silicon"], c11: 165.77, c12: 63.93, c44: 79.62, "; K_Ic 0.79 to 0.95").With([Room(2.6)], toughness: 0.9),
        Cubic(["Ge", "germanium"], c11: 128.5, c12: 48.3, c44: 66.8).With([Room(6.0)]),
        Cubic(["GaAs", "gallium arsenide"], c11: 119, c12: 53.4, c44: 59.6, "; K_Ic 0.50 to 0.54").With(
            [Room(5.73)], toughness: 0.52),
        Cubic(["InP", "indium phosphide"], c11: 101.1, c12: 56.1, c44: 45.6).With([Room(4.60)]),
        Basal(
            ["GaN", "gallium nitride"],
            c11: 390,
            c12: 145,
            c13: 106,
            c33: 398,
            c44: 105,
            axialRatio: 1.626,
            "; K_Ic from spalling, 0.8 by indentation")
            .With([Growth(5.59)], toughness: 1.7),
        Basal(["Sapphire", "Al2O3"], c11: 496.8, c12: 163.6, c13: 110.9, c33: 498.1, c44: 147.4, axialRatio: 2.730, c14: -23.5)
            .With([Room(5.3), Growth(7.5)], toughness: 1.9),
        Solid(["Ni", "nickel"], e: 200, nu: 0.31).With([Room(13.4)]),
        Solid(["Cu", "copper"], e: 130, nu: 0.34).With([Room(16.5)]),
        Solid(["Al", "aluminium", "aluminum"], e: 70, nu: 0.35).With([Room(23.1)]),
        Solid(["Ag", "silver"], e: 83, nu: 0.37).With([Room(18.9)]),
        Solid(["Ti", "titanium"], e: 116, nu: 0.32).With([Room(8.6)]),
        Solid(["Cr", "chromium", "chrome"], e: 279, nu: 0.21).With([Room(4.9)]),
        Solid(["Glass", "float glass"], e: 72, nu: 0.23, "float glass; handbook values").With([Room(8.3)]),
        Solid(["Epoxy"], e: 2.4, nu: 0.4, "handbook values; expansion 60 to 100").With([Room(80)]),
        Basal(
            ["4H-SiC", "SiC", "silicon carbide"],
            c11: 501,
            c12: 111,
            c13: 52,
            c33: 553,
            c44: 163,
            axialRatio: 3.271,
            source: "Kamitani 1997; Stockmeier 2009")
            .With([Room(3)]),
        Basal(
            ["AlN", "aluminium nitride", "aluminum nitride"],
            c11: 411,
            c12: 149,
            c13: 99,
            c33: 389,
            c44: 125,
            axialRatio: 1.601,
            source: "McNeil 1993"),
        Cubic(["Diamond"], c11: 1076, c12: 125, c44: 575.8, source: "Ledbetter and Kim 2001"),
        Amorphous(
            ["SiO2", "fused silica", "silica", "silicon dioxide", "fused SiO2"], c11: 78.6, c12: 16.1, "doi 10.1364/OL.41.002338"),
        Solid(["Polyimide", "Kapton", "Kapton HN"], e: 2.5, nu: 0.34, "Kapton HN (DuPont)").With([Room(20)]),
        Solid(["W", "tungsten"], e: 411, nu: 0.28).With([Room(4.5)]),
        Solid(["Mo", "molybdenum"], e: 317, nu: 0.321).With([Room(4.9)]),
        Solid(["Au", "gold"], e: 78, nu: 0.44).With([Room(14.2)]),
    ];

    // As KeyOf leaves them.
    private static readonly (string Name, string Indices)[] HexagonalPlanes =
        [("CPLANE", ""), ("APLANE", "11-20"), ("MPLANE", "1-100"), ("RPLANE", "1-102")];

    public static Material[] All() =>
        [.. Substances.SelectMany(substance => substance.Cuts.Select(substance.Cut)).OfType<Material>()];

    public static Material? Find(string name)
    {
        string key = KeyOf(name);
        foreach ((string plane, string indices) in HexagonalPlanes)
        {
            key = key.Contains(plane, StringComparison.Ordinal)
                ? key.Replace(plane, null, StringComparison.Ordinal) + indices
                : key;
        }

        foreach (Substance substance in Substances)
        {
            foreach (string known in substance.Names)
            {
                string stem = KeyOf(known);
                if (key.StartsWith(stem, StringComparison.Ordinal) && substance.Cut(key[stem.Length..]) is { } material)
                {
                    return material;
                }
            }
        }

        return null;
    }

    // Letters and digits, and the minus signs and commas of Miller indices.
    private static string KeyOf(string name)
    {
        int bracket = name.AsSpan().IndexOfAny("([{<⟨");
        if (bracket >= 0 && MillerIndices.Read(name[bracket..]) is { } plane)
        {
            return KeyOf(name[..bracket]) + plane;
        }

        StringBuilder key = new();
        for (int i = 0; i < name.Length; i++)
        {
            if (name[i] is >= '₀' and <= '₉')
            {
                key.Append((char)('0' + (name[i] - '₀')));
            }
            else if (char.IsLetterOrDigit(name[i]))
            {
                key.Append(char.ToUpperInvariant(name[i]));
            }
            else if (name[i] is '-' or '−' && name.AsSpan(i + 1) is [>= '0' and <= '9', ..] && IsAmongIndices(i))
            {
                key.Append('-');
            }
        }

        return key.ToString();

        // The hyphens of Si-100 and Al2O3-0001 are not.
        bool IsAmongIndices(int i) => (bracket >= 0 && i > bracket)
            || (i > 0 && char.IsAsciiDigit(name[i - 1])
                && name.AsSpan(i + 1).TrimStart("-0123456789").Length + i + 5 > name.Length);
    }

    // No source gives a range. These are the changes over which such a figure is commonly used.
    private static ThermalExpansion Room(double coefficient) => new(coefficient / 1e6, MostChange: 300);

    private static ThermalExpansion Growth(double coefficient) => new(coefficient / 1e6, LeastChange: 500, MostChange: 1100);

    private static Substance With(this Substance substance, ThermalExpansion[] expansions, double? toughness = null) =>
        substance with { Expansions = expansions, Toughness = toughness * 1e6 };

    private static Substance Solid(string[] names, double e, double nu, string source = MetalSources) =>
        new(names, source) { YoungsModulus = e * 1e9, PoissonsRatio = nu };

    private static Substance Amorphous(string[] names, double c11, double c12, string source) => Solid(
        names,
        e: (c11 - c12) * (c11 + (2 * c12)) / (c11 + c12),
        nu: c12 / (c11 + c12),
        Invariant($"fused; C11, C12 = {c11}, {c12} ({source})"));

    private static Substance Cubic(
        string[] names, double c11, double c12, double c44, string note = "", string source = CrystalSources) =>
        new(names, Invariant($"C11, C12, C44 = {c11}, {c12}, {c44}{note} ({source})"))
        {
            Crystal = Crystal.Cubic(c11 * 1e9, c12 * 1e9, c44 * 1e9),
        };

    private static Substance Basal(
        string[] names, double c11, double c12, double c13, double c33, double c44, double axialRatio,
        string note = "", double c14 = 0, string source = CrystalSources) =>
        new(names, Invariant($"C11, C12, C13, C33, C44, C14 = {c11}, {c12}, {c13}, {c33}, {c44}, {c14}{note} ({source})"))
        {
            Crystal = Crystal.Hexagonal(c11 * 1e9, c12 * 1e9, c13 * 1e9, c33 * 1e9, c44 * 1e9, c14 * 1e9)
                .WithAxialRatio(axialRatio),
        };
}
