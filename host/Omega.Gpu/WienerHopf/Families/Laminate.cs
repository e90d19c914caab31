using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Symbols;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>What no grid changes: the rows that the kernels read, and the way from their factor to K.</summary>
internal sealed class Laminate
{
    // Beyond this, W has poles too near the real axis for the certified grids. Silicon reaches 0.5.
    private const double MostRinging = 1;

    private readonly Plies plies;
    private readonly double pole;
    private readonly TipMatrices matrices;
    private readonly RealMatrix origin;

    public Laminate(CrackedLayers stack, Plies plies)
    {
        Arms arms = stack.Arms;
        (Stack, this.plies, Beams) = (stack, plies, stack.Beams);
        Reach = plies.Reach(stack, Beams.A);
        Clearance = Math.Min(arms.Upper[^1].Thickness * plies.Above.SlowestDecay, arms.Lower[^1].Thickness * plies.Below.SlowestDecay);
        pole = 2 / (stack.Support == SupportCondition.Free ? arms.ThinnerArm : Arms.Thickness(arms.Upper));
        matrices = new(Tip, pole, length: arms.Upper[0].Thickness);
        origin = matrices.Origin(BeamEnergy());
    }

    public CrackedLayers Stack { get; }

    public BeamQuantities Beams { get; }

    public TipCompliance Tip => plies.Tip;

    /// <summary>H, the longest elastic length.</summary>
    public double Reach { get; }

    /// <summary>ℓ, the distance over which the nearest interface or surface is felt.</summary>
    public double Clearance { get; }

    /// <inheritdoc cref="Plies.Ringing"/>
    public double Ringing => plies.Ringing;

    /// <summary>The certified pass needs a W that is analytic at 0 and at infinity, and it gives no G₁.</summary>
    public bool IsCertifiable => Tip.Epsilon == 0 && !Stack.Shear && !Stack.Arms.HasHalfSpace && Ringing <= MostRinging;

    public StackShape Shape =>
        new(Stack.Arms.Layers.Length, Stack.Arms.Upper.Length, Fields: LaminateRows.Count + plies.Rows.Length);

    /// <summary>Writes the <see cref="LaminateRows"/> and the <see cref="PlyRows"/>, with lengths in <paramref name="unit"/>.</summary>
    public void Write(in StackWriter writer, int column, double unit)
    {
        RealMatrix scale = matrices.Scale;
        writer.Set(LaminateRows.Pole, column, pole * unit);
        writer.Set(LaminateRows.ScaleXx, column, scale.Xx);
        writer.Set(LaminateRows.ScaleYx, column, scale.Yx);
        writer.Set(LaminateRows.ScaleYy, column, scale.Yy);
        writer.Set(LaminateRows.OriginXx, column, origin.Xx);
        writer.Set(LaminateRows.OriginXy, column, origin.Xy);
        writer.Set(LaminateRows.OriginYy, column, origin.Yy);
        writer.Set(LaminateRows.Epsilon, column, Tip.Epsilon);
        writer.Set(LaminateRows.IsSupported, column, Stack.Support == SupportCondition.Free ? 0 : 1);
        writer.Set(LaminateRows.Slides, column, Stack.Support == SupportCondition.Flat ? 1 : 0);
        writer.Set(LaminateRows.Count, column, plies.Rows);

        ReadOnlySpan<PlaneLayer> layers = Stack.Arms.Layers;
        for (int i = 0; i < layers.Length; i++)
        {
            int row = LaminateRows.Count + (i * PlyRows.Count) + PlyRows.Thickness;
            writer.Set(row, column, double.MinNative(layers[i].Thickness / unit, StackWriter.HalfSpace));
        }
    }

    /// <summary>K from G = G₀ + s G₁ + …, with s in units of 1/H.</summary>
    public UnitResponses Responses(RealMatrix g0, RealMatrix g1)
    {
        RealMatrix f0 = g0.Inverse;
        RealMatrix direct = matrices.Direct(f0);
        RealMatrix sheared = Stack.Shear ? matrices.Sheared(f0, Reach * g1) : default;
        return new(
            Force: direct.Left + (Beams.Delta * direct.Right),
            Moment: direct.Right,
            Shear: sheared.Right,
            Traction: Stack.Shear && Stack.BeamShearProblem is null ? sheared.Left : Complex.Zero);
    }

    /// <summary>K where ε = 0, from the angle that would be ω + γ if T were I. Beam theory gives all the rest.</summary>
    public GridResponse Respond(double phaseDeg)
    {
        (double sinM, double cosM) = Math.SinCos(double.DegreesToRadians(phaseDeg));
        (double sinP, double cosP) = Math.SinCos(double.DegreesToRadians(phaseDeg - Beams.GammaDeg));
        double force = 1 / Math.Sqrt(Beams.U), moment = 1 / Math.Sqrt(Beams.V);
        RealMatrix k = matrices.Intensities(new(Xx: force * sinP, Xy: -moment * cosM, Yx: force * cosP, Yy: moment * sinM));
        return new(new(Force: k.Left, Moment: k.Right, Shear: 0, Traction: 0), Tip, Uncertainty: 0);
    }

    public StackResult Result(in GridResponse solved, double errorDeg, double toleranceDeg)
    {
        OmegaResult omega = OmegaResult.OfPhase(solved.PhaseDeg, errorDeg, Beams.GammaDeg, toleranceDeg);
        LoadResponse response = new(Stack, solved.Tip, solved.K, Length: Stack.Arms.Upper[0].Thickness);
        return new(omega with { Epsilon = solved.Tip.Epsilon }, Beams, Stack.PlaneModulus, response);
    }

    // B in G = ½ (P, Mc) B (P, Mc)ᵀ. An arm gives [[1/A + Δ²/I, Δ/I], [Δ/I, 1/I]], with its neutral axis Δ below the crack.
    private RealMatrix BeamEnergy()
    {
        static RealMatrix Bending(double delta, double inertia) =>
            1 / inertia * new RealMatrix(delta * delta, delta, delta, 1);
        RealMatrix energy = RealMatrix.Diagonal(1 / Beams.A, 0) + Bending(-Beams.Delta, Beams.I);
        if (Stack.Support == SupportCondition.Bonded || Stack.Arms.HasHalfSpace)
        {
            return energy;
        }

        Section lower = Section.Of(Stack.Arms.Lower);
        energy += RealMatrix.Diagonal(1 / lower.Area, 0);
        return Stack.Support == SupportCondition.Flat ? energy : energy + Bending(lower.Centroid, lower.Inertia);
    }
}
