using System.Numerics;
using Omega.Gpu.Elasticity;

namespace Omega.Gpu.WienerHopf;

/// <summary>The constant matrices between a laminate's symbol, its factor and K.</summary>
internal readonly struct TipMatrices
{
    private readonly double pole;
    private readonly double epsilon;

    // S = Rot(0, 1/√cosh πε) T⁻¹, and √2 T Rot(ε ln pL − arg Γ(½ + iε), cosh πε).
    private readonly RealMatrix root;
    private readonly RealMatrix toIntensity;

    /// <summary>For the pole p, and K at <paramref name="length"/> from the tip.</summary>
    public TipMatrices(TipCompliance tip, double pole, double length)
    {
        (this.pole, epsilon) = (pole, tip.Epsilon);
        (Scale, root, toIntensity) = (tip.Basis, tip.Root, Math.Sqrt(2) * tip.Basis);
        if (epsilon != 0)
        {
            Scale *= RealMatrix.Rotation(0, Math.Sqrt(tip.Cosh));
            root = RealMatrix.Rotation(0, 1 / Math.Sqrt(tip.Cosh)) * root;
            toIntensity *= RealMatrix.Rotation((epsilon * Math.Log(pole * length)) - GammaPhase(epsilon), tip.Cosh);
        }
    }

    /// <summary>T Rot(0, √cosh πε).</summary>
    public RealMatrix Scale { get; }

    // Λ = diag(pⁿ), with n = (½, 3/2, ½).
    private RealMatrix Powers => Math.Sqrt(pole) * RealMatrix.Diagonal(1, pole, 1);

    /// <summary>W₀, from the matrix B of beam theory's G = ½ (P, Mc) B (P, Mc)ᵀ.</summary>
    public RealMatrix Origin(in RealMatrix energy)
    {
        RealMatrix scaled = 1 / Math.Sqrt(pole) * new RealMatrix(Scale.X, 1 / pole * Scale.Y, Scale.Z);
        return scaled.Transposed * energy * scaled;
    }

    /// <summary>K from the vector a of which G = |a|²/2.</summary>
    public RealVector Intensity(RealVector a) => toIntensity * a;

    /// <summary>The matrix that takes (P, Mc, Q) to K, from F₀ = G₀⁻¹.</summary>
    public RealMatrix Direct(in RealMatrix f0) => toIntensity * f0 * root * Powers;

    /// <summary>The matrix that takes (τ, V, 0) to K, where G = G₀ + s G₁ + ….</summary>
    public RealMatrix Sheared(in RealMatrix f0, in RealMatrix g1)
    {
        RealMatrix fromFactor = (epsilon / pole * RealMatrix.QuarterTurn) - (g1 * f0);
        RealMatrix fromPowers = 1 / pole * RealMatrix.Diagonal(0.5, 1.5, 0.5);
        return toIntensity * f0 * ((fromFactor * root) + (root * fromPowers)) * Powers;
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
