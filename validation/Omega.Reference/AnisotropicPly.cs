using MathNet.Numerics.LinearAlgebra;

namespace Omega.Reference;

/// <summary>
/// A layer of thickness t and plane compliance S. For fields in e^(−ikx), the state X = (u_x, u_y), Y = (σxy, σyy)/k
/// has the derivative N (X; Y) in ky, where N = [[−i N1, N2], [N3, −i N1ᵀ]].
/// </summary>
internal sealed class AnisotropicPly
{
    private readonly Matrix2 n11, n12, n21, n22;

    // A, and its eigenvalues m ± δ.
    private readonly Matrix2 growth;
    private readonly Complex m, delta;

    public AnisotropicPly(double t, double s11, double s22, double s66, double s12, double s16, double s26)
    {
        (T, S) = (t, (s11, s22, s66, s12, s16, s26));
        double a = s12 / s11, b = s16 / s11;
        n11 = -Complex.ImaginaryOne * new Matrix2(b, -1, a, 0);
        n12 = new(s66 - (b * s16), s26 - (a * s16), s26 - (a * s16), s22 - (a * s12));
        n21 = new(1 / s11, 0, 0, 0);
        n22 = -Complex.ImaginaryOne * new Matrix2(b, a, -1, 0);
        Z = HalfSpaceStiffness();
        growth = n11 + (n12 * Z);
        m = (growth.Xx + growth.Yy) / 2;
        delta = Complex.Sqrt((m * m) - growth.Determinant);
    }

    public double T { get; }

    public (double S11, double S22, double S66, double S12, double S16, double S26) S { get; }

    /// <summary>Y X⁻¹ for the fields that grow with y: the stiffness of a half-space below.</summary>
    public Matrix2 Z { get; }

    public double SlowestDecay => m.Real - Math.Abs(delta.Real);

    public double FastestChange => Math.Max((m + delta).Magnitude, (m - delta).Magnitude);

    public AnisotropicPly Mirrored => new(T, S.S11, S.S22, S.S66, S.S12, -S.S16, -S.S26);

    /// <summary>The state at the layer's top, from that at its bottom.</summary>
    public (Matrix2 X, Matrix2 Y) Carry(double k, Matrix2 x, Matrix2 y)
    {
        double z = Math.Min(k * T, 25 / SlowestDecay);
        if (z * FastestChange < 1)
        {
            (Matrix2 termX, Matrix2 termY) = (x, y);
            for (int n = 1; n <= 24; n++)
            {
                (termX, termY) = (z / n * ((n11 * termX) + (n12 * termY)), z / n * ((n21 * termX) + (n22 * termY)));
                (x, y) = (x + termX, y + termY);
            }

            return (x, y);
        }

        Matrix2 e = Decay(z);
        Matrix2 r = e.Conjugate * ((x.Adjoint * Z.Conjugate) + y.Adjoint).Inverse * ((x.Adjoint * Z) - y.Adjoint) * e;
        return (Matrix2.Identity + r, Z - (Z.Conjugate * r));
    }

    // e^(−zA) = e^(−zm) [cosh(zδ) I − sinh(zδ)/δ · (A − mI)].
    private Matrix2 Decay(double z)
    {
        Complex slow = Complex.Exp(-z * (m - delta)), fast = Complex.Exp(-z * (m + delta));
        Complex sinh = (slow - fast) / (2 * delta);
        if (z * delta.Magnitude < 1)
        {
            Complex term = z * Complex.Exp(-z * m);
            sinh = 0;
            for (int n = 1; n <= 10; n++)
            {
                sinh += term;
                term *= z * z * delta * delta / (2 * n * ((2 * n) + 1));
            }
        }

        return ((slow + fast) / 2 * Matrix2.Identity) - (sinh * (growth - (m * Matrix2.Identity)));
    }

    // The columns of I + sign(N) span the growing fields, and N ← (N + N⁻¹)/2 tends to sign(N). Y is in units of 1/S11 here.
    private Matrix2 HalfSpaceStiffness()
    {
        Matrix2 upper = 1 / S.S11 * n12, lower = S.S11 * n21;
        Matrix<Complex> n = Matrix<Complex>.Build.DenseOfRowArrays(
            [n11.Xx, n11.Xy, upper.Xx, upper.Xy],
            [n11.Yx, n11.Yy, upper.Yx, upper.Yy],
            [lower.Xx, lower.Xy, n22.Xx, n22.Xy],
            [lower.Yx, lower.Yy, n22.Yx, n22.Yy]);
        for (int step = 0; step < 24; step++)
        {
            n = (n + n.Inverse()) / 2;
        }

        Matrix2 x = Matrix2.Identity + new Matrix2(n[0, 0], n[0, 1], n[1, 0], n[1, 1]);
        Matrix2 y = new(n[2, 0], n[2, 1], n[3, 0], n[3, 1]);
        return 1 / S.S11 * (y * x.Inverse);
    }
}
