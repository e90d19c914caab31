using System.Numerics;
using System.Runtime.InteropServices;
using Omega.Gpu.Devices;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Iterates and certifies on a device, with one copy each way for a batch. An instance serves one thread.</summary>
internal sealed class CertifiedPass(TeamLauncher launcher)
{
    /// <summary>A CPU's batch: what one kernel leaves for the next stays in its caches.</summary>
    public const int LeastBatch = 256;

    private readonly Workspace workspace = launcher.Workspace;
    private readonly GridSorter sorter = new();
    private readonly BatchPlan plan = new();

    /// <summary>Stores each result that meets the tolerance, and returns the rest of <paramref name="pending"/>.</summary>
    public Span<int> Solve<TFamily, TSymbol>(TFamily family, Attempt attempt, Span<int> pending)
        where TFamily : ICertifiableFamily, allows ref struct
        where TSymbol : unmanaged, ICertifiableSymbol
    {
        ReadOnlySpan<int> columns = sorter.Arrange(family, attempt.Resolution, pending, out int left);
        for (int start = 0; start < columns.Length;)
        {
            ReadOnlySpan<int> batch = columns.Slice(start, Plan(attempt, family.CertifiedShape.Fields, start, columns.Length - start));
            Stage(family, batch);
            foreach (GridRun run in plan.Runs)
            {
                Launch<TSymbol>(family.CertifiedShape, attempt, run);
            }

            left += Collect(family, attempt.ToleranceDeg, batch, pending[left..]);
            start += batch.Length;
        }

        return pending[..left];
    }

    // Makes room for as many of the columns as suit the device, and returns how many.
    private int Plan(Attempt attempt, int fields, int start, int columns)
    {
        int doublesEach = (2 * fields) + (4 * sorter.Shares[^1].Nodes) + PhaseRows.Count;
        int count = Math.Min(columns, Math.Max(LeastBatch, workspace.Fitting(doublesEach) & -TeamLauncher.Grain));
        plan.LayOut(attempt, fields, sorter.Shares, start, count);
        while (count > TeamLauncher.Grain && plan.Factors.End > workspace.Limit)
        {
            count = GridSorter.Padded(count / 2);
            plan.LayOut(attempt, fields, sorter.Shares, start, count);
        }

        workspace.Release(0);
        workspace.Allocate(plan.Factors.End);
        return count;
    }

    private void Stage<TFamily>(TFamily family, ReadOnlySpan<int> batch)
        where TFamily : ICertifiableFamily, allows ref struct
    {
        Span<double> memory = workspace.Stage<double>(0, plan.DoubleStacks.End);
        foreach (GridRun run in plan.Runs)
        {
            run.Grids.Coarse.CopyTo(memory, run.Coarse);
            run.Grids.Fine.CopyTo(memory, run.Fine);
        }

        StackWriter writer = new(plan.SingleStacks.SinglesIn(memory), memory[plan.DoubleStacks.Offset..], plan.Stride);
        family.WriteToCertify(batch, writer);
    }

    private void Launch<TSymbol>(StackShape shape, Attempt attempt, GridRun run)
        where TSymbol : unmanaged, ICertifiableSymbol
    {
        int coarse = run.Grids.Coarse.Nodes, fine = run.Grids.Fine.Nodes;
        double symbolFlops = 150.0 * shape.Layers;
        IterateKernel<TSymbol> iterate = new(
            Stacks: new(shape, plan.StacksOf(run, attempt.IteratesInSingle)),
            Grid: run.Grids.Coarse.At(run.Coarse),
            Factors: plan.RowsOf(plan.Factors, run),
            Settled: attempt.Resolution.Settled);
        launcher.Launch(iterate, attempt.IteratesInSingle, run.Stacks, coarse * (symbolFlops + 1000 + (32 * coarse)));

        CertifyKernel<TSymbol> certify = new(
            Stacks: new(shape, plan.StacksOf(run, attempt.CertifiesInSingle)),
            Grid: run.Grids.Fine.At(run.Fine),
            CoarseNodes: coarse,
            Factors: iterate.Factors,
            FactorBytes: attempt.IteratesInSingle ? sizeof(float) : sizeof(double),
            Results: plan.RowsOf(plan.Results, run),
            Errors: attempt.Resolution.Errors(attempt.CertifiesInSingle));
        launcher.Launch(certify, attempt.CertifiesInSingle, run.Stacks, fine * (symbolFlops + 100 + (16 * coarse)));
    }

    // Returns how many of the batch are doubtful.
    private int Collect<TFamily>(TFamily family, double toleranceDeg, ReadOnlySpan<int> batch, Span<int> doubtful)
        where TFamily : ICertifiableFamily, allows ref struct
    {
        Region region = plan.Results;
        ReadOnlySpan<double> doubles = workspace.Fetch<double>(region.Offset, region.End - region.Offset);
        ReadOnlySpan<float> singles = MemoryMarshal.Cast<double, float>(doubles);
        int count = 0;
        foreach (GridRun run in plan.Runs)
        {
            ReadOnlySpan<int> stacks = batch.Slice(run.First, run.Stacks);
            Rows rows = new(run.First, plan.Stride);
            count += region.IsSingle
                ? Judge(family, toleranceDeg, stacks, singles, rows, doubtful[count..])
                : Judge(family, toleranceDeg, stacks, doubles, rows, doubtful[count..]);
        }

        return count;
    }

    private static int Judge<TFamily, T>(
        TFamily family, double toleranceDeg, ReadOnlySpan<int> stacks, ReadOnlySpan<T> found, Rows rows, Span<int> doubtful)
        where TFamily : ICertifiableFamily, allows ref struct
        where T : INumberBase<T>
    {
        ReadOnlySpan<T> phases = found.Slice(rows.At(PhaseRows.Phase, 0), stacks.Length);
        ReadOnlySpan<T> errors = found.Slice(rows.At(PhaseRows.Error, 0), stacks.Length);
        int count = 0;
        for (int i = 0; i < stacks.Length; i++)
        {
            double phase = double.CreateTruncating(phases[i]), error = double.CreateTruncating(errors[i]);
            bool isSound = error > 0 && error <= toleranceDeg && double.IsFinite(phase);
            if (!(isSound && family.TryStore(stacks[i], phase, error, toleranceDeg)))
            {
                doubtful[count++] = stacks[i];
            }
        }

        return count;
    }
}
