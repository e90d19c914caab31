namespace Omega.Reference;

/// <summary>Stroh's matrices of a material, with two components or three.</summary>
internal static class PlyFrom
{
    /// <summary>From a plane compliance.</summary>
    public static AnisotropicPly<Matrix2> Compliance(double t, double s11, double s22, double s66, double s12, double s16, double s26)
    {
        double a = s12 / s11, b = s16 / s11;
        Matrix2 n2 = new(s66 - (b * s16), s26 - (a * s16), s26 - (a * s16), s22 - (a * s12));
        return new(t, n1: new(b, -1, a, 0), n2, n3: new(1 / s11, 0, 0, 0));
    }

    /// <summary>From Voigt's 6×6 stiffness, in the order xx, yy, zz, yz, xz, xy.</summary>
    public static AnisotropicPly<Matrix3> Stiffness(double t, Func<int, int, double> c)
    {
        int[] a = [0, 5, 4], b = [5, 1, 3];
        Matrix3 q = Matrix3.Of((i, j) => c(a[i], a[j])), r = Matrix3.Of((i, j) => c(a[i], b[j]));
        Matrix3 n2 = Matrix3.Of((i, j) => c(b[i], b[j])).Inverse, n1 = -1 * n2 * r.Adjoint, n3 = q + (r * n1);

        // Round-off in these entries would swamp a thin arm's bending stiffness.
        return new(
            t,
            Matrix3.Of((i, j) => j != 1 ? n1[i, j] : i == 0 ? -1 : 0),
            n2,
            Matrix3.Of((i, j) => i == 1 || j == 1 ? 0 : n3[i, j]));
    }

    /// <summary>From E′ and the shift ν′/E′, which serve for an incompressible material too.</summary>
    public static AnisotropicPly<Matrix3> Isotropic(double t, double modulus, double shift)
    {
        double ratio = shift * modulus, shear = modulus / (2 * (1 + ratio));
        static Matrix3 Diagonal(params double[] entries) => Matrix3.Of((i, j) => i == j ? entries[i] : 0);
        Matrix3 n1 = Matrix3.Of((i, j) => (i, j) switch { (0, 1) => -1, (1, 0) => -ratio, _ => 0 });
        return new(t, n1, Diagonal(1 / shear, (1 - (ratio * ratio)) / modulus, 1 / shear), Diagonal(modulus, 0, shear));
    }
}
