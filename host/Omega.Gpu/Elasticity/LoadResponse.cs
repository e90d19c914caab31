using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>K_I + iK_II under each unit load, for any crack. The last two are 0 unless they were asked for.</summary>
/// <param name="Force">Under P, at the upper arm's neutral axis.</param>
/// <param name="Moment">Under M.</param>
/// <param name="Shear">Under V.</param>
/// <param name="Traction">Under τ.</param>
internal readonly record struct UnitResponses(Complex Force, Complex Moment, Complex Shear, Complex Traction)
{
    /// <summary>The largest over the loads; NaN if either holds one.</summary>
    public double RelativeDifference(UnitResponses other) => Math.Sqrt(Math.Max(
        Math.Max(Squared(Force, other.Force), Squared(Moment, other.Moment)),
        Math.Max(Squared(Shear, other.Shear), Squared(Traction, other.Traction))));

    private static double Squared(Complex a, Complex b) => a == b ? 0 : NormSquared(a - b) / NormSquared(a);

    private static double NormSquared(Complex a) => (a.Real * a.Real) + (a.Imaginary * a.Imaginary);
}

/// <summary>What the two materials that touch a crack say of the field at its tip.</summary>
/// <param name="Compliance">D, the real part of c(∞).</param>
/// <param name="Epsilon">ε.</param>
internal readonly record struct TipField(Hermitian Compliance, double Epsilon)
{
    /// <summary>Inside an isotropic material with E′ = 1.</summary>
    public static TipField Isotropic => new(new(Xx: 4, Yy: 4, Xy: 0), 0);

    /// <summary>The most by which K's relative error can exceed that in the norm of energy: √(cond D).</summary>
    public double Distortion
    {
        get
        {
            double half = (Compliance.Xx + Compliance.Yy) / (2 * Math.Sqrt(Compliance.Determinant));
            return half + Math.Sqrt(Math.Max(0, (half * half) - 1));
        }
    }

    /// <summary>From Z⁻¹ of the mirrored material above and of that below.</summary>
    public static TipField Between(Hermitian above, Hermitian below)
    {
        Complex xy = below.Xy - above.Xy;
        Hermitian d = new(above.Xx + below.Xx, above.Yy + below.Yy, xy.Real);
        double tanh = -xy.Imaginary / Math.Sqrt(d.Determinant);
        return new(d, Math.Abs(tanh) < 1e-15 ? 0 : Math.Atanh(tanh) / Math.PI);
    }

    /// <summary>aᵀ D b / 4cosh² πε, which is G where both are K.</summary>
    public double Mutual(Complex a, Complex b)
    {
        double cosh = Epsilon == 0 ? 1 : Math.Cosh(Math.PI * Epsilon);
        Complex gap = Apply(b);
        return ((a.Real * gap.Real) + (a.Imaginary * gap.Imaginary)) / (4 * cosh * cosh);
    }

    /// <summary>K at a reference length <paramref name="ratio"/> times as long: T Rot(ε ln ratio) T⁻¹ K.</summary>
    public Complex Moved(Complex k, double ratio)
    {
        (double sin, double cos) = Math.SinCos(Epsilon * Math.Log(ratio));
        return (cos * k) + (sin / Math.Sqrt(Compliance.Determinant) * Complex.ImaginaryOne * Apply(k));
    }

    private Complex Apply(Complex k) => new(
        (Compliance.Yy * k.Real) + (Compliance.Xy.Real * k.Imaginary),
        (Compliance.Xy.Real * k.Real) + (Compliance.Xx * k.Imaginary));
}

/// <summary>How any crack responds to loads, with moduli in the units of <see cref="Arms"/>.</summary>
/// <param name="Stack">The stack.</param>
/// <param name="Tip">Its tip.</param>
/// <param name="K">K at the reference length.</param>
/// <param name="Length">The reference length.</param>
internal sealed record LoadResponse(CrackedLayers Stack, TipField Tip, UnitResponses K, double Length)
{
    public LoadResponse At(double length)
    {
        double ratio = length / Length;
        UnitResponses moved = new(Tip.Moved(K.Force, ratio), Tip.Moved(K.Moment, ratio), Tip.Moved(K.Shear, ratio), Tip.Moved(K.Traction, ratio));
        return this with { K = moved, Length = length };
    }
}
