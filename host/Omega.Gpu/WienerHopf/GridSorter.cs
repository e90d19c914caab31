using System.Runtime.CompilerServices;
using Omega.Gpu.Batching;
using Omega.Gpu.Devices;

namespace Omega.Gpu.WienerHopf;

/// <summary>The stacks whose coarse grid has this many nodes, from column <paramref name="First"/>.</summary>
internal readonly record struct GridShare(int Nodes, int First, int Stacks);

/// <summary>Sorts stacks by their grids, and fills each grid's share up to whole lanes. An instance serves one thread.</summary>
internal sealed class GridSorter
{
    private readonly Reused<double> rangeBuffer = new();
    private readonly Reused<byte> nodeBuffer = new();
    private readonly Reused<int> columnBuffer = new();
    private readonly int[] places = new int[Resolution.LargestGrid + 2];
    private readonly GridShare[] shares = new GridShare[Resolution.LargestGrid];
    private int shareCount;

    /// <summary>Those of the latest arrangement, from the smallest grid to the largest.</summary>
    public ReadOnlySpan<GridShare> Shares => shares.AsSpan(0, shareCount);

    public static int Padded(int count) => (count + TeamLauncher.Grain - 1) & -TeamLauncher.Grain;

    /// <summary>
    /// Returns the stack of each column. A spare column repeats the stack before it.
    /// Stacks too wide for any grid get no column, and move to the front of <paramref name="pending"/>.
    /// </summary>
    public ReadOnlySpan<int> Arrange<TFamily>(TFamily family, Resolution resolution, Span<int> pending, out int tooWide)
        where TFamily : ICertifiableFamily, allows ref struct
    {
        Span<double> ranges = rangeBuffer.Take(Padded(pending.Length));
        Span<byte> nodes = nodeBuffer.Take(pending.Length);
        family.SquaredRanges(pending, resolution.FarFactor, ranges);
        Count(ranges[..pending.Length], resolution, nodes);

        // The stacks that are too wide go after the last share.
        int beyond = resolution.MostNodes + 1, total = 0;
        (tooWide, shareCount) = (places[beyond], 0);
        for (int size = 0; size < beyond; size++)
        {
            if (places[size] > 0)
            {
                shares[shareCount++] = new(size, First: total, Stacks: places[size]);
                (places[size], total) = (total, total + Padded(places[size]));
            }
        }

        places[beyond] = total;
        Span<int> columns = columnBuffer.Take(total + tooWide);
        Place(pending, nodes, columns);
        foreach ((_, int first, int stacks) in Shares)
        {
            columns[(first + stacks)..(first + Padded(stacks))].Fill(columns[first + stacks - 1]);
        }

        columns[total..].CopyTo(pending);
        return columns[..total];
    }

    // A double's bits are its logarithm, interpolated linearly between powers of two: at most 0.06 too low.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RoughLogOfRoot(double x) =>
        (BitConverter.DoubleToInt64Bits(x) - BitConverter.DoubleToInt64Bits(1.0)) * (0.6931471805599453 / (2L << 52));

    // Finds each stack's nodes, and leaves in `places` how many stacks have each number of them.
    private void Count(ReadOnlySpan<double> squaredRanges, Resolution resolution, Span<byte> nodes)
    {
        Span<int> counts = places;
        counts.Clear();
        uint beyond = (uint)resolution.MostNodes + 1;
        for (int i = 0; i < squaredRanges.Length; i++)
        {
            uint size = Math.Min((uint)resolution.NodesFor(RoughLogOfRoot(squaredRanges[i])), beyond);
            nodes[i] = (byte)size;
            counts[(int)size]++;
        }
    }

    private void Place(ReadOnlySpan<int> stacks, ReadOnlySpan<byte> nodes, Span<int> columns)
    {
        Span<int> next = places;
        for (int i = 0; i < stacks.Length; i++)
        {
            columns[next[nodes[i]]++] = stacks[i];
        }
    }
}
