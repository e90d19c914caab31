using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>What the two materials that touch a crack say of the field at its tip.</summary>
/// <param name="Compliance">D, the real part of c(∞).</param>
/// <param name="Epsilon">ε.</param>
internal readonly record struct TipCompliance(Hermitian Compliance, double Epsilon)
{
    /// <summary>Inside an isotropic material with E′ = 1.</summary>
    public static TipCompliance Isotropic => new(new(Xx: 4, Yy: 4, Xy: 0), 0);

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
    public static TipCompliance Between(Hermitian above, Hermitian below)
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
