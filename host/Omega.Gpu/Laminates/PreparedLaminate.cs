using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Laminates;

namespace Omega.Gpu.Laminates;

/// <summary>What no grid changes: the record that the kernels read, and the matrices that turn their factor into K.</summary>
internal sealed class PreparedLaminate
{
    // The compliance of a sliding surface. What it resists is far below round-off, and its fourth power still fits a double.
    private const double Frictionless = 1e60;

    // Kernels never meet an infinity; a layer this thick is a half-space at every wavenumber.
    private const double Thickest = 1e100;

    private readonly double pole;
    private readonly double reach;

    // T⁻¹ = √D, and √(2 cosh πε) T Rot(ε ln pL − arg Γ(½ + iε)).
    private readonly RealMatrix root;
    private readonly RealMatrix toIntensity;

    public PreparedLaminate(CrackedLayers stack)
    {
        Arms arms = stack.Arms;
        (Stack, Beams) = (stack, stack.Beams);
        Record = new double[LaminateRecord.Plies + (arms.Layers.Length * PlyRecord.Size)];
        (HalfSpace above, HalfSpace below, reach) = WritePlies();
        Tip = TipField.Between(above.Compliance, below.Compliance);
        pole = 2 / (stack.Support == SupportCondition.Free ? arms.ThinnerArm : Arms.Thickness(arms.Upper));
        double clearance = Math.Min(arms.Upper[^1].Thickness * above.SlowestDecay, arms.Lower[^1].Thickness * below.SlowestDecay);
        Width = Math.Log(30 / 0.3 * reach / clearance);

        Hermitian d = Tip.Compliance;
        double area = Math.Sqrt(d.Determinant);
        root = 1 / Math.Sqrt(d.Xx + d.Yy + (2 * area)) * new RealMatrix(d.Xx + area, d.Xy.Real, d.Xy.Real, d.Yy + area);
        double epsilon = Tip.Epsilon;
        RealMatrix scale = epsilon == 0 ? root.Inverse : Math.Sqrt(Math.Cosh(Math.PI * epsilon)) * root.Inverse;
        toIntensity = Math.Sqrt(2) * scale;
        if (epsilon != 0)
        {
            toIntensity *= RealMatrix.Rotation((epsilon * Math.Log(pole * arms.Upper[0].Thickness)) - GammaPhase(epsilon));
        }

        Record[LaminateRecord.Pole] = pole * reach;
        Record[LaminateRecord.Epsilon] = epsilon;
        Record[LaminateRecord.ScaleXx] = scale.Xx;
        Record[LaminateRecord.ScaleYy] = scale.Yy;
        Record[LaminateRecord.ScaleXy] = scale.Xy;
        Record[LaminateRecord.IsSupported] = stack.Support == SupportCondition.Free ? 0 : 1;
        Record[LaminateRecord.Sliding] = stack.Support == SupportCondition.Flat ? Frictionless : 0;
    }

    public CrackedLayers Stack { get; }

    public BeamQuantities Beams { get; }

    public TipField Tip { get; }

    /// <summary>A <see cref="LaminateRecord"/> with its plies.</summary>
    public double[] Record { get; }

    /// <summary>ln(30/ℓ) − ln(0.3/H), the range of ln k that the grid must resolve.</summary>
    public double Width { get; }

    /// <summary>K from G = G₀ + s G₁ + …, with s in the grid's units.</summary>
    public UnitResponses Responses(RealMatrix g0, RealMatrix g1)
    {
        RealMatrix f0 = g0.Inverse;
        RealMatrix outer = toIntensity * f0;
        RealMatrix powers = Math.Sqrt(pole) * RealMatrix.Diagonal(1, pole);
        RealMatrix direct = outer * root * powers;
        Complex force = direct.Left + (Beams.Delta * direct.Right);
        if (!Stack.Shear)
        {
            return new(force, Moment: direct.Right, Shear: 0, Traction: 0);
        }

        RealMatrix fromFactor = (Tip.Epsilon / pole * RealMatrix.QuarterTurn) + (-reach * g1 * f0);
        RealMatrix sheared = outer * ((fromFactor * root) + (root * RealMatrix.Diagonal(0.5 / pole, 1.5 / pole))) * powers;
        return new(force, Moment: direct.Right, Shear: sheared.Right, Traction: Stack.BeamShearProblem is null ? sheared.Left : 0);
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

    // Returns the two materials that touch the crack, and H = √(Σ t/S11 · Σ t max(S22, S66/2, S11 max|m ± δ|²/2)).
    private (HalfSpace Above, HalfSpace Below, double Reach) WritePlies()
    {
        Arms arms = Stack.Arms;
        HalfSpace above = default, waves = default;
        double stiffness = 0, flexibility = 0;
        for (int i = 0; i < arms.Layers.Length; i++)
        {
            PlaneCompliance s = i < arms.Upper.Length ? Stack.ComplianceOf(i).Mirrored : Stack.ComplianceOf(i);
            waves = HalfSpace.Of(s);
            above = i < arms.Upper.Length ? waves : above;
            bool isSupported = i >= arms.Upper.Length && Stack.Support != SupportCondition.Free;
            PlyConstants.Write(s, waves, isSupported, Record.AsSpan(LaminateRecord.Plies + (i * PlyRecord.Size)));

            // As in Arms.Reach, a half-space counts as a layer a hundred times as stiff in tension as the upper arm.
            (double thickness, double modulus, _) = arms.Layers[i];
            double t = double.IsInfinity(thickness) ? 100 * Beams.A * s.S11 : thickness;
            double rate = waves.FastestChange;
            stiffness += t * modulus;
            flexibility += t * Math.Max(s.S22, Math.Max(s.S66, s.S11 * rate * rate) / 2);
        }

        double longest = Math.Sqrt(stiffness * flexibility);
        for (int i = 0; i < arms.Layers.Length; i++)
        {
            int slot = LaminateRecord.Plies + (i * PlyRecord.Size) + PlyRecord.Thickness;
            Record[slot] = Math.Min(arms.Layers[i].Thickness / longest, Thickest);
        }

        return (above, waves, longest);
    }
}
