using System.Collections.Concurrent;
using MathNet.Numerics.Integration;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>The Gauss-Legendre rules and the waves that the collocation kernels read. None depends on the case.</summary>
internal static class Rules
{
    public const int RayPanelNodes = 16;

    private static readonly ConcurrentDictionary<int, double[]> RayRules = new();
    private static readonly ConcurrentDictionary<int, double[]> PointRecords = new();

    /// <summary>See <see cref="RayWave"/>.</summary>
    public static double[] Waves { get; } = TabulateWaves();

    /// <summary>See <see cref="TableLayout.Rule"/>.</summary>
    public static double[] Ray(int nodes) => RayRules.GetOrAdd(nodes, static nodes =>
    {
        GaussLegendreRule rule = new(0, 1, RayPanelNodes);
        double[] values = new double[3 * nodes];
        for (int j = 0; j < nodes; j++)
        {
            (int panel, int within) = Math.DivRem(j, RayPanelNodes);
            (values[j], values[nodes + j], values[(2 * nodes) + j]) = (panel, rule.GetAbscissa(within), rule.GetWeight(within));
        }

        return values;
    });

    /// <summary>A <see cref="PointRecord"/> for each of the N Gauss-Legendre points.</summary>
    public static double[] Points(int terms) => PointRecords.GetOrAdd(terms, static terms =>
    {
        GaussLegendreRule rule = new(-1, 1, terms);
        int size = RowLayout.PointSize(terms);
        double[] records = new double[terms * size];
        for (int i = 0; i < terms; i++)
        {
            WritePoint(rule.GetAbscissa(i), records.AsSpan(i * size, size));
        }

        return records;
    });

    /// <summary>w₀ of one of the <see cref="Points"/>.</summary>
    public static double Root(double[] points, int terms, int index) =>
        points[(index * RowLayout.PointSize(terms)) + PointRecord.Root];

    private static double[] TabulateWaves()
    {
        double[] waves = new double[RayWave.TableSize];
        for (int i = 0; i < RayWave.Decayed; i++)
        {
            double s = i * RayWave.Step, size = Math.Exp(-s / 2), angle = s * RayKernel.CosRay;
            (waves[2 * i], waves[(2 * i) + 1]) = (size * Math.Cos(angle), size * Math.Sin(angle));
        }

        return waves;
    }

    private static void WritePoint(double u, Span<double> record)
    {
        double first = Math.Sqrt(2 / (1 - u)), angle = Math.Acos(u);
        record[PointRecord.U] = u;
        record[PointRecord.InverseX] = (u + 1) / (u - 1);
        record[PointRecord.Root] = Math.Sqrt((1 - u) / (1 + u));
        Span<double> basis = record[PointRecord.Basis..];
        basis[0] = first;
        for (int n = 1; n < basis.Length; n++)
        {
            basis[n] = first * (1 + u) * Math.Cos((n - 1) * angle);
        }
    }
}
