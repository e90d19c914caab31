using System.Numerics;
using Omega.Gpu.Batching;

namespace Omega.Gpu.Laminates;

/// <summary>Refines each laminate's grid until two resolutions agree to the tolerance. An instance serves one thread.</summary>
internal sealed class RefiningLaminateSolver(ILaminateFactoriser factoriser)
{
    private const double RoundOffDeg = 2e-10;

    // Where both grids miss a pole of W they can agree by accident, the more so if the layers' fields oscillate.
    // G₁'s truncation on a half-space also falls too slowly for the bare difference to cover it.
    private const double Caution = 4;

    // The fit for G₁ errs by several powers of the step, which can cancel between two grids. The change before would show that.
    private const double ShareOfEarlier = 0.1;

    // Each step gains one to two digits on the one before.
    private static readonly double[] Steps = [0.43, 0.34, 0.27, 0.215, 0.17, 0.135, 0.105, 0.08, 0.06];

    private readonly Reused<long> keyBuffer = new();
    private readonly Reused<GridResponse> coarseBuffer = new();
    private readonly Reused<GridResponse> fineBuffer = new();
    private readonly Reused<double> earlierBuffer = new();

    /// <summary>Solves stacks that <see cref="ILaminateFactoriser"/> can take together, in any order.</summary>
    public void Solve(PreparedLaminate[] stacks, double toleranceDeg, Span<StackResult> results)
    {
        Span<PreparedLaminate> pending = ByWidth(stacks);
        Span<GridResponse> coarse = coarseBuffer.Take(pending.Length), fine = fineBuffer.Take(pending.Length);
        bool shear = pending[0].Stack.Shear;
        Span<double> earlier = earlierBuffer.Take(pending.Length);
        earlier.Fill(double.PositiveInfinity);

        // G₀ is right to second order in the last residual, but G at the nodes, which gives G₁, only to first.
        double threshold = shear ? 1e-23 : double.DegreesToRadians(toleranceDeg) / 50;
        int level = FirstLevel(toleranceDeg, shear);
        factoriser.Factorise(pending, Steps[level], threshold, coarse);
        while (!pending.IsEmpty)
        {
            level++;
            factoriser.Factorise(pending, Steps[level], threshold, fine);
            int kept = 0;
            for (int i = 0; i < pending.Length; i++)
            {
                double change = ErrorDeg(pending[i], coarse[i], fine[i]);
                double error = shear ? Math.Max(change, ShareOfEarlier * earlier[i]) : change;
                if (error <= toleranceDeg || level == Steps.Length - 1)
                {
                    results[pending[i].Place] = pending[i].Result(fine[i].K, fine[i].Tip, error, toleranceDeg);
                }
                else
                {
                    (pending[kept], coarse[kept], earlier[kept]) = (pending[i], fine[i], change);
                    kept++;
                }
            }

            pending = pending[..kept];
        }
    }

    // The coarsest grid that meets the tolerance for most stacks. Shear takes finer ones, and its fit needs their nodes.
    private static int FirstLevel(double toleranceDeg, bool shear)
    {
        int level = toleranceDeg switch
        {
            >= 5e-4 => 0,
            >= 2e-5 => 1,
            >= 3e-6 => 2,
            >= 3e-7 => 3,
            _ => 4,
        };
        return shear ? Math.Max(2, level + 1) : level;
    }

    // Two grids differ by the coarser one's error, which overstates the finer one's.
    // Each grid has an uncertainty of its own too; a finer one's is about a tenth of a coarser one's.
    private static double ErrorDeg(PreparedLaminate stack, GridResponse coarse, GridResponse fine)
    {
        // Under P and M the error is one rotation in the norm of energy, whatever their mix.
        Complex moment = fine.K.Moment, change = moment - coarse.K.Moment;
        double angle = Math.Sqrt(fine.Tip.Mutual(change, change) / fine.Tip.Mutual(moment, moment));
        double difference = Math.Max(angle * fine.Tip.Distortion, fine.K.RelativeDifference(coarse.K));
        double uncertainty = (fine.Uncertainty + (coarse.Uncertainty / 10)) * fine.Tip.Distortion;
        return (double.RadiansToDegrees(difference + uncertainty) * (Caution + stack.Ringing)) + RoundOffDeg;
    }

    private PreparedLaminate[] ByWidth(PreparedLaminate[] stacks)
    {
        // Positive doubles sort as their bits do, and the lowest of those can hold the index.
        Span<long> keys = keyBuffer.Take(stacks.Length);
        for (int i = 0; i < stacks.Length; i++)
        {
            keys[i] = (BitConverter.DoubleToInt64Bits(stacks[i].Width) & ~(long)uint.MaxValue) | (uint)i;
        }

        keys.Sort();
        PreparedLaminate[] sorted = new PreparedLaminate[stacks.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            sorted[i] = stacks[(int)keys[i]];
        }

        return sorted;
    }
}
