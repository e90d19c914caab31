using Omega.Gpu.Elasticity;

namespace Omega.Gpu.WienerHopf;

/// <summary>A stack that still needs solving.</summary>
/// <param name="Index">Its place in the batch.</param>
/// <param name="Reach">Its longest length, H.</param>
/// <param name="ThinnerArm">2/p.</param>
/// <param name="Width">B − A = ln(30/ℓ) − ln(0.3/H), the range of ln k that its grid must resolve.</param>
internal readonly record struct PendingStack(int Index, double Reach, double ThinnerArm, double Width)
{
    public static PendingStack Of(int index, Arms arms)
    {
        double reach = arms.Reach;
        return new(index, reach, arms.ThinnerArm, Math.Log(30 / 0.3 * reach / arms.Clearance));
    }
}

/// <summary>The solution on one grid.</summary>
/// <param name="KI">K_I under a unit moment.</param>
/// <param name="KII">K_II under a unit moment.</param>
/// <param name="Uncertainty">What this grid alone can tell of its error, in radians.</param>
internal readonly record struct MomentResponse(double KI, double KII, double Uncertainty);

/// <summary>Solves Wiener-Hopf problems at one resolution. An instance serves one thread.</summary>
internal interface IFactoriser
{
    /// <summary>Writes a response for each pending stack. Neighbours of like width share a grid.</summary>
    void Factorise(StackBatch batch, ReadOnlySpan<PendingStack> pending, double step, double threshold, Span<MomentResponse> responses);
}
