using Omega.Gpu.Devices;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>The columns of a batch that share a pair of grids, and where those grids' tables lie, each in its own precision.</summary>
internal readonly record struct GridRun(int First, int Stacks, GridPair Grids, int CoarseTable, int FineTable, int TablesEnd)
{
    /// <summary>The end of its spare columns.</summary>
    public int End => First + Columns.Padded(Stacks);
}

/// <summary>
/// Where a batch lies in a workspace: its tables and stacks, which are sent in one piece, then its results and its factors.
/// Offsets of floats count floats, and all others count doubles.
/// </summary>
internal readonly struct BatchPlan
{
    // A cache line of doubles.
    private const int Line = 8;

    private readonly Resolution resolution;

    /// <summary>Makes room for the batch, in place of all that the workspace held.</summary>
    public BatchPlan(Workspace workspace, Attempt attempt, int fields, ReadOnlySpan<StackColumn> batch)
    {
        resolution = attempt.Resolution;
        IsSingle = attempt.IsSingle;

        // An odd number of lanes spreads the rows over all cache sets.
        Stride = batch.Length | TeamLauncher.Grain;
        int tables = 0;
        for (GridRun run = FirstRun(batch); run.Stacks > 0; run = NextRun(batch, run))
        {
            tables = run.TablesEnd;
        }

        SingleStacks = 2 * tables;
        DoubleStacks = tables + (fields * Stride / 2);
        InputSize = DoubleStacks + (IsSingle ? 0 : fields * Stride);
        ResultSize = PhaseRows.Count * Stride / (IsSingle ? 2 : 1);
        Factors = 2 * (Results + ResultSize);
        workspace.Release(0);
        workspace.Allocate(Results + ResultSize + (2 * batch[^1].Nodes * Stride));
    }

    public bool IsSingle { get; }

    /// <summary>The distance between the rows of any of the batch's arrays.</summary>
    public int Stride { get; }

    public int SingleStacks { get; }

    public int DoubleStacks { get; }

    public int InputSize { get; }

    public int Results => InputSize;

    public int ResultSize { get; }

    /// <summary>In floats.</summary>
    public int Factors { get; }

    public GridRun FirstRun(ReadOnlySpan<StackColumn> batch) => NextRun(batch, default);

    /// <summary>The run after <paramref name="last"/>, which is empty at the end of the batch.</summary>
    public GridRun NextRun(ReadOnlySpan<StackColumn> batch, GridRun last)
    {
        int first = last.End, end = first;
        if (first == batch.Length)
        {
            return default;
        }

        while (end < batch.Length && batch[end].Nodes == batch[first].Nodes)
        {
            end += TeamLauncher.Grain;
        }

        while (batch[end - 1].IsSpare)
        {
            end--;
        }

        GridPair grids = resolution.Grids(batch[first].Nodes);
        int fine = last.TablesEnd + Lines(grids.Coarse.Length / 2), fineSize = Lines(grids.Fine.Length / (IsSingle ? 2 : 1));
        return new(first, end - first, grids, 2 * last.TablesEnd, IsSingle ? 2 * fine : fine, TablesEnd: fine + fineSize);
    }

    private static int Lines(int doubles) => (doubles + Line) & -Line;
}
