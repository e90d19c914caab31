using System.Numerics;
using Omega.Gpu.Elasticity;
using Omega.Reference;

namespace Omega.Gpu.Laminates;

/// <summary>Hands each stack's layers, and nothing worked out from them, to the CPU reference.</summary>
internal sealed class ReferenceLaminateFactoriser : ILaminateFactoriser
{
    public void Factorise(ReadOnlySpan<PreparedLaminate> stacks, double step, double threshold, Span<GridResponse> responses)
    {
        for (int i = 0; i < stacks.Length; i++)
        {
            // Starting from G = I, the reference needs a finer grid than the kernels for the same digits.
            responses[i] = Respond(stacks[i].Stack, 0.6 * step);
        }
    }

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

    private static Complex Left(Matrix2 m) => new(m.Yx.Real, m.Xx.Real);

    private static Complex Right(Matrix2 m) => new(m.Yy.Real, m.Xy.Real);
}
