using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Laminates;

namespace Omega.Gpu.Laminates;

/// <summary>Works out a layer's <see cref="PlyRecord"/>.</summary>
internal static class PlyConstants
{
    // e^(−2·22) is far below round-off, even times the powers of z that a double root brings.
    private const double Vanished = 22;

    // E depends on δ only through δ², so this stand-in for 0 changes it by 1e−18.
    private const double LeastSplit = 1e-9;

    /// <summary>Writes all but the thickness.</summary>
    public static void Write(PlaneCompliance s, HalfSpace waves, Span<double> record)
    {
        double modulus = 1 / s.S11;
        double poisson = s.S12 * modulus;
        double skew = s.S16 * modulus / 2;
        double softXx = s.S66 - (2 * skew * s.S16);
        double softXy = s.S26 - (poisson * s.S16);
        double softYy = s.S22 - (poisson * s.S12);
        record[PlyRecord.Skew] = skew;
        record[PlyRecord.Poisson] = poisson;
        record[PlyRecord.SoftXx] = softXx;
        record[PlyRecord.SoftYy] = softYy;
        record[PlyRecord.SoftXy] = softXy;
        record[PlyRecord.Modulus] = modulus;
        record[PlyRecord.ThinBelow] = SeriesRecord.Radius / waves.FastestChange;
        record[PlyRecord.HalfSpaceFrom] = Vanished / waves.SlowestDecay;
        record[PlyRecord.SlowDecay] = waves.SlowestDecay;

        Hermitian z = waves.Compliance.Inverse;
        record[PlyRecord.Stiffness] = z.Xx;
        record[PlyRecord.Stiffness + 1] = z.Yy;
        Write(z.Xy, record[(PlyRecord.Stiffness + 2)..]);
        Hermitian balance = z.RealPart.Times(2).Inverse;
        record[PlyRecord.BalanceXx] = balance.Xx;
        record[PlyRecord.BalanceYy] = balance.Yy;
        record[PlyRecord.BalanceXy] = balance.Xy.Real;

        // Ā = iN1 + N2 Z̄, whose trace is 2m.
        Complex split = Complex.Conjugate(waves.Split);
        split = Math.Abs(split.Real) + Math.Abs(split.Imaginary) < LeastSplit ? LeastSplit : split;
        Complex scale = Complex.Conjugate(split) * (0.5 / ((split.Real * split.Real) + (split.Imaginary * split.Imaginary)));
        Complex xx = new Complex((softXx * z.Xx) - waves.Mean, skew) + (softXy * z.Xy);
        Complex xy = new Complex(softXy * z.Yy, -1) + (softXx * Complex.Conjugate(z.Xy));
        Complex yx = new Complex(softXy * z.Xx, poisson) + (softYy * z.Xy);
        Write(2 * split, record[PlyRecord.Split..]);
        Write(0.5 + (scale * xx), record[PlyRecord.ProjectorXx..]);
        Write(scale * xy, record[PlyRecord.ProjectorXy..]);
        Write(scale * yx, record[PlyRecord.ProjectorYx..]);
    }

    private static void Write(Complex value, Span<double> target) => (target[0], target[1]) = (value.Real, value.Imaginary);
}
