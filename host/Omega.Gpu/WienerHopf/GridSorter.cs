using Omega.Gpu.Batching;
using Omega.Gpu.Devices;

namespace Omega.Gpu.WienerHopf;

/// <summary>A place in a launch.</summary>
/// <param name="Stack">The stack that it holds.</param>
/// <param name="Nodes">The size of its coarse grid.</param>
/// <param name="IsSpare">Whether it only fills a lane, by repeating a stack.</param>
internal readonly record struct StackColumn(int Stack, short Nodes, bool IsSpare);

/// <summary>Sorts stacks by their grids, and fills each grid's share up to whole lanes. An instance serves one thread.</summary>
internal sealed class GridSorter
{
    private readonly Reused<int> nodeBuffer = new();
    private readonly Reused<int> placeBuffer = new();
    private readonly Reused<StackColumn> columnBuffer = new();

    public static int Padded(int count) => (count + TeamLauncher.Grain - 1) & -TeamLauncher.Grain;

    /// <summary>How many stacks share the first column's grid.</summary>
    public static int Alike(ReadOnlySpan<StackColumn> columns)
    {
        int count = 0;
        while (count < columns.Length && columns[count].Nodes == columns[0].Nodes)
        {
            count += TeamLauncher.Grain;
        }

        while (columns[count - 1].IsSpare)
        {
            count--;
        }

        return count;
    }

    /// <summary>Stacks too wide for any grid get no column, and move to the front of <paramref name="pending"/>.</summary>
    public ReadOnlySpan<StackColumn> Arrange<TFamily>(
        TFamily family, Resolution resolution, Span<int> pending, out int tooWide)
        where TFamily : ICertifiableFamily, allows ref struct
    {
        int beyond = resolution.MostNodes + 1, total = 0;
        Span<int> nodes = nodeBuffer.Take(pending.Length), places = placeBuffer.Take(beyond + 1);
        places.Clear();
        for (int i = 0; i < pending.Length; i++)
        {
            double width = RoughLog(family.SquaredRange(pending[i], resolution.FarFactor)) / 2;
            nodes[i] = Math.Min(resolution.NodesFor(width), beyond);
            places[nodes[i]]++;
        }

        for (int size = 0; size < beyond; size++)
        {
            (places[size], total) = (total, total + Padded(places[size]));
        }

        Span<StackColumn> columns = columnBuffer.Take(total);
        tooWide = 0;
        for (int i = 0; i < pending.Length; i++)
        {
            if (nodes[i] == beyond)
            {
                pending[tooWide++] = pending[i];
            }
            else
            {
                columns[places[nodes[i]]++] = new(pending[i], (short)nodes[i], IsSpare: false);
            }
        }

        foreach (int end in places[..beyond])
        {
            for (int spare = end; spare < Padded(end); spare++)
            {
                columns[spare] = columns[end - 1] with { IsSpare = true };
            }
        }

        return columns;
    }

    // A double's bits are its logarithm, interpolated linearly between powers of two: at most 0.06 too low.
    private static double RoughLog(double x) =>
        (BitConverter.DoubleToInt64Bits(x) - BitConverter.DoubleToInt64Bits(1.0)) * (0.6931471805599453 / (1L << 52));
}
