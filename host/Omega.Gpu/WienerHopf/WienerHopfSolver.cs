using Omega.Gpu.Batching;
using Omega.Gpu.Elasticity;

namespace Omega.Gpu.WienerHopf;

/// <summary>Refines each stack's grid until two resolutions agree to the tolerance. An instance serves one thread.</summary>
internal sealed class WienerHopfSolver(IFactoriser factoriser)
{
    private const double RoundOffDeg = 2e-10;

    // Each step gains one to two digits on the one before.
    private static readonly double[] Steps = [0.56, 0.43, 0.34, 0.27, 0.215, 0.17, 0.135, 0.105, 0.08, 0.06];

    private readonly Reused<PendingStack> pendingBuffer = new();
    private readonly Reused<double> widthBuffer = new();
    private readonly Reused<MomentResponse> coarseBuffer = new();
    private readonly Reused<MomentResponse> fineBuffer = new();
    private readonly Reused<PlaneLayer> layerBuffer = new();
    private readonly Reused<long> keyBuffer = new();
    private readonly Reused<OmegaResult> omegaBuffer = new();

    /// <summary>Solves cases that are known to be in range.</summary>
    public void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Span<OmegaResult> results)
    {
        Span<PlaneLayer> layers = layerBuffer.Take(cases.Length * CrackCase.Layers);
        for (int i = 0; i < cases.Length; i++)
        {
            cases[i].ToArms(layers[(i * CrackCase.Layers)..]);
        }

        Solve(new StackBatch(layers, CrackCase.Layers, CrackCase.UpperLayers), toleranceDeg, results);
    }

    /// <summary>Solves stacks of any shapes. Those with the same numbers of layers above and below the crack go together.</summary>
    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Span<StackResult> results)
    {
        // Each key holds a stack's shape above its index.
        Span<long> keys = keyBuffer.Take(stacks.Length);
        for (int i = 0; i < stacks.Length; i++)
        {
            keys[i] = ((long)stacks[i].Arms.Layers.Length << 40) | ((long)stacks[i].Arms.Upper.Length << 32) | (uint)i;
        }

        for (keys.Sort(); !keys.IsEmpty;)
        {
            Span<long> alike = keys[..(keys.LastIndexOfAnyInRange(keys[0], keys[0] | uint.MaxValue) + 1)];
            Arms shape = stacks[(int)alike[0]].Arms;
            Span<PlaneLayer> layers = layerBuffer.Take(alike.Length * shape.Layers.Length);
            for (int i = 0; i < alike.Length; i++)
            {
                stacks[(int)alike[i]].Arms.Layers.CopyTo(layers[(i * shape.Layers.Length)..]);
            }

            Span<OmegaResult> omegas = omegaBuffer.Take(alike.Length);
            Solve(new StackBatch(layers, shape.Layers.Length, shape.Upper.Length), toleranceDeg, omegas);
            for (int i = 0; i < alike.Length; i++)
            {
                CrackedLayers stack = stacks[(int)alike[i]];
                results[(int)alike[i]] = new(omegas[i], new(stack.Arms), stack.PlaneModulus);
            }

            keys = keys[alike.Length..];
        }
    }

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
                    double omega = double.RadiansToDegrees(Math.Atan2(fine[i].KI, -fine[i].KII)) - gamma;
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
