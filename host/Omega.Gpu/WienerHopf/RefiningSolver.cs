using Omega.Gpu.Batching;

namespace Omega.Gpu.WienerHopf;

/// <summary>
/// The solver of last resort, all in double precision: it refines each stack's grid until two resolutions agree to the tolerance.
/// An instance serves one thread.
/// </summary>
internal sealed class RefiningSolver(IFactoriser factoriser)
{
    private const double RoundOffDeg = 2e-10;

    // Each step gains one to two digits on the one before.
    private static readonly double[] Steps = [0.56, 0.43, 0.34, 0.27, 0.215, 0.17, 0.135, 0.105, 0.08, 0.06];

    private readonly Reused<PendingStack> pendingBuffer = new();
    private readonly Reused<double> widthBuffer = new();
    private readonly Reused<MomentResponse> coarseBuffer = new();
    private readonly Reused<MomentResponse> fineBuffer = new();

    public void Solve(StackBatch batch, double toleranceDeg, Span<OmegaResult> results)
    {
        Span<PendingStack> pending = ByWidth(batch);
        Span<MomentResponse> coarse = coarseBuffer.Take(batch.Count), fine = fineBuffer.Take(batch.Count);
        double threshold = double.DegreesToRadians(toleranceDeg) / 3;
        int level = FirstLevel(toleranceDeg);
        factoriser.Factorise(batch, pending, Steps[level], threshold, coarse);
        while (!pending.IsEmpty)
        {
            level++;
            factoriser.Factorise(batch, pending, Steps[level], threshold, fine);
            int kept = 0;
            for (int i = 0; i < pending.Length; i++)
            {
                double error = ErrorDeg(coarse[i], fine[i]);
                if (error <= toleranceDeg || level == Steps.Length - 1)
                {
                    double gamma = new BeamQuantities(batch[pending[i].Index]).GammaDeg;
                    double omega = Angle.WrapDeg(double.RadiansToDegrees(Math.Atan2(fine[i].KI, -fine[i].KII)) - gamma);
                    results[pending[i].Index] = OmegaResult.Judged(omega, error, gamma, 0, toleranceDeg);
                }
                else
                {
                    (pending[kept], coarse[kept]) = (pending[i], fine[i]);
                    kept++;
                }
            }

            pending = pending[..kept];
        }
    }

    // The coarsest grid that meets the tolerance for most stacks.
    private static int FirstLevel(double toleranceDeg) => toleranceDeg switch
    {
        >= 5e-4 => 0,
        >= 2e-5 => 1,
        >= 3e-6 => 2,
        >= 3e-7 => 3,
        >= 1e-8 => 4,
        _ => 5,
    };

    // The angle between the two responses is the coarser grid's error, so it overstates the finer one's,
    // unless the two agree by accident. The grids' own uncertainties cover that; a finer one's is about a tenth of a coarser one's.
    private static double ErrorDeg(MomentResponse coarse, MomentResponse fine)
    {
        double cross = (coarse.KI * fine.KII) - (coarse.KII * fine.KI), dot = (coarse.KI * fine.KI) + (coarse.KII * fine.KII);
        return double.RadiansToDegrees(Math.Abs(cross / dot) + fine.Uncertainty + (coarse.Uncertainty / 10)) + RoundOffDeg;
    }

    private Span<PendingStack> ByWidth(StackBatch batch)
    {
        Span<PendingStack> pending = pendingBuffer.Take(batch.Count);
        Span<double> widths = widthBuffer.Take(batch.Count);
        for (int i = 0; i < pending.Length; i++)
        {
            pending[i] = PendingStack.Of(i, batch[i]);
            widths[i] = pending[i].Width;
        }

        widths.Sort(pending);
        return pending;
    }
}
