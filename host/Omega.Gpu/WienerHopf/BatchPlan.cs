using System.Runtime.InteropServices;
using Omega.Gpu.Devices;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>An array of floats or doubles in a workspace, from <paramref name="Offset"/> up to <paramref name="End"/> doubles.</summary>
internal readonly record struct Region(int Offset, int End, bool IsSingle)
{
    // The doubles in a cache line.
    private const int Line = 8;

    /// <summary>Its start, counted in its own numbers.</summary>
    public int Index => IsSingle ? 2 * Offset : Offset;

    /// <summary>The region that follows this one.</summary>
    public Region Then(int count, bool isSingle) =>
        new(End, (End + (isSingle ? (count + 1) / 2 : count) + Line - 1) & -Line, isSingle);

    public Span<float> SinglesIn(Span<double> memory) => MemoryMarshal.Cast<double, float>(memory[Offset..End]);
}

/// <summary>The stacks of a batch that share a pair of grids, from column <paramref name="First"/>, and those grids' tables.</summary>
internal readonly record struct GridRun(int First, int Stacks, GridPair Grids, Region Coarse, Region Fine);

/// <summary>Where a batch lies in a workspace. Its tables and stacks come first, and are sent in one piece.</summary>
internal sealed class BatchPlan
{
    private readonly GridRun[] runs = new GridRun[Resolution.LargestGrid];
    private int runCount;

    public ReadOnlySpan<GridRun> Runs => runs.AsSpan(0, runCount);

    /// <summary>The distance between the rows of any of the batch's arrays.</summary>
    public int Stride { get; private set; }

    /// <summary>Empty if no kernel works in floats.</summary>
    public Region SingleStacks { get; private set; }

    /// <summary>Empty if no kernel works in doubles.</summary>
    public Region DoubleStacks { get; private set; }

    public Region Results { get; private set; }

    public Region Factors { get; private set; }

    /// <summary>Lays out <paramref name="count"/> of the shares' columns, from <paramref name="start"/>.</summary>
    public void LayOut(Attempt attempt, int fields, ReadOnlySpan<GridShare> shares, int start, int count)
    {
        Region tables = default;
        runCount = 0;
        foreach (GridShare share in shares)
        {
            int first = Math.Max(0, share.First - start), stacks = Math.Min(count, share.First + share.Stacks - start) - first;
            if (stacks <= 0)
            {
                continue;
            }

            GridPair grids = attempt.Resolution.Grids(share.Nodes);
            Region coarse = tables.Then(grids.Coarse.Length, attempt.IteratesInSingle);
            tables = coarse.Then(grids.Fine.Length, attempt.CertifiesInSingle);
            runs[runCount++] = new(first, stacks, grids, coarse, Fine: tables);
        }

        // An odd number of lanes spreads the rows over all cache sets.
        Stride = count | TeamLauncher.Grain;
        SingleStacks = tables.Then(attempt.IteratesInSingle ? fields * Stride : 0, isSingle: true);
        DoubleStacks = SingleStacks.Then(attempt.CertifiesInSingle ? 0 : fields * Stride, isSingle: false);
        Results = DoubleStacks.Then(PhaseRows.Count * Stride, attempt.CertifiesInSingle);
        Factors = Results.Then(4 * Runs[^1].Grids.Coarse.Nodes * Stride, attempt.IteratesInSingle);
    }

    public Rows RowsOf(Region region, GridRun run) => new(region.Index + run.First, Stride);

    public Rows StacksOf(GridRun run, bool isSingle) => RowsOf(isSingle ? SingleStacks : DoubleStacks, run);
}
