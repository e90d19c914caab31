namespace Omega.Cli.Stacks;

/// <summary>What a user can say of a layer.</summary>
internal static class LayerProperty
{
    public static Property Material { get; } = new("material", "material", null, "material")
    {
        Synonyms = ["materials", "materialname", "layermaterial", "filmmaterial"],
    };

    public static Property Thickness { get; } = new("thickness", "thickness_um", Dimension.Length, "thickness")
    {
        Synonyms = ["layerthickness", "filmthickness", "thick", "thk"],
        Symbols = ["t", "h"],
    };

    public static Property Stress { get; } = new("stress", "stress_MPa", Dimension.Stress, "stress", "misfitstress")
    {
        Synonyms =
        [
            "residualstress", "filmstress", "layerstress", "intrinsicstress", "internalstress", "depositedstress", "asdepositedstress",
            "depositionstress", "growthstress", "biaxialstress", "initialstress", "sigma",
        ],
    };

    public static Property Modulus { get; } = new("E", "E_GPa", Dimension.Stress, "e", "youngsmodulus", "modulus")
    {
        Synonyms =
        [
            "elasticmodulus", "youngmodulus", "modulusofelasticity", "emodulus", "emodul", "tensilemodulus", "youngs", "young",
            "youngsmoduluse", "elasticmoduluse",
        ],
    };

    public static Property Poisson { get; } = new("nu", "nu", Dimension.Ratio, "nu", "poisson", "poissonratio", "poissonsratio")
    {
        Synonyms = ["poissons", "poissonsrationu", "poissonrationu", "poissoncoefficient"],
    };

    public static Property Expansion { get; } = new("expansion", "expansion_ppm_per_K", Dimension.Expansion, "expansion", "cte")
    {
        Synonyms =
        [
            "thermalexpansion", "thermalexpansioncoefficient", "coefficientofthermalexpansion", "expansioncoefficient",
            "tce", "tec", "ctealpha",
        ],
        Symbols = ["alpha"],
    };

    public static Property Toughness { get; } = new("KIc", "KIc_MPa_sqrt_m", Dimension.Toughness, "kic", "toughness")
    {
        Synonyms = ["fracturetoughness", "k1c", "kc", "fracturetoughnesskic", "toughnesskic"],
    };

    /// <summary>Of the interface beneath the layer.</summary>
    public static Property InterfaceToughness { get; } = new("Gc", "Gc_J_per_m2", Dimension.Energy, "gc", "interfacetoughness")
    {
        Symbols = ["adhesion", "adhesionenergy", "interfacialtoughness", "interfaceenergy"],
    };

    public static Property Along { get; } = new("along", "along", null, "along") { Synonyms = ["crackdirection"] };

    public static Property C11 { get; } = Stiffness("C11");

    public static Property C12 { get; } = Stiffness("C12");

    public static Property C13 { get; } = Stiffness("C13");

    public static Property C33 { get; } = Stiffness("C33");

    public static Property C44 { get; } = Stiffness("C44");

    public static Property C14 { get; } = Stiffness("C14");

    public static Property E1 { get; } = Stiffness("E1");

    public static Property E2 { get; } = Stiffness("E2");

    public static Property G12 { get; } = new("G12", "G12_GPa", Dimension.Stress, "g12") { Synonyms = ["g13"] };

    public static Property Nu12 { get; } = new("nu12", "nu12", Dimension.Ratio, "nu12");

    public static Property Nu23 { get; } = new("nu23", "nu23", Dimension.Ratio, "nu23");

    public static Property PlyAngle { get; } = new("angle", "ply_angle", Dimension.Angle, "plyangle");

    public static Property S11 { get; } = Compliance("S11");

    public static Property S22 { get; } = Compliance("S22");

    public static Property S66 { get; } = Compliance("S66");

    public static Property S12 { get; } = Compliance("S12");

    public static Property S16 { get; } = Compliance("S16");

    public static Property S26 { get; } = Compliance("S26");

    public static Property[] OfIsotropic { get; } = [Modulus, Poisson];

    public static Property[] OfCrystal { get; } = [C11, C12, C44, C13, C33, C14];

    public static Property[] OfPly { get; } = [E1, E2, G12, Nu12, Nu23, PlyAngle];

    public static Property[] OfCompliance { get; } = [S11, S22, S66, S12, S16, S26];

    public static Property[] All { get; } =
    [
        Material, Thickness, Stress, .. OfIsotropic, Expansion, Toughness, InterfaceToughness, Along,
        .. OfCrystal, .. OfPly, .. OfCompliance,
    ];

    private static Property Stiffness(string name) => new(name, $"{name}_GPa", Dimension.Stress, name.ToLowerInvariant());

    private static Property Compliance(string name) =>
        new(name, $"{name}_per_GPa", Dimension.Compliance, name.ToLowerInvariant());
}
