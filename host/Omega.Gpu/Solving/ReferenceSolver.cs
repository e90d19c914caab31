using Omega.Gpu.Collocation;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;
using Omega.Reference;

namespace Omega.Gpu.Solving;

/// <summary>Hands each stack's layers, and nothing worked out from them, to the CPU reference.</summary>
internal sealed class ReferenceSolver : ChunkSolver
{
    // Starting from G = I, the reference needs a finer grid than the kernels for the same digits.
    private const double StepShare = 0.6;

    public static StackResult Solve(CrackedLayers stack, double toleranceDeg, Route route)
    {
        WienerHopf.Laminate? laminate = stack.IsPlain ? null : new(stack, new(stack));
        Refinement rule = stack.IsPlain ? Refinement.OfIsotropic(toleranceDeg, route) : Refinement.OfLaminate(toleranceDeg, stack);
        GridResponse At(int level) => laminate is null
            ? GridResponse.OfPhase(IsotropicMoment(stack, StepShare * Refinement.Steps[level]), uncertainty: 0)
            : Respond(stack, StepShare * Refinement.Steps[level]) with { Ringing = laminate.Ringing };

        Estimate estimate = new(At(rule.FirstLevel));
        for (int level = rule.FirstLevel; !rule.IsFinal(estimate, level);)
        {
            estimate = rule.Next(estimate, At(++level));
        }

        return laminate?.Result(estimate.Response, estimate.ErrorDeg, toleranceDeg)
            ?? IsotropicStacks.Result(stack, estimate.Response.PhaseDeg, estimate.ErrorDeg, toleranceDeg);
    }

    /// <summary>K of a plain stack under a unit moment, on one grid.</summary>
    public static RealVector IsotropicMoment(CrackedLayers stack, double step)
    {
        static Ply[] Plies(ReadOnlySpan<PlaneLayer> arm) =>
            [.. arm.ToArray().Select(layer => new Ply(layer.Thickness, layer.Modulus, layer.Shift))];

        return Parts(WienerHopfFactor.Response(new(Plies(stack.Arms.Upper), Plies(stack.Arms.Lower)), step)).Re.Transposed.Y;
    }

    /// <summary>Any stack's response on one grid.</summary>
    public static GridResponse Respond(CrackedLayers stack, double step)
    {
        PlaneLayer[] layers = stack.Arms.Layers.ToArray();
        AnisotropicPly<Matrix2> Plane(PlaneLayer layer, int index)
        {
            PlaneCompliance s = stack.ComplianceOf(index);
            return PlyFrom.Compliance(layer.Thickness, s.S11, s.S22, s.S66, s.S12, s.S16, s.S26);
        }

        AnisotropicPly<Matrix3> General(PlaneLayer layer, int index) => stack.StiffnessOf(index) is { } c
            ? PlyFrom.Stiffness(layer.Thickness, (i, j) => c[i, j] / stack.PlaneModulus)
            : PlyFrom.Isotropic(layer.Thickness, layer.Modulus, layer.Shift);

        return stack.HasMirrorPlane
            ? Respond(stack, layers.Select(Plane).ToArray(), step)
            : Respond(stack, layers.Select(General).ToArray(), step);
    }

    public override void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Route route, Span<OmegaResult> results)
    {
        for (int i = 0; i < cases.Length; i++)
        {
            results[i] = Solve(new CrackedLayers(cases[i]), toleranceDeg, route).Omega;
        }
    }

    public override void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results)
    {
        for (int i = 0; i < stacks.Length; i++)
        {
            results[i] = Solve(stacks[i], toleranceDeg, route);
        }
    }

    protected override CheckedCollocation CreateCollocation() =>
        new(new ReferenceCollocator(), (cases, results) => Solve(cases, ExactDeg, Route.Exact, results));

    private static GridResponse Respond<TMatrix>(CrackedLayers stack, AnisotropicPly<TMatrix>[] plies, double step)
        where TMatrix : struct, IMatrix<TMatrix>
    {
        AnisotropicCrack<TMatrix> crack = new(
            upper: plies[..stack.Arms.Upper.Length],
            lower: plies[stack.Arms.Upper.Length..],
            holdsX: stack.Support == SupportCondition.Bonded,
            holdsY: stack.Support != SupportCondition.Free);
        (TMatrix direct, TMatrix sheared) = crack.Response(step, length: plies[0].T);
        UnitResponses k = UnitResponses.Of(stack, stack.Beams.Delta, Parts(direct).Re, Parts(sheared).Re);
        ComplexMatrix far = Parts(crack.Far);
        return new(k, TipCompliance.Of(stack.IsOnInterface ? far : far with { Im = default }, TMatrix.Order), Uncertainty: 0);
    }

    // A matrix of order 2 is filled out with zeros.
    private static ComplexMatrix Parts<TMatrix>(TMatrix m)
        where TMatrix : struct, IMatrix<TMatrix>
    {
        RealMatrix Part(Func<System.Numerics.Complex, double> part)
        {
            double Entry(int i, int j) => Math.Max(i, j) < TMatrix.Order ? part(m[i, j]) : 0;
            RealVector Row(int i) => new(Entry(i, 0), Entry(i, 1), Entry(i, 2));
            return new(Row(0), Row(1), Row(2));
        }

        return new(Part(entry => entry.Real), Part(entry => entry.Imaginary));
    }
}
