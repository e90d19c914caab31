namespace Omega.Gpu.Spalling;

/// <summary>The built-in materials. Constants are written in GPa, 1e-6/K and MPa√m.</summary>
internal static class Materials
{
    private const string CrystalSources = "xrayutilities, pymatgen, the Ioffe archive, NIST ceramics data";
    private const string MetalSources = "handbook E and nu; expansion from pymatgen";

    /// <summary>The first orientation of each crystal is the one that its bare name means.</summary>
    public static IReadOnlyList<Material> All { get; } =
    [
        .. Cubic("Si", 165.77, 63.93, 79.62, 2.6, 0.9, "; K_Ic 0.79 to 0.95"),
        .. Cubic("Ge", 128.5, 48.3, 66.8, 6.0, null),
        .. Cubic("GaAs", 119, 53.4, 59.6, 5.73, 0.52, "; K_Ic 0.50 to 0.54"),
        .. Cubic("InP", 101.1, 56.1, 45.6, 4.60, null),
        Basal("GaN", [390, 145, 106, 398, 105, 0], 5.59, 1.7, "; K_Ic from spalling, 0.8 by indentation"),
        Basal("Sapphire", [496.8, 163.6, 110.9, 498.1, 147.4, -23.5], 5.3, 1.9),
        Create("Ni", (200, 0.31), 13.4, null, MetalSources),
        Create("Cu", (130, 0.34), 16.5, null, MetalSources),
        Create("Al", (70, 0.35), 23.1, null, MetalSources),
        Create("Ag", (83, 0.37), 18.9, null, MetalSources),
        Create("Ti", (116, 0.32), 8.6, null, MetalSources),
        Create("Cr", (279, 0.21), 4.9, null, MetalSources),
        Create("Glass", (72, 0.23), 8.3, null, "float glass; handbook values"),
        Create("Epoxy", (2.4, 0.4), 80, null, "handbook values; expansion 60 to 100"),
    ];

    /// <summary>Finds a material whatever its letter case, brackets and spaces: Si(100), si100 and Si are one.</summary>
    public static Material? Find(string name)
    {
        string key = KeyOf(name).Replace("CPLANE", string.Empty, StringComparison.Ordinal);
        key = key switch
        {
            "FLOATGLASS" => "GLASS",
            "AL2O3" => "SAPPHIRE",
            _ => key.EndsWith("001", StringComparison.Ordinal) && !key.EndsWith("0001", StringComparison.Ordinal) ? key[..^3] + "100" : key,
        };
        return All.FirstOrDefault(material => KeyOf(material.Name) == key || KeyOf(material.Name.Split('(')[0]) == key);
    }

    private static string KeyOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static Material[] Cubic(string name, double c11, double c12, double c44, double expansion, double? toughness, string note = "")
    {
        string source = Invariant($"C11, C12, C44 = {c11}, {c12}, {c44}{note} ({CrystalSources})");
        return
        [
            Create($"{name}(100)", Crystal.Cubic100(c11, c12), expansion, toughness, $"along <100>; {source}"),
            Create($"{name}(111)", Crystal.Cubic111(c11, c12, c44), expansion, toughness, source),
        ];
    }

    private static Material Basal(string name, double[] c, double expansion, double toughness, string note = "") => Create(
        $"{name}(0001)",
        Crystal.Basal(c[0], c[1], c[2], c[3], c[4], c[5]),
        expansion,
        toughness,
        Invariant($"c-plane; C11, C12, C13, C33, C44, C14 = {c[0]}, {c[1]}, {c[2]}, {c[3]}, {c[4]}, {c[5]}{note} ({CrystalSources})"));

    private static Material Create(string name, (double E, double Nu) elastic, double expansion, double? toughness, string source) =>
        new(name, elastic.E * 1e9, elastic.Nu, expansion / 1e6, toughness * 1e6, source);
}
