using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>A coarse grid with its Hilbert matrix, and the fine grid that certifies it, with the coarse one's cardinal functions.</summary>
internal sealed class GridPair(EllipticGrid coarse, EllipticGrid fine)
{
    public GridTable Coarse { get; } = new(coarse.Nodes, coarse.Points(), PackHilbert(coarse.Hilbert(), coarse.Nodes));

    public GridTable Fine { get; } = new(fine.Nodes, fine.Points(), Pack(coarse.Cardinals(fine), 2 * coarse.Nodes));

    // Rows i and i + ⌈N/2⌉ are interleaved, as DenseHilbert reads them.
    private static double[] PackHilbert(double[] matrix, int nodes)
    {
        int half = (nodes + 1) / 2;
        double[] packed = new double[RowPanels.Size(half, 2 * nodes)];
        for (int i = 0; i < matrix.Length; i++)
        {
            int row = i / nodes, column = i % nodes;
            packed[RowPanels.At(row % half, (2 * column) + (row / half), 2 * nodes)] = matrix[i];
        }

        return packed;
    }

    private static double[] Pack(double[] matrix, int columns)
    {
        double[] packed = new double[RowPanels.Size(matrix.Length / columns, columns)];
        for (int i = 0; i < matrix.Length; i++)
        {
            packed[RowPanels.At(i / columns, i % columns, columns)] = matrix[i];
        }

        return packed;
    }
}

/// <summary>The constants that a kernel reads, in both precisions: a grid's points, then a matrix in panels.</summary>
internal sealed class GridTable
{
    private readonly double[] doubles;
    private readonly float[] singles;

    public GridTable(int nodes, double[] points, double[] matrix)
    {
        Nodes = nodes;
        doubles = new double[points.Length + matrix.Length];
        points.CopyTo(doubles, 0);
        matrix.CopyTo(doubles, points.Length);
        singles = new float[doubles.Length];
        for (int i = 0; i < doubles.Length; i++)
        {
            singles[i] = (float)doubles[i];
        }
    }

    public int Nodes { get; }

    public int Length => doubles.Length;

    public void CopyTo(Span<double> memory, Region region)
    {
        if (region.IsSingle)
        {
            singles.CopyTo(region.SinglesIn(memory));
        }
        else
        {
            doubles.CopyTo(memory[region.Offset..]);
        }
    }

    public GridLayout At(Region region) => new(Nodes, Points: region.Index, Matrix: region.Index + (Nodes * PointRecord.Size));
}
