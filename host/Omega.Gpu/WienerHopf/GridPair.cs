using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>The constants of a coarse grid and of the fine grid that certifies it: each one's points, then its matrix.</summary>
internal sealed class GridPair
{
    public GridPair(EllipticGrid coarse, EllipticGrid fine)
    {
        (CoarseNodes, FineNodes) = (coarse.Nodes, fine.Nodes);
        double[] table = new double[CoarseNodes * (PointRecord.Size + CoarseNodes)];
        coarse.WritePoints(table);
        coarse.WriteHilbert(table, CoarseNodes * PointRecord.Size);
        Coarse = Rounded(table);

        Fine = new double[(FineNodes * PointRecord.Size) + (2 * CoarseNodes * (FineNodes + 1))];
        fine.WritePoints(Fine);
        coarse.WriteCardinals(fine, Fine, FineNodes * PointRecord.Size);
        SingleFine = Rounded(Fine);
    }

    public int CoarseNodes { get; }

    public int FineNodes { get; }

    public float[] Coarse { get; }

    public double[] Fine { get; }

    public float[] SingleFine { get; }

    /// <summary>Where a grid lies once its table has been copied to <paramref name="offset"/>.</summary>
    public static GridLayout At(int offset, int nodes) => new(nodes, Points: offset, Matrix: offset + (nodes * PointRecord.Size));

    private static float[] Rounded(double[] values)
    {
        float[] rounded = new float[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            rounded[i] = (float)values[i];
        }

        return rounded;
    }
}
