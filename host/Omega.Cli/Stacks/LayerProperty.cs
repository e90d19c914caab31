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
            "depositionstress", "growthstress", "biaxialstress", "initialstress", "sigma", "stresstop", "topstress",
            "stressattop",
        ],
    };

    /// <summary>The stress runs linearly down to this.</summary>
    public static Property StressBottom { get; } = new("stress_bottom", "stress_bottom_MPa", Dimension.Stress, "stressbottom")
    {
        Synonyms = ["bottomstress", "stressatbottom"],
    };

    /// <summary>The layer's own, since it was laid down.</summary>
    public static Property TemperatureChange { get; } =
        new("temperature_change", "temperature_change_K", Dimension.Temperature, "temperaturechange")
        {
            Synonyms = ["deltat", "dt"],
        };

    /// <summary>What verdicts call the layer. It comes from a column of labels, and so is not among <see cref="All"/>.</summary>
    public static Property Label { get; } = new("name", "layer", null, "name", "layername", "layer", "film");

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

    public static Property Expansion1 { get; } = PlyExpansion("1", "l", "longitudinal");

    public static Property Expansion2 { get; } = PlyExpansion("2", "t", "transverse");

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

    public static Property OffcutAngle { get; } = new("offcut", "offcut_deg", Dimension.Angle, "offcut")
    {
        Synonyms = ["miscut", "offcutangle", "miscutangle"],
    };

    public static Property Toward { get; } = new("toward", "toward", null, "toward")
    {
        Synonyms = ["towards", "offcuttoward", "offcuttowards", "offcutdirection", "miscutdirection"],
    };

    public static Property AxialRatio { get; } = new("c/a", "c_over_a", Dimension.Ratio, "c/a", "covera")
    {
        Synonyms = ["axialratio"],
    };

    public static Property C11 { get; } = Stiffness("C11");

    public static Property C12 { get; } = Stiffness("C12");

    public static Property C13 { get; } = Stiffness("C13");

    public static Property C33 { get; } = Stiffness("C33");

    public static Property C44 { get; } = Stiffness("C44");

    public static Property C14 { get; } = Stiffness("C14");

    public static Property E1 { get; } = Stiffness("E1", "e11", "el", "longitudinalmodulus");

    public static Property E2 { get; } = Stiffness("E2", "e22", "et", "transversemodulus");

    public static Property E3 { get; } = Stiffness("E3", "e33");

    public static Property G12 { get; } = Stiffness("G12", "glt", "inplaneshearmodulus");

    public static Property G13 { get; } = Stiffness("G13", "g31");

    public static Property G23 { get; } = Stiffness("G23", "gtt");

    public static Property Nu12 { get; } = PlyPoisson("12", "nult", "majorpoissonsratio");

    public static Property Nu13 { get; } = PlyPoisson("13");

    public static Property Nu23 { get; } = PlyPoisson("23", "nutt");

    public static Property PlyAngle { get; } = new("angle", "ply_angle", Dimension.Angle, "plyangle")
    {
        Synonyms =
        [
            "angle", "fibreangle", "fiberangle", "theta", "θ", "orientation", "plyorientation", "fibreorientation",
            "fiberorientation", "fibredirection", "fiberdirection",
        ],
    };

    public static Property Layup { get; } = new("layup", "layup", null, "layup") { Synonyms = ["stackingsequence"] };

    public static Property S11 { get; } = Compliance("S11");

    public static Property S22 { get; } = Compliance("S22");

    public static Property S66 { get; } = Compliance("S66");

    public static Property S12 { get; } = Compliance("S12");

    public static Property S16 { get; } = Compliance("S16");

    public static Property S26 { get; } = Compliance("S26");

    public static Property[] OfIsotropic { get; } = [Modulus, Poisson];

    public static Property[] OfExpansion { get; } = [Expansion, Expansion1, Expansion2];

    public static Property[] OfCrystal { get; } = [C11, C12, C44, C13, C33, C14, AxialRatio];

    /// <summary>What turns a crystal, built in or not.</summary>
    public static Property[] OfCut { get; } = [Along, OffcutAngle, Toward];

    public static Property[] PlyConstants { get; } = [E1, E2, G12, Nu12, Nu23, E3, G13, G23, Nu13];

    public static Property[] OfPly { get; } = [.. PlyConstants, PlyAngle, Layup];

    public static Property[] OfCompliance { get; } = [S11, S22, S66, S12, S16, S26];

    public static Property[] All { get; } =
    [
        Material, Thickness, Stress, StressBottom, TemperatureChange, .. OfIsotropic, .. OfExpansion,
        Toughness, InterfaceToughness, .. OfCut, .. OfCrystal, .. OfPly, .. OfCompliance,
    ];

    /// <summary>Those of a table with no ply. There an angle or an orientation is something else.</summary>
    public static Property[] WithoutPlies { get; } = Array.FindAll(All, property => !OfPly.Contains(property));

    private static Property Stiffness(string name, params string[] synonyms) =>
        new(name, $"{name}_GPa", Dimension.Stress, name.ToLowerInvariant()) { Synonyms = synonyms };

    // v is what ν becomes on a keyboard without it.
    private static Property PlyPoisson(string axes, params string[] synonyms) =>
        new($"nu{axes}", $"nu{axes}", Dimension.Ratio, $"nu{axes}")
        {
            Synonyms = [$"v{axes}", $"poisson{axes}", $"poissonsratio{axes}", .. synonyms],
        };

    private static Property PlyExpansion(string axis, string letter, string word) =>
        new($"expansion{axis}", $"expansion{axis}_ppm_per_K", Dimension.Expansion, $"expansion{axis}")
        {
            Synonyms =
            [
                $"cte{axis}", $"cte{axis}{axis}", $"alpha{axis}", $"alpha{axis}{axis}",
                $"cte{letter}", $"alpha{letter}", $"{word}cte", $"{word}expansion",
            ],
        };

    private static Property Compliance(string name) =>
        new(name, $"{name}_per_GPa", Dimension.Compliance, name.ToLowerInvariant());
}
