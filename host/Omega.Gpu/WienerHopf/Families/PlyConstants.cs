using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Symbols;

namespace Omega.Gpu.WienerHopf;

/// <summary>Works out a layer's <see cref="PlyRows"/>.</summary>
internal static class PlyConstants
{
    // e^(−2·22) is far below round-off, even times the powers of z that a double root brings.
    private const double Vanished = 22;

    // E depends on δ only through δ², so this stand-in for 0 changes it by 1e−18. Nothing cancels: e^(−2zδ) − 1 keeps its digits.
    private const double LeastSplit = 1e-9;

    /// <summary>Writes all but the thickness. On a support the displacement and the traction change places.</summary>
    public static void Write(PlaneCompliance s, HalfSpace waves, bool isSupported, Span<double> record)
    {
        double modulus = 1 / s.S11;
        double poisson = s.S12 * modulus;
        double skew = s.S16 * modulus / 2;
        double coupling = s.S26 - (poisson * s.S16);
        RealMatrix soft = new(Xx: s.S66 - (2 * skew * s.S16), coupling, coupling, Yy: s.S22 - (poisson * s.S12));
        RealMatrix stiff = RealMatrix.Diagonal(modulus, 0);
        RealMatrix n1 = isSupported ? new(skew, Xy: poisson, Yx: -1, -skew) : new(skew, Xy: -1, Yx: poisson, -skew);
        (RealMatrix n2, RealMatrix n3) = isSupported ? (stiff, soft) : (soft, stiff);
        (record[PlyRows.N1Xx], record[PlyRows.N1Xy], record[PlyRows.N1Yx]) = (n1.Xx, n1.Xy, n1.Yx);
        (record[PlyRows.N2Xx], record[PlyRows.N2Yy], record[PlyRows.N2Xy]) = (n2.Xx, n2.Yy, n2.Xy);
        (record[PlyRows.N3Xx], record[PlyRows.N3Yy], record[PlyRows.N3Xy]) = (n3.Xx, n3.Yy, n3.Xy);
        record[PlyRows.ThinBelow] = SeriesRecord.Radius / waves.FastestChange;
        record[PlyRows.HalfSpaceFrom] = Vanished / waves.SlowestDecay;

        Hermitian z = isSupported ? waves.Compliance : waves.Compliance.Inverse;
        (record[PlyRows.Stiffness], record[PlyRows.Stiffness + 1]) = (z.Xx, z.Yy);
        Write(z.Xy, record[(PlyRows.Stiffness + 2)..]);
        Hermitian balance = z.RealPart.Times(2).Inverse;
        (record[PlyRows.BalanceXx], record[PlyRows.BalanceYy], record[PlyRows.BalanceXy]) = (balance.Xx, balance.Yy, balance.Xy.Real);

        // Ā = iN1 + N2 Z̄, whose trace is 2m.
        Complex xx = new Complex((n2.Xx * z.Xx) - waves.Mean, n1.Xx) + (n2.Xy * z.Xy);
        Complex xy = new Complex(n2.Xy * z.Yy, n1.Xy) + (n2.Xx * Complex.Conjugate(z.Xy));
        Complex yx = new Complex(n2.Xy * z.Xx, n1.Yx) + (n2.Yy * z.Xy);
        Complex split = Math.Abs(waves.Split.Real) + Math.Abs(waves.Split.Imaginary) < LeastSplit ? LeastSplit : waves.Split;
        Complex scale = split * (0.5 / ((split.Real * split.Real) + (split.Imaginary * split.Imaginary)));
        record[PlyRows.SlowDecay] = waves.Mean - split.Real;
        Write(2 * Complex.Conjugate(split), record[PlyRows.Split..]);
        Write(0.5 + (scale * xx), record[PlyRows.ProjectorXx..]);
        Write(scale * xy, record[PlyRows.ProjectorXy..]);
        Write(scale * yx, record[PlyRows.ProjectorYx..]);
    }

    private static void Write(Complex value, Span<double> target) => (target[0], target[1]) = (value.Real, value.Imaginary);
}
