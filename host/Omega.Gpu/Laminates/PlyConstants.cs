using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Laminates;

namespace Omega.Gpu.Laminates;

/// <summary>Works out a layer's <see cref="PlyRecord"/>.</summary>
internal static class PlyConstants
{
    // e^(−2·22) is far below round-off, even times the powers of z that a double root brings.
    private const double Vanished = 22;

    // A stand-in for δ = 0. Nothing cancels, because e^(−2zδ) − 1 keeps its digits.
    private const double LeastSplit = 1e-30;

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
        (record[PlyRecord.N1Xx], record[PlyRecord.N1Xy], record[PlyRecord.N1Yx]) = (n1.Xx, n1.Xy, n1.Yx);
        (record[PlyRecord.N2Xx], record[PlyRecord.N2Yy], record[PlyRecord.N2Xy]) = (n2.Xx, n2.Yy, n2.Xy);
        (record[PlyRecord.N3Xx], record[PlyRecord.N3Yy], record[PlyRecord.N3Xy]) = (n3.Xx, n3.Yy, n3.Xy);
        record[PlyRecord.ThinBelow] = SeriesRecord.Radius / waves.FastestChange;
        record[PlyRecord.HalfSpaceFrom] = Vanished / waves.SlowestDecay;
        record[PlyRecord.SlowDecay] = waves.SlowestDecay;

        Hermitian z = isSupported ? waves.Compliance : waves.Compliance.Inverse;
        (record[PlyRecord.Stiffness], record[PlyRecord.Stiffness + 1]) = (z.Xx, z.Yy);
        Write(z.Xy, record[(PlyRecord.Stiffness + 2)..]);
        Hermitian balance = z.RealPart.Times(2).Inverse;
        (record[PlyRecord.BalanceXx], record[PlyRecord.BalanceYy], record[PlyRecord.BalanceXy]) = (balance.Xx, balance.Yy, balance.Xy.Real);

        // Ā = iN1 + N2 Z̄, whose trace is 2m.
        Complex xx = new Complex((n2.Xx * z.Xx) - waves.Mean, n1.Xx) + (n2.Xy * z.Xy);
        Complex xy = new Complex(n2.Xy * z.Yy, n1.Xy) + (n2.Xx * Complex.Conjugate(z.Xy));
        Complex yx = new Complex(n2.Xy * z.Xx, n1.Yx) + (n2.Yy * z.Xy);
        Complex split = Math.Abs(waves.Split.Real) + Math.Abs(waves.Split.Imaginary) < LeastSplit ? LeastSplit : waves.Split;
        Complex scale = split * (0.5 / ((split.Real * split.Real) + (split.Imaginary * split.Imaginary)));
        Write(2 * Complex.Conjugate(split), record[PlyRecord.Split..]);
        Write(0.5 + (scale * xx), record[PlyRecord.ProjectorXx..]);
        Write(scale * xy, record[PlyRecord.ProjectorXy..]);
        Write(scale * yx, record[PlyRecord.ProjectorYx..]);
    }

    private static void Write(Complex value, Span<double> target) => (target[0], target[1]) = (value.Real, value.Imaginary);
}
