using Omega.Gpu.Elasticity;
using Omega.Reference;

namespace Omega.Gpu.WienerHopf;

/// <summary>Hands each stack to the CPU reference, which always iterates to round-off.</summary>
internal sealed class ReferenceFactoriser : IFactoriser
{
    public static Laminate ToLaminate(Arms arms) => new(Plies(arms.Upper), Plies(arms.Lower));

    public void Factorise(
        StackBatch batch, ReadOnlySpan<PendingStack> pending, double step, double threshold, Span<MomentResponse> responses)
    {
        for (int i = 0; i < pending.Length; i++)
        {
            // Starting from G = I, the reference needs a finer grid than the kernels for the same digits.
            Matrix2 response = WienerHopfFactor.Response(ToLaminate(batch[pending[i].Index]), 0.6 * step);
            responses[i] = new(response.Yy.Real, response.Xy.Real, 0);
        }
    }

    private static Ply[] Plies(ReadOnlySpan<PlaneLayer> arm) =>
        [.. arm.ToArray().Select(layer => new Ply(layer.Thickness, layer.Modulus, layer.Shift))];
}
