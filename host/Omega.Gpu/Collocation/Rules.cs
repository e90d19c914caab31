using System.Collections.Concurrent;
using MathNet.Numerics.Integration;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>The constant arrays that the collocation kernels read. None depends on the case.</summary>
internal static class Rules
{
    public const int RayPanelNodes = 16;

    // The edges 1.5 ℓ (1.25^p − 1) keep every panel far, for its width, from the singularities at ζ = ±2iℓ.
    private const double EdgeScale = 1.5;
    private const double EdgeGrowth = 1.25;
    private const int MaxPanels = 96;

    private static readonly ConcurrentDictionary<int, double[]> RayRules = new();
    private static readonly ConcurrentDictionary<int, double[]> PointRecords = new();

    public static double[] Edges { get; } = [.. Enumerable.Range(0, MaxPanels + 1).Select(p => EdgeScale * (Math.Pow(EdgeGrowth, p) - 1))];

    public static double[] Abscissas { get; } =
        [.. Enumerable.Range(0, TableLayout.Order).Select(i => -double.CosPi((i + 0.5) / TableLayout.Order))];

    public static double[] PanelPoints { get; } =
        [.. Enumerable.Range(0, MaxPanels).SelectMany(p => Abscissas.Select(x => (Edges[p] + Edges[p + 1] + (x * (Edges[p + 1] - Edges[p]))) / 2))];

    /// <summary>The panels needed to pass <paramref name="extent"/>, which is in units of ℓ.</summary>
    public static int PanelsFor(double extent) => (int)(Math.Log((extent / EdgeScale) + 1) / Math.Log(EdgeGrowth)) + 1;

    /// <summary>See <see cref="TableLayout.Rule"/>.</summary>
    public static double[] Ray(int nodes) => RayRules.GetOrAdd(nodes, static nodes =>
    {
        GaussLegendreRule rule = new(0, 1, RayPanelNodes);
        IEnumerable<int> all = Enumerable.Range(0, nodes);
        return
        [
            .. all.Select(j => (double)(j / RayPanelNodes)),
            .. all.Select(j => rule.GetAbscissa(j % RayPanelNodes)),
            .. all.Select(j => rule.GetWeight(j % RayPanelNodes)),
        ];
    });

    /// <summary>A <see cref="PointRecord"/> for each of the N Gauss-Legendre points.</summary>
    public static double[] Points(int terms) => PointRecords.GetOrAdd(terms, static terms =>
        [.. new GaussLegendreRule(-1, 1, terms).Abscissas.SelectMany(u => Point(u, terms))]);

    private static double[] Point(double u, int terms)
    {
        double first = Math.Sqrt(2 / (1 - u)), angle = Math.Acos(u);
        return [Math.Sqrt((1 - u) / (1 + u)), first, .. Enumerable.Range(0, terms + 2).Select(n => first * (1 + u) * Math.Cos(n * angle))];
    }
}
