using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.LinearRegression;

namespace Omega.Reference;

/// <summary>A crack between two arms of anisotropic layers, each listed from its outer surface to the crack.</summary>
internal sealed class AnisotropicCrack<TMatrix>
    where TMatrix : struct, IMatrix<TMatrix>
{
    // The order of each component's singularity at k = 0.
    private static readonly double[] Orders = [0.5, 1.5, 0.5];

    private readonly AnisotropicPly<TMatrix>[] upper, lower;

    // The state at the bottom surface.
    private readonly TMatrix bottomX, bottomY;

    private readonly double p;

    // Tᵀ c(∞) T = I − i tanh(πε) J.
    private readonly TMatrix t;

    /// <summary>A support keeps the bottom surface from sliding (<paramref name="holdsX"/>) or from lifting.</summary>
    public AnisotropicCrack(AnisotropicPly<TMatrix>[] upper, AnisotropicPly<TMatrix>[] lower, bool holdsX, bool holdsY)
    {
        (this.upper, this.lower) = ([.. upper.Select(ply => ply.Mirrored)], lower);
        bottomY = Diagonal(i => (i == 1 ? holdsY : holdsX) ? 1 : 0);
        bottomX = TMatrix.Identity - bottomY;
        p = 2 / Math.Min(upper.Sum(ply => ply.T), holdsY ? double.PositiveInfinity : lower.Sum(ply => ply.T));

        Far = upper[^1].Z.Inverse.Conjugate + lower[^1].Z.Inverse;
        Matrix<double> d = Matrix<double>.Build.Dense(TMatrix.Order, TMatrix.Order, (i, j) => (Far[i, j] + Far[j, i]).Real / 2);
        Matrix<double> root = d.Cholesky().Factor.Transpose().Inverse();
        t = TMatrix.Of((i, j) => root[i, j]);
        t = TMatrix.Order == 3 ? t * AxesAbout(t.Adjoint * Far * t) : t;
        Epsilon = Math.Atanh(-(t.Adjoint * Far * t)[0, 1].Imaginary) / Math.PI;
    }

    /// <summary>c(∞).</summary>
    public TMatrix Far { get; }

    public double Epsilon { get; }

    // H. On a half-space, a hundred times the upper arm's stiffness takes the substrate's place.
    private double Reach
    {
        get
        {
            double halfSpace = 100 * upper.Sum(ply => ply.T * ply.Stiffness);
            double Thickness(AnisotropicPly<TMatrix> ply) => double.IsInfinity(ply.T) ? halfSpace / ply.Stiffness : ply.T;
            AnisotropicPly<TMatrix>[] plies = [.. upper, .. lower];
            return Math.Sqrt(plies.Sum(ply => Thickness(ply) * ply.Stiffness) * plies.Sum(ply => Thickness(ply) * ply.Flexibility));
        }
    }

    /// <summary>
    /// The matrices that take (P, Mc, Q) and (τ, V, 0) to (K_II, K_I, K_III) at <paramref name="length"/> ahead of the tip,
    /// on a grid of step h. Their entries are NaN if Newton's iteration does not settle.
    /// </summary>
    public (TMatrix Direct, TMatrix Sheared) Response(double h, double length)
    {
        double clearance = Math.Min(upper[^1].T * upper[^1].SlowestDecay, lower[^1].T * lower[^1].SlowestDecay);
        (double[] k, TMatrix[] g, TMatrix g0) = WienerHopfFactor.Factorise(Symbol, Reach, clearance / 3, h);
        TMatrix f0 = g0.Inverse, g1 = Slope(k, g, top: 1.5 * h / Reach);

        double cosh = Math.Cosh(Math.PI * Epsilon);
        TMatrix powers = Diagonal(i => Math.Pow(p, Orders[i])), s = Rot(0, 1 / Math.Sqrt(cosh)) * t.Inverse;
        TMatrix j = TMatrix.Of((row, column) => row + column == 1 ? column - row : 0);
        TMatrix phi0 = f0 * s * powers;
        TMatrix phi1 = f0 * ((((Epsilon / p * j) - (g1 * f0)) * s) + (s * Diagonal(i => Orders[i] / p))) * powers;
        TMatrix toIntensity = Math.Sqrt(2) * (t * Rot((Epsilon * Math.Log(p * length)) - GammaPhase(), cosh));
        return (toIntensity * phi0, toIntensity * phi1);
    }

    private static TMatrix Diagonal(Func<int, Complex> entry) => TMatrix.Of((i, j) => i == j ? entry(i) : 0);

    // A rotation of the first two axes, times r. The third is left alone.
    private static TMatrix Rot(Complex angle, double r) => TMatrix.Of((i, j) =>
        i == 2 || j == 2 ? (i == j ? 1 : 0) : r * (i == j ? Complex.Cos(angle) : (j - i) * Complex.Sin(angle)));

    // Right-handed axes, of which the third is that of the skew matrix −Im m.
    private static TMatrix AxesAbout(TMatrix m)
    {
        double[] axis = [-m[1, 2].Imaginary, m[0, 2].Imaginary, -m[0, 1].Imaginary];
        Matrix<double> q = Matrix<double>.Build.DenseOfColumnArrays(axis).QR(QRMethod.Full).Q;
        q *= (q[0, 0] * axis[0]) + (q[1, 0] * axis[1]) + (q[2, 0] * axis[2]) < 0 ? -1 : 1;
        double hand = q.Determinant();
        return TMatrix.Of((i, j) => j == 0 ? hand * q[i, 1] : q[i, (j + 1) % 3]);
    }

    private static TMatrix ArmCompliance(AnisotropicPly<TMatrix>[] arm, double k, TMatrix x, TMatrix y)
    {
        // Only X Y⁻¹ matters, so restart from I in each layer. A free arm's stiffness keeps its digits, and a held arm's compliance.
        bool isFree = y.Size == 0;
        foreach (AnisotropicPly<TMatrix> ply in arm)
        {
            (x, y) = ply.Carry(k, x, y);
            (x, y) = isFree ? (TMatrix.Identity, HermitianPart(y * x.Inverse)) : (HermitianPart(x * y.Inverse), TMatrix.Identity);
        }

        return x * y.Inverse;
    }

    private static TMatrix HermitianPart(TMatrix m) => 0.5 * (m + m.Adjoint);

    // W = Oᴴ (c/k) O.
    private TMatrix Symbol(double k)
    {
        TMatrix c = AnisotropicPly<TMatrix>.Mirror(ArmCompliance(upper, k, TMatrix.Identity, default))
            + ArmCompliance(lower, k, bottomX, bottomY);
        Complex s = new(0, -k), root = Complex.Sqrt(p + s);
        TMatrix powers = Diagonal(i => i == 1 ? s * s / (root * root * root) : s / root);
        TMatrix o = powers * t * Rot(-Epsilon * Complex.Log(1 + (s / p)), Math.Sqrt(Math.Cosh(Math.PI * Epsilon)));
        return o.Adjoint * (1 / k * c) * o;
    }

    // G1, from a fit of Im G = −G1 k + … to the nodes below the top. A half-space brings in even powers and a logarithm.
    private TMatrix Slope(double[] k, TMatrix[] g, double top)
    {
        double[] Terms(double x) => double.IsInfinity(lower[0].T)
            ? [x, x * x, Math.Pow(x, 3), Math.Pow(x, 3) * Math.Log(x), Math.Pow(x, 4), Math.Pow(x, 5)]
            : [x, Math.Pow(x, 3), Math.Pow(x, 5), Math.Pow(x, 7)];
        int[] window = [.. Enumerable.Range(0, k.Length).Where(j => k[j] > top / 100 && k[j] < top)];
        double[][] design = [.. window.Select(j => Terms(k[j] / top))];
        return TMatrix.Of((row, column) =>
            -MultipleRegression.QR(design, [.. window.Select(j => g[j][row, column].Imaginary)])[0] / top);
    }

    // arg Γ(½ + iε) = ε ψ(½) + Σ (x − arctan x) over x = ε/(n + ½), with the sum's tail as an integral.
    private double GammaPhase()
    {
        const int Terms = 2000;
        double sum = Enumerable.Range(0, Terms).Select(n => Epsilon / (n + 0.5)).Sum(x => x - Math.Atan(x));
        return (-Epsilon * (Constants.EulerMascheroni + Math.Log(4))) + sum + (Math.Pow(Epsilon, 3) / (6.0 * Terms * Terms));
    }
}
