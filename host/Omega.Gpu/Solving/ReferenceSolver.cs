using System.Numerics;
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

    /// <summary>K_I + iK_II of a plain stack under a unit moment, on one grid.</summary>
    public static Complex IsotropicMoment(CrackedLayers stack, double step)
    {
        static Ply[] Plies(ReadOnlySpan<PlaneLayer> arm) =>
            [.. arm.ToArray().Select(layer => new Ply(layer.Thickness, layer.Modulus, layer.Shift))];

        return Right(WienerHopfFactor.Response(new(Plies(stack.Arms.Upper), Plies(stack.Arms.Lower)), step));
    }

    /// <summary>Any stack's response on one grid.</summary>
    public static GridResponse Respond(CrackedLayers stack, double step)
    {
        Arms arms = stack.Arms;
        AnisotropicPly[] plies = new AnisotropicPly[arms.Layers.Length];
        for (int i = 0; i < plies.Length; i++)
        {
            PlaneCompliance s = stack.ComplianceOf(i);
            plies[i] = new(arms.Layers[i].Thickness, s.S11, s.S22, s.S66, s.S12, s.S16, s.S26);
        }

        AnisotropicCrack crack = new(
            upper: plies[..arms.Upper.Length],
            lower: plies[arms.Upper.Length..],
            holdsX: stack.Support == SupportCondition.Bonded,
            holdsY: stack.Support != SupportCondition.Free);
        (Matrix2 direct, Matrix2 sheared) = crack.Response(step, length: arms.Upper[0].Thickness);
        UnitResponses k = new(
            Force: Left(direct) + (stack.Beams.Delta * Right(direct)),
            Moment: Right(direct),
            Shear: stack.Shear ? Right(sheared) : 0,
            Traction: stack.Shear && stack.BeamShearProblem is null ? Left(sheared) : 0);
        Hermitian d = new(crack.D.Xx.Real, crack.D.Yy.Real, crack.D.Xy);
        return new(k, new(d, stack.IsOnInterface ? crack.Epsilon : 0), Uncertainty: 0);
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

    private static Complex Left(Matrix2 m) => new(m.Yx.Real, m.Xx.Real);

    private static Complex Right(Matrix2 m) => new(m.Yy.Real, m.Xy.Real);
}
