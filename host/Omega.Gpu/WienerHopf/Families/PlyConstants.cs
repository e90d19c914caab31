using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Symbols;

namespace Omega.Gpu.WienerHopf;

/// <summary>Works out a layer's <see cref="PlyRows"/>.</summary>
internal static class PlyConstants
{
    /// <summary>e^(−2·22) is far below round-off, even times the powers of z that equal rates bring.</summary>
    public const double Vanished = 22;

    // E depends on δ only through δ², so this stand-in for 0 changes it by 1e−18. Nothing cancels: e^(−2zδ) − 1 keeps its digits.
    private const double LeastSplit = 1e-9;

    /// <summary>Writes all but the thickness. On a support the displacement and the traction change places.</summary>
    public static PlyTraits Write(PlaneCompliance s, bool isSupported, Span<double> record)
    {
        HalfSpace waves = HalfSpace.Of(s);
        double modulus = 1 / s.S11;
        double poisson = s.S12 * modulus;
        double skew = s.S16 * modulus / 2;
        double coupling = s.S26 - (poisson * s.S16);
        (double Xx, double Xy, double Yy) soft = (s.S66 - (2 * skew * s.S16), coupling, s.S22 - (poisson * s.S12));
        (double Xx, double Xy, double Yy) stiff = (modulus, 0, 0), n2 = isSupported ? stiff : soft;
        (double Xx, double Xy, double Yx) n1 = isSupported ? (skew, poisson, -1) : (skew, -1, poisson);
        (record[PlyRows.N1Xx], record[PlyRows.N1Xy], record[PlyRows.N1Yx]) = n1;
        (record[PlyRows.N2Xx], record[PlyRows.N2Xy], record[PlyRows.N2Yy]) = n2;
        (record[PlyRows.N3Xx], record[PlyRows.N3Xy], record[PlyRows.N3Yy]) = isSupported ? soft : stiff;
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

        double rate = waves.FastestChange, flexibility = Math.Max(s.S22, Math.Max(s.S66, s.S11 * rate * rate) / 2);
        double ringing = Math.Abs(waves.Split.Imaginary) / waves.SlowestDecay;
        return new(waves.Compliance.Embedded, modulus, flexibility, waves.SlowestDecay, ringing);
    }

    private static void Write(Complex value, Span<double> target) => (target[0], target[1]) = (value.Real, value.Imaginary);
}
