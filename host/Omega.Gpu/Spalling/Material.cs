namespace Omega.Gpu.Spalling;

/// <summary>A material at room temperature, taken as isotropic, in SI units.</summary>
/// <param name="Name">Its name, with its orientation if it is a crystal.</param>
/// <param name="YoungsModulus">E; for a crystal, in the wafer's plane.</param>
/// <param name="PoissonsRatio">ν; for a crystal, in the wafer's plane.</param>
/// <param name="Expansion">The coefficient of thermal expansion.</param>
/// <param name="Toughness">K_Ic, if one is known.</param>
/// <param name="Source">Where the constants come from.</param>
internal sealed record Material(string Name, double YoungsModulus, double PoissonsRatio, double Expansion, double? Toughness, string Source);

/// <summary>The in-plane E and ν of a wafer, from its crystal's elastic constants.</summary>
internal static class Crystal
{
    /// <summary>A cubic (100) wafer, along a cube edge: E = 1/S11 and ν = −S12/S11.</summary>
    public static (double E, double Nu) Cubic100(double c11, double c12) => ((c11 - c12) * (c11 + (2 * c12)) / (c11 + c12), c12 / (c11 + c12));

    /// <summary>A cubic (111) wafer, which is isotropic in its plane. With S = S11 − S12 − S44/2, S11′ = S11 − S/2 and S12′ = S12 + S/6.</summary>
    public static (double E, double Nu) Cubic111(double c11, double c12, double c44)
    {
        (double e, double nu) = Cubic100(c11, c12);
        double anisotropy = ((1 + nu) / e) - (1 / (2 * c44));
        return FromCompliances((1 / e) - (anisotropy / 2), (-nu / e) + (anisotropy / 6));
    }

    /// <summary>The c-plane of a hexagonal or trigonal crystal, which is isotropic in its plane.</summary>
    public static (double E, double Nu) Basal(double c11, double c12, double c13, double c33, double c44, double c14 = 0)
    {
        double sum = c33 / ((c33 * (c11 + c12)) - (2 * c13 * c13)), difference = c44 / ((c44 * (c11 - c12)) - (2 * c14 * c14));
        return FromCompliances((sum + difference) / 2, (sum - difference) / 2);
    }

    private static (double E, double Nu) FromCompliances(double s11, double s12) => (1 / s11, -s12 / s11);
}
