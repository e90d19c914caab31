using MathNet.Numerics;
using MathNet.Numerics.LinearRegression;

namespace Omega.Reference;

/// <summary>A crack between two arms of anisotropic layers, each listed from its outer surface to the crack.</summary>
internal sealed class AnisotropicCrack
{
    private readonly AnisotropicPly[] upper, lower;

    // The state at the bottom surface.
    private readonly Matrix2 bottomX, bottomY;

    private readonly double p;

    // T = D^(−1/2).
    private readonly Matrix2 t;

    /// <summary>A support keeps the bottom surface from sliding (<paramref name="holdsX"/>) or from lifting.</summary>
    public AnisotropicCrack(AnisotropicPly[] upper, AnisotropicPly[] lower, bool holdsX, bool holdsY)
    {
        (this.upper, this.lower) = ([.. upper.Select(ply => ply.Mirrored)], lower);
        bottomY = Diagonal(holdsX ? 1 : 0, holdsY ? 1 : 0);
        bottomX = Matrix2.Identity - bottomY;
        p = 2 / Math.Min(upper.Sum(ply => ply.T), holdsY ? double.PositiveInfinity : lower.Sum(ply => ply.T));

        Matrix2 far = upper[^1].Z.Inverse.Conjugate + lower[^1].Z.Inverse;
        D = far.Re;
        Complex area = Complex.Sqrt(D.Determinant);
        Epsilon = Math.Atanh(-far.Xy.Imaginary / area.Real) / Math.PI;
        t = Complex.Sqrt(D.Xx + D.Yy + (2 * area)) * (D + (area * Matrix2.Identity)).Inverse;
    }

    /// <summary>The real part of c(∞).</summary>
    public Matrix2 D { get; }

    public double Epsilon { get; }

    // H. On a half-space, a hundred times the upper arm's Σ t/S11 takes the substrate's place.
    private double Reach
    {
        get
        {
            double halfSpace = 100 * upper.Sum(ply => ply.T / ply.S.S11);
            double Thickness(AnisotropicPly ply) => double.IsInfinity(ply.T) ? halfSpace * ply.S.S11 : ply.T;
            double Softness(AnisotropicPly ply) => Math.Max(ply.S.S66 / 2, Math.Max(ply.S.S22, ply.S.S11 * Math.Pow(ply.FastestChange, 2)));
            AnisotropicPly[] plies = [.. upper, .. lower];
            return Math.Sqrt(plies.Sum(ply => Thickness(ply) / ply.S.S11) * plies.Sum(ply => Thickness(ply) * Softness(ply)));
        }
    }

    /// <summary>
    /// The matrices that take (P, Mc) and (τ, V) to (K_II, K_I) at <paramref name="length"/> ahead of the tip, on a grid of step h.
    /// Their entries are NaN if Newton's iteration does not settle.
    /// </summary>
    public (Matrix2 Direct, Matrix2 Sheared) Response(double h, double length)
    {
        double clearance = Math.Min(upper[^1].T * upper[^1].SlowestDecay, lower[^1].T * lower[^1].SlowestDecay);
        (double[] k, _, Matrix2[] g, Matrix2 g0) = WienerHopfFactor.Factorise(Symbol, Reach, clearance / 3, h);
        Matrix2 f0 = g0.Inverse, g1 = Slope(k, g, top: 1.5 * h / Reach);

        Matrix2 powers = Diagonal(Math.Sqrt(p), Math.Pow(p, 1.5));
        Matrix2 phi0 = f0 * t.Inverse * powers;
        Matrix2 turning = (Epsilon / p * Rot(Math.PI / 2)) - (g1 * f0);
        Matrix2 phi1 = f0 * ((turning * t.Inverse) + (t.Inverse * Diagonal(0.5 / p, 1.5 / p))) * powers;
        Matrix2 toIntensity = Math.Sqrt(2 * Math.Cosh(Math.PI * Epsilon)) * (t * Rot((Epsilon * Math.Log(p * length)) - GammaPhase()));
        return (toIntensity * phi0, toIntensity * phi1);
    }

    private static Matrix2 Diagonal(Complex xx, Complex yy) => new(xx, 0, 0, yy);

    private static Matrix2 Rot(Complex angle) =>
        new(Complex.Cos(angle), Complex.Sin(angle), -Complex.Sin(angle), Complex.Cos(angle));

    private static Matrix2 ArmCompliance(AnisotropicPly[] arm, double k, Matrix2 x, Matrix2 y)
    {
        // Only X Y⁻¹ matters, so restart from I in each layer. A free arm's stiffness keeps its digits, and a held arm's compliance.
        bool isFree = y == default;
        foreach (AnisotropicPly ply in arm)
        {
            (x, y) = ply.Carry(k, x, y);
            (x, y) = isFree ? (Matrix2.Identity, HermitianPart(y * x.Inverse)) : (HermitianPart(x * y.Inverse), Matrix2.Identity);
        }

        return x * y.Inverse;
    }

    private static Matrix2 HermitianPart(Matrix2 m) => 0.5 * (m + m.Adjoint);

    // W = Oᴴ (c/k) O.
    private Matrix2 Symbol(double k)
    {
        Matrix2 mirror = Diagonal(-1, 1);
        Matrix2 c = (mirror * ArmCompliance(upper, k, Matrix2.Identity, default) * mirror) + ArmCompliance(lower, k, bottomX, bottomY);
        Complex s = new(0, -k), root = Complex.Sqrt(p + s);
        Matrix2 powers = Diagonal(s / root, s * s / (root * root * root));
        Matrix2 o = Math.Sqrt(Math.Cosh(Math.PI * Epsilon)) * (powers * t * Rot(-Epsilon * Complex.Log(1 + (s / p))));
        return o.Adjoint * (1 / k * c) * o;
    }

    // G1, from a fit of Im G = −G1 k + … to the nodes below the top. A half-space brings in even powers and a logarithm.
    private Matrix2 Slope(double[] k, Matrix2[] g, double top)
    {
        double[] Terms(double x) => double.IsInfinity(lower[0].T)
            ? [x, x * x, Math.Pow(x, 3), Math.Pow(x, 3) * Math.Log(x), Math.Pow(x, 4), Math.Pow(x, 5)]
            : [x, Math.Pow(x, 3), Math.Pow(x, 5), Math.Pow(x, 7)];
        int[] window = [.. Enumerable.Range(0, k.Length).Where(j => k[j] > top / 100 && k[j] < top)];
        double[][] design = [.. window.Select(j => Terms(k[j] / top))];
        double Entry(Func<Matrix2, Complex> of) => -MultipleRegression.QR(design, [.. window.Select(j => of(g[j]).Imaginary)])[0] / top;
        return new(Entry(m => m.Xx), Entry(m => m.Xy), Entry(m => m.Yx), Entry(m => m.Yy));
    }

    // arg Γ(½ + iε) = ε ψ(½) + Σ (x − arctan x) over x = ε/(n + ½), with the sum's tail as an integral.
    private double GammaPhase()
    {
        const int Terms = 2000;
        double sum = Enumerable.Range(0, Terms).Select(n => Epsilon / (n + 0.5)).Sum(x => x - Math.Atan(x));
        return (-Epsilon * (Constants.EulerMascheroni + Math.Log(4))) + sum + (Math.Pow(Epsilon, 3) / (6.0 * Terms * Terms));
    }
}
