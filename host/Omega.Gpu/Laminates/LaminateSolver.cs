using Omega.Gpu.Batching;
using Omega.Gpu.Elasticity;

namespace Omega.Gpu.Laminates;

/// <summary>Solves any stack, refining its grid until two resolutions agree to the tolerance. An instance serves one thread.</summary>
internal sealed class LaminateSolver(ILaminateFactoriser factoriser)
{
    private const double RoundOffDeg = 2e-10;

    // G₁'s truncation on a half-space falls only as the square of the step, so two grids differ by less than the finer one's error.
    private const double ShearMargin = 4;

    // A sort key holds a stack's shape, above its width in fixed point, above its index.
    private const int IndexBits = 24, WidthBits = 20;

    // Each step gains one to two digits on the one before.
    private static readonly double[] Steps = [0.56, 0.43, 0.34, 0.27, 0.215, 0.17, 0.135, 0.105, 0.08, 0.06];

    private readonly Reused<long> keyBuffer = new();
    private readonly Reused<GridResponse> coarseBuffer = new();
    private readonly Reused<GridResponse> fineBuffer = new();

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Span<StackResult> results)
    {
        PreparedLaminate[] prepared = new PreparedLaminate[stacks.Length];
        Span<long> keys = keyBuffer.Take(stacks.Length);
        for (int i = 0; i < stacks.Length; i++)
        {
            prepared[i] = new(stacks[i]);
            long width = (long)(prepared[i].Width * (1 << (WidthBits - 7)));
            keys[i] = (((Shape(stacks[i]) << WidthBits) | width) << IndexBits) | (uint)i;
        }

        keys.Sort();
        for (int from = 0, to = 0; from < keys.Length; from = to)
        {
            while (to < keys.Length && (keys[to] ^ keys[from]) >> (WidthBits + IndexBits) == 0)
            {
                to++;
            }

            int[] places = new int[to - from];
            PreparedLaminate[] alike = new PreparedLaminate[to - from];
            for (int i = 0; i < alike.Length; i++)
            {
                places[i] = (int)(keys[from + i] & ((1 << IndexBits) - 1));
                alike[i] = prepared[places[i]];
            }

            Refine(alike, places, toleranceDeg, results);
        }
    }

    private static long Shape(CrackedLayers stack)
    {
        Arms arms = stack.Arms;
        return (arms.Upper.Length << 9) | (arms.Lower.Length << 2) | (stack.Shear ? 2 : 0) | (arms.HasHalfSpace ? 1 : 0);
    }

    // The coarsest grid that meets the tolerance for most stacks. Shear takes two more, and its fit needs their nodes.
    private static int FirstLevel(double toleranceDeg, bool shear) => (shear ? 3 : 0) + toleranceDeg switch
    {
        >= 5e-4 => 0,
        >= 2e-5 => 1,
        >= 3e-6 => 2,
        >= 3e-7 => 3,
        _ => 4,
    };

    // Two grids differ by the coarser one's error, which overstates the finer one's unless they agree by accident.
    // The grids' own uncertainties cover that; a finer one's is about a tenth of a coarser one's.
    private static double ErrorDeg(GridResponse coarse, GridResponse fine)
    {
        UnitResponses a = fine.K, b = coarse.K;

        // Under P and M the error is one rotation in the norm of energy, whatever their mix.
        double angle = Math.Sqrt(fine.Tip.Mutual(a.Moment - b.Moment, a.Moment - b.Moment) / fine.Tip.Mutual(a.Moment, a.Moment));
        double direct = (angle + fine.Uncertainty + (coarse.Uncertainty / 10)) * fine.Tip.Distortion;
        double each = a.RelativeDifference(b) * (a.Shear == 0 ? 1 : ShearMargin);
        return double.RadiansToDegrees(Math.Max(direct, each)) + RoundOffDeg;
    }

    private static StackResult Result(PreparedLaminate stack, GridResponse response, double errorDeg, double toleranceDeg)
    {
        double gamma = stack.Beams.GammaDeg;
        double omega = double.RadiansToDegrees(Math.Atan2(response.K.Moment.Real, -response.K.Moment.Imaginary)) - gamma;
        OmegaResult judged = OmegaResult.Judged(Angle.WrapDeg(omega), errorDeg, gamma, terms: 0, toleranceDeg);
        LoadResponse loads = new(stack.Stack, response.Tip, response.K, Length: stack.Stack.Arms.Upper[0].Thickness);
        return new(judged with { Epsilon = response.Tip.Epsilon }, stack.Beams, stack.Stack.PlaneModulus, loads);
    }

    private void Refine(Span<PreparedLaminate> pending, int[] places, double toleranceDeg, Span<StackResult> results)
    {
        Span<GridResponse> coarse = coarseBuffer.Take(pending.Length), fine = fineBuffer.Take(pending.Length);
        bool shear = pending[0].Stack.Shear;

        // G₀ is right to second order in the last residual, but G at the nodes, which gives G₁, only to first.
        double threshold = shear ? 1e-23 : double.DegreesToRadians(toleranceDeg) / 5;
        int level = FirstLevel(toleranceDeg, shear);
        factoriser.Factorise(pending, Steps[level], threshold, coarse);
        while (!pending.IsEmpty)
        {
            level++;
            factoriser.Factorise(pending, Steps[level], threshold, fine);
            int kept = 0;
            for (int i = 0; i < pending.Length; i++)
            {
                double error = ErrorDeg(coarse[i], fine[i]);
                if (error <= toleranceDeg || level == Steps.Length - 1)
                {
                    results[places[i]] = Result(pending[i], fine[i], error, toleranceDeg);
                }
                else
                {
                    (pending[kept], places[kept], coarse[kept]) = (pending[i], places[i], fine[i]);
                    kept++;
                }
            }

            pending = pending[..kept];
        }
    }
}
