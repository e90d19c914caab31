using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>How a material answers a load in e^(−ikx) on its surface. Its two fields decay as e^(−k|y|(m ± δ)), up to a phase.</summary>
/// <param name="Compliance">Z⁻¹, which takes (σxy, σyy)/k to (u_x, u_y) with the material below.</param>
/// <param name="Mean">m.</param>
/// <param name="Split">δ, with Re δ ≥ 0. It vanishes in an isotropic material.</param>
internal readonly record struct HalfSpace(Hermitian Compliance, double Mean, Complex Split)
{
    /// <summary>min Re(m ± δ).</summary>
    public double SlowestDecay => Mean - Split.Real;

    /// <summary>max |m ± δ|.</summary>
    public double FastestChange =>
        Math.Sqrt(((Mean + Split.Real) * (Mean + Split.Real)) + (Split.Imaginary * Split.Imaginary));

    /// <summary>
    /// From the roots of Lekhnitskii's S11 μ⁴ − 2 S16 μ³ + (2 S12 + S66) μ² − 2 S26 μ + S22 with Im μ &gt; 0.
    /// Only their sum and product are needed, and those stay well conditioned where the roots coincide.
    /// </summary>
    public static HalfSpace Of(PlaneCompliance s)
    {
        if (s.IsIsotropic)
        {
            return new(new(Xx: 2 * s.S11, Yy: 2 * s.S11, Xy: new(0, s.S11 + s.S12)), Mean: 1, Split: 0);
        }

        // With μ = h + ν the quartic is ν⁴ + pν² + qν + r = |ν² − iwν + n|².
        double modulus = 1 / s.S11;
        double h = s.S16 * modulus / 2;
        double quadratic = ((2 * s.S12) + s.S66) * modulus;
        double linear = -2 * s.S26 * modulus;
        double p = quadratic - (6 * h * h);
        double q = linear + (h * ((2 * quadratic) - (8 * h * h)));
        double r = (s.S22 * modulus) + (h * (linear + (h * (quadratic - (3 * h * h)))));
        double squared = LargestRoot(p, q, r);
        double w = Math.Sqrt(squared);
        Complex n = new((p - squared) / 2, -q / (2 * w));

        Complex sum = new(2 * h, w);
        Complex product = n + new Complex(h * h, h * w);
        Hermitian compliance = new(
            Xx: s.S11 * w,
            Yy: -s.S11 * (sum * Complex.Conjugate(product)).Imaginary,
            Xy: Complex.ImaginaryOne * (s.S12 - (s.S11 * product)));
        return new(compliance, w / 2, Complex.Sqrt((squared / 4) + n));
    }

    // Of (y − p)² + q²/y = 4r. That is convex, so Newton's method falls to it monotonically from the root for q = 0.
    private static double LargestRoot(double p, double q, double r)
    {
        double y = p + (2 * Math.Sqrt(r));
        for (double fall = q == 0 ? 0 : y; fall > 1e-9 * y; y -= fall)
        {
            double ratio = q / y;
            fall = (((y - p) * (y - p)) + (q * ratio) - (4 * r)) / ((2 * (y - p)) - (ratio * ratio));
        }

        return y;
    }
}
