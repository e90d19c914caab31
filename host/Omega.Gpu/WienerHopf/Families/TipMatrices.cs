using System.Numerics;
using Omega.Gpu.Elasticity;

namespace Omega.Gpu.WienerHopf;

/// <summary>The constant matrices between a laminate's symbol, its factor and K.</summary>
internal readonly struct TipMatrices
{
    private readonly double pole;
    private readonly double epsilon;

    // T⁻¹, and √(2 cosh πε) T Rot(ε ln pL − arg Γ(½ + iε)).
    private readonly RealMatrix root;
    private readonly RealMatrix toIntensity;

    /// <summary>For the pole p, and K at <paramref name="length"/> from the tip.</summary>
    public TipMatrices(TipCompliance tip, double pole, double length)
    {
        // Any T with TᵀDT = I serves. A lower triangular one keeps a moment along the second axis, as in an isotropic stack.
        Hermitian d = tip.Compliance;
        double yy = Math.Sqrt(d.Yy);
        root = new(Xx: Math.Sqrt(d.Determinant) / yy, Xy: 0, Yx: d.Xy.Real / yy, yy);
        (this.pole, epsilon) = (pole, tip.Epsilon);
        Scale = epsilon == 0 ? root.Inverse : Math.Sqrt(Math.Cosh(Math.PI * epsilon)) * root.Inverse;
        toIntensity = Math.Sqrt(2) * Scale;
        if (epsilon != 0)
        {
            toIntensity *= RealMatrix.Rotation((epsilon * Math.Log(pole * length)) - GammaPhase(epsilon));
        }
    }

    /// <summary>√(cosh πε) T.</summary>
    public RealMatrix Scale { get; }

    // Λ.
    private RealMatrix Powers => Math.Sqrt(pole) * RealMatrix.Diagonal(1, pole);

    /// <summary>W₀, from the matrix B of beam theory's G = ½ (P, Mc) B (P, Mc)ᵀ.</summary>
    public RealMatrix Origin(RealMatrix energy)
    {
        RealMatrix scaled = Powers.Inverse * Scale;
        return scaled.Transposed * energy * scaled;
    }

    /// <summary>K from the vectors a of which G = |a|²/2, a column for each load.</summary>
    public RealMatrix Intensities(RealMatrix a) => toIntensity * a;

    /// <summary>The matrix that takes (P, Mc) to K, from F₀ = G₀⁻¹.</summary>
    public RealMatrix Direct(RealMatrix f0) => toIntensity * f0 * root * Powers;

    /// <summary>The matrix that takes (τ, V) to K, where G = G₀ + s G₁ + ….</summary>
    public RealMatrix Sheared(RealMatrix f0, RealMatrix g1)
    {
        RealMatrix fromFactor = (epsilon / pole * RealMatrix.QuarterTurn) + (-1 * g1 * f0);
        return toIntensity * f0 * ((fromFactor * root) + (root * RealMatrix.Diagonal(0.5 / pole, 1.5 / pole))) * Powers;
    }

    // arg Γ(½ + iε) to within whole turns: Stirling's series at ½ + 16 + iε, and the recurrence down from there.
    private static double GammaPhase(double epsilon)
    {
        Complex z = new(0.5, epsilon), product = 1;
        for (int n = 0; n < 16; n++, z += 1)
        {
            product *= z;
        }

        Complex w = 1 / (z * z);
        Complex series = ((1 / 12.0) - (w * ((1 / 360.0) - (w * ((1 / 1260.0) - (w / 1680)))))) / z;
        return (((z - 0.5) * Complex.Log(z)) - z + series).Imaginary - product.Phase;
    }
}
