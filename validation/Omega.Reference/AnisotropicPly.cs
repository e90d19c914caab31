using MathNet.Numerics.LinearAlgebra;

namespace Omega.Reference;

/// <summary>
/// A layer of thickness t. For fields in e^(−ikx), the displacements X and the tractions over k, Y,
/// have the derivative N (X; Y) in ky, where N = [[−i N1, N2], [N3, −i N1ᵀ]].
/// </summary>
internal sealed class AnisotropicPly<TMatrix>
    where TMatrix : struct, IMatrix<TMatrix>
{
    private readonly TMatrix n11, n12, n21, n22;

    // A.
    private readonly TMatrix growth;

    public AnisotropicPly(double t, TMatrix n1, TMatrix n2, TMatrix n3)
    {
        (T, n11, n12, n21, n22) = (t, -Complex.ImaginaryOne * n1, n2, n3, -Complex.ImaginaryOne * n1.Adjoint);
        Stiffness = Diagonal(n3).Sum();
        Z = HalfSpaceStiffness();
        growth = n11 + (n12 * Z);
        Complex[] rates = [.. Matrix<Complex>.Build.Dense(TMatrix.Order, TMatrix.Order, (i, j) => growth[i, j]).Evd().EigenValues];
        (SlowestDecay, FastestChange) = (rates.Min(rate => rate.Real), rates.Max(rate => rate.Magnitude));
        Flexibility = Math.Max(Diagonal(n2).Max() / 2, FastestChange * FastestChange / Stiffness);
    }

    public double T { get; }

    /// <summary>Y X⁻¹ for the fields that grow with y: the stiffness of a half-space below.</summary>
    public TMatrix Z { get; }

    /// <summary>How it resists stretching, and how it gives way across its thickness. They set the grid's longest length.</summary>
    public double Stiffness { get; }

    /// <inheritdoc cref="Stiffness"/>
    public double Flexibility { get; }

    public double SlowestDecay { get; }

    public double FastestChange { get; }

    /// <summary>The same layer upside down.</summary>
    public AnisotropicPly<TMatrix> Mirrored => new(T, -Complex.ImaginaryOne * Mirror(n11), Mirror(n12), Mirror(n21));

    /// <summary>Changes the signs of the second row and column.</summary>
    public static TMatrix Mirror(TMatrix m) => TMatrix.Of((i, j) => (i == 1) == (j == 1) ? m[i, j] : -m[i, j]);

    /// <summary>The state at the layer's top, from that at its bottom.</summary>
    public (TMatrix X, TMatrix Y) Carry(double k, TMatrix x, TMatrix y)
    {
        double z = Math.Min(k * T, 25 / SlowestDecay);
        if (z * FastestChange < 1)
        {
            (TMatrix termX, TMatrix termY) = (x, y);
            for (int n = 1; n <= 24; n++)
            {
                (termX, termY) = (z / n * ((n11 * termX) + (n12 * termY)), z / n * ((n21 * termX) + (n22 * termY)));
                (x, y) = (x + termX, y + termY);
            }

            return (x, y);
        }

        TMatrix e = Decay(z);
        TMatrix r = e.Conjugate * ((x.Adjoint * Z.Conjugate) + y.Adjoint).Inverse * ((x.Adjoint * Z) - y.Adjoint) * e;
        return (TMatrix.Identity + r, Z - (Z.Conjugate * r));
    }

    private static IEnumerable<double> Diagonal(TMatrix m) => Enumerable.Range(0, TMatrix.Order).Select(i => m[i, i].Real);

    // e^(−zA), by Taylor's series for a fraction of z, and then by squaring.
    private TMatrix Decay(double z)
    {
        int squarings = Math.ILogB(z * FastestChange) + 1;
        TMatrix term = TMatrix.Identity, sum = term;
        for (int n = 1; n <= 22; n++)
        {
            term = -Math.ScaleB(z, -squarings) / n * (growth * term);
            sum += term;
        }

        for (int i = 0; i < squarings; i++)
        {
            sum *= sum;
        }

        return sum;
    }

    // The columns of I + sign(N) span the growing fields, and N ← (N + N⁻¹)/2 tends to sign(N). Y is in units of the stiffness here.
    private TMatrix HalfSpaceStiffness()
    {
        int order = TMatrix.Order;
        TMatrix[] blocks = [n11, Stiffness * n12, 1 / Stiffness * n21, n22];
        Matrix<Complex> n = Matrix<Complex>.Build.Dense(
            2 * order, 2 * order, (i, j) => blocks[(2 * (i / order)) + (j / order)][i % order, j % order]);
        for (int step = 0; step < 24; step++)
        {
            n = (n + n.Inverse()) / 2;
        }

        TMatrix x = TMatrix.Identity + TMatrix.Of((i, j) => n[i, j]), y = TMatrix.Of((i, j) => n[order + i, j]);
        return Stiffness * (y * x.Inverse);
    }
}
