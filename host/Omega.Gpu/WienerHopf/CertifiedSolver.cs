using System.Runtime.InteropServices;
using Omega.Gpu.Devices;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>One try at some stacks.</summary>
/// <param name="Resolution">The grids.</param>
/// <param name="IsSingle">Whether the certificate too is computed in single precision.</param>
/// <param name="ToleranceDeg">The largest error to accept.</param>
internal readonly record struct Attempt(Resolution Resolution, bool IsSingle, double ToleranceDeg);

/// <summary>Iterates and certifies on a device, with one copy each way for a batch. An instance serves one thread.</summary>
internal sealed class CertifiedSolver(TeamLauncher launcher)
{
    // What one kernel leaves for the next stays in a CPU's caches.
    private const int LeastBatch = 256;

    private readonly Workspace workspace = launcher.Workspace;
    private readonly Columns sorter = new();

    /// <summary>Writes each result that meets the tolerance, and returns the rest of <paramref name="pending"/>.</summary>
    public Span<int> Solve<TStacks>(TStacks stacks, Attempt attempt, Span<int> pending, Span<OmegaResult> results)
        where TStacks : IStackSource, allows ref struct
    {
        ReadOnlySpan<StackColumn> columns = sorter.Arrange(stacks, attempt.Resolution, pending, out int left);
        while (!columns.IsEmpty)
        {
            // Half the budget is for the grids. The last column has the most nodes.
            int doublesEach = (2 * stacks.Shape.Fields) + (2 * columns[^1].Nodes) + PhaseRows.Count;
            int most = Math.Max(LeastBatch, workspace.Fitting(2 * doublesEach) & -TeamLauncher.Grain);
            ReadOnlySpan<StackColumn> batch = columns[..Math.Min(most, columns.Length)];
            BatchPlan plan = new(workspace, attempt, stacks.Shape.Fields, batch);
            Stage(stacks, batch, plan);
            Launch(stacks.Shape, attempt, batch, plan);
            left += Collect(stacks, attempt, batch, plan, pending[left..], results);
            columns = columns[batch.Length..];
        }

        return pending[..left];
    }

    private void Stage<TStacks>(TStacks stacks, ReadOnlySpan<StackColumn> batch, BatchPlan plan)
        where TStacks : IStackSource, allows ref struct
    {
        Span<double> doubles = workspace.Stage<double>(0, plan.InputSize);
        Span<float> singles = MemoryMarshal.Cast<double, float>(doubles);
        for (GridRun run = plan.FirstRun(batch); run.Stacks > 0; run = plan.NextRun(batch, run))
        {
            run.Grids.Coarse.CopyTo(singles[run.CoarseTable..]);
            if (plan.IsSingle)
            {
                run.Grids.SingleFine.CopyTo(singles[run.FineTable..]);
            }
            else
            {
                run.Grids.Fine.CopyTo(doubles[run.FineTable..]);
            }
        }

        singles = singles[plan.SingleStacks..];
        doubles = doubles[plan.DoubleStacks..];
        for (int i = 0; i < batch.Length; i++)
        {
            stacks.Write(batch[i].Stack, singles[i..], plan.IsSingle ? [] : doubles[i..], plan.Stride);
        }
    }

    private void Launch(StackShape shape, Attempt attempt, ReadOnlySpan<StackColumn> batch, BatchPlan plan)
    {
        double symbolFlops = 150.0 * shape.Layers;
        for (GridRun run = plan.FirstRun(batch); run.Stacks > 0; run = plan.NextRun(batch, run))
        {
            int coarse = run.Grids.CoarseNodes, fine = run.Grids.FineNodes;
            StackLayout singles = new(shape, new(plan.SingleStacks + run.First, plan.Stride));
            Rows factors = new(plan.Factors + run.First, plan.Stride);
            IterateKernel iterate = new(singles, GridPair.At(run.CoarseTable, coarse), factors, attempt.Resolution.Settled);
            launcher.Launch(iterate, isSingle: true, run.Stacks, coarse * (symbolFlops + 1000 + (32 * coarse)));

            CertifyKernel certify = new(
                Stacks: plan.IsSingle ? singles : singles with { Rows = new(plan.DoubleStacks + run.First, plan.Stride) },
                Grid: GridPair.At(run.FineTable, fine),
                CoarseNodes: coarse,
                Factors: factors,
                Results: new((plan.IsSingle ? 2 * plan.Results : plan.Results) + run.First, plan.Stride),
                Errors: attempt.Resolution.Errors(plan.IsSingle));
            launcher.Launch(certify, plan.IsSingle, run.Stacks, fine * (symbolFlops + 100 + (16 * coarse)));
        }
    }

    private int Collect<TStacks>(
        TStacks stacks, Attempt attempt, ReadOnlySpan<StackColumn> batch, BatchPlan plan, Span<int> doubtful, Span<OmegaResult> results)
        where TStacks : IStackSource, allows ref struct
    {
        ReadOnlySpan<double> doubles = workspace.Fetch<double>(plan.Results, plan.ResultSize);
        ReadOnlySpan<float> singles = MemoryMarshal.Cast<double, float>(doubles);
        int count = 0, phases = PhaseRows.Phase * plan.Stride, errors = PhaseRows.Error * plan.Stride;
        for (int i = 0; i < batch.Length; i++)
        {
            if (batch[i].IsSpare)
            {
                continue;
            }

            int stack = batch[i].Stack;
            double phase = plan.IsSingle ? singles[phases + i] : doubles[phases + i];
            double error = plan.IsSingle ? singles[errors + i] : doubles[errors + i];
            if (error <= attempt.ToleranceDeg)
            {
                double gamma = stacks.GammaDeg(stack);
                results[stack] = OmegaResult.Judged(Angle.WrapDeg(phase - gamma), error, gamma, terms: 0, attempt.ToleranceDeg);
            }
            else
            {
                doubtful[count++] = stack;
            }
        }

        return count;
    }
}
