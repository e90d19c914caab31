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
    private readonly (double Xx, double Xy, double Yy) origin;

    public Laminate(CrackedLayers stack, Plies plies)
    {
        Arms arms = stack.Arms;
        (Stack, this.plies, Beams) = (stack, plies, stack.Beams);
        Reach = plies.Reach(stack);
        Clearance = Math.Min(arms.Upper[^1].Thickness * plies.DecayAbove, arms.Lower[^1].Thickness * plies.DecayBelow);
        pole = 2 / (stack.Support == SupportCondition.Free ? arms.ThinnerArm : Arms.Thickness(arms.Upper));
        matrices = new(Tip, pole, length: arms.Upper[0].Thickness);
        if (IsCertifiable)
        {
            RealMatrix w0 = matrices.Origin(BeamEnergy());
            origin = (w0.X.X, w0.X.Y, w0.Y.Y);
        }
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

    /// <summary>The certified pass needs a 2×2 W that is analytic at 0 and at infinity, and it gives no G₁.</summary>
    public bool IsCertifiable =>
        Stack.HasMirrorPlane && Tip.Epsilon == 0 && !Stack.Shear && !Stack.Arms.HasHalfSpace && Ringing <= MostRinging;

    public StackShape Shape => new(Stack.Arms.Layers.Length, Stack.Arms.Upper.Length, Fields: FirstPly + plies.Rows.Length);

    private int FirstPly => Stack.HasMirrorPlane ? LaminateRows.Count : CoupledRows.Count;

    /// <summary>Writes the stack's rows and then each layer's, with lengths in <paramref name="unit"/>.</summary>
    public void Write(in StackWriter writer, int column, double unit)
    {
        RealMatrix scale = matrices.Scale;
        writer.Set(LaminateRows.Pole, column, pole * unit);
        writer.Set(LaminateRows.ScaleXx, column, scale.X.X);
        writer.Set(LaminateRows.ScaleYx, column, scale.Y.X);
        writer.Set(LaminateRows.ScaleYy, column, scale.Y.Y);
        writer.Set(LaminateRows.OriginXx, column, origin.Xx);
        writer.Set(LaminateRows.OriginXy, column, origin.Xy);
        writer.Set(LaminateRows.OriginYy, column, origin.Yy);
        writer.Set(LaminateRows.Epsilon, column, Tip.Epsilon);
        writer.Set(LaminateRows.IsSupported, column, Stack.Support == SupportCondition.Free ? 0 : 1);
        writer.Set(LaminateRows.Slides, column, Stack.Support == SupportCondition.Flat ? 1 : 0);
        if (!Stack.HasMirrorPlane)
        {
            writer.Set(CoupledRows.Scale, column, scale.ToArray());
        }

        writer.Set(FirstPly, column, plies.Rows);
        ReadOnlySpan<PlaneLayer> layers = Stack.Arms.Layers;
        for (int i = 0; i < layers.Length; i++)
        {
            int row = FirstPly + (i * plies.RowsEach) + PlyRows.Thickness;
            writer.Set(row, column, double.MinNative(layers[i].Thickness / unit, StackWriter.HalfSpace));
        }
    }

    /// <summary>K from G = G₀ + s G₁ + …, with s in units of 1/H.</summary>
    public UnitResponses Responses(in RealMatrix g0, in RealMatrix g1)
    {
        RealMatrix f0 = g0.Inverse;
        return UnitResponses.Of(Stack, Beams.Delta, matrices.Direct(f0), Stack.Shear ? matrices.Sheared(f0, Reach * g1) : default);
    }

    /// <summary>K where ε = 0, from the angle that would be ω + γ if T were I. Beam theory gives all the rest.</summary>
    public GridResponse Respond(double phaseDeg)
    {
        (double sinM, double cosM) = Math.SinCos(double.DegreesToRadians(phaseDeg));
        (double sinP, double cosP) = Math.SinCos(double.DegreesToRadians(phaseDeg - Beams.GammaDeg));
        RealVector force = matrices.Intensity(1 / Math.Sqrt(Beams.U) * new RealVector(sinP, cosP, 0));
        RealVector moment = matrices.Intensity(1 / Math.Sqrt(Beams.V) * new RealVector(-cosM, sinM, 0));
        return new(new(force, moment), Tip, Uncertainty: 0);
    }

    public StackResult Result(in GridResponse solved, double errorDeg, double toleranceDeg)
    {
        OmegaResult omega = OmegaResult.OfPhase(solved.PhaseDeg, errorDeg, Beams.GammaDeg, toleranceDeg);
        LoadResponse response = new(solved.Tip, solved.K, Length: Stack.Arms.Upper[0].Thickness);
        return new(Stack, omega with { Epsilon = solved.Tip.Epsilon }, Beams, response);
    }

    // B in G = ½ (P, Mc) B (P, Mc)ᵀ. An arm gives [[1/A + Δ²/I, Δ/I], [Δ/I, 1/I]], with its neutral axis Δ below the crack.
    private RealMatrix BeamEnergy()
    {
        static RealMatrix Bending(double delta, double inertia) =>
            1 / inertia * RealMatrix.Plane(delta * delta, delta, delta, 1, zz: 0);
        RealMatrix energy = RealMatrix.Diagonal(1 / Beams.A, 0, 0) + Bending(-Beams.Delta, Beams.I);
        if (Stack.Support == SupportCondition.Bonded || Stack.Arms.HasHalfSpace)
        {
            return energy;
        }

        Section lower = Section.Of(Stack.Arms.Lower);
        energy += RealMatrix.Diagonal(1 / lower.Area, 0, 0);
        return Stack.Support == SupportCondition.Flat ? energy : energy + Bending(lower.Centroid, lower.Inertia);
    }
}
