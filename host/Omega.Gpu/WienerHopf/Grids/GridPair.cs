using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>A coarse grid with its Hilbert matrix, and the fine grid that certifies it, with the coarse one's cardinal functions.</summary>
internal sealed class GridPair(EllipticGrid coarse, EllipticGrid fine)
{
    public GridTable Coarse { get; } = new(coarse.Nodes, coarse.Points(), coarse.Hilbert());

    public GridTable Fine { get; } = new(fine.Nodes, fine.Points(), coarse.Cardinals(fine));
}

/// <summary>The constants that a kernel reads, in both precisions: a grid's points, then a matrix.</summary>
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
