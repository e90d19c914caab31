namespace Omega.Gpu;

/// <summary>The points of Matsinos's tables of ω.</summary>
public static class PaperGrid
{
    /// <summary>The eight values of α.</summary>
    public static IReadOnlyList<double> Alphas { get; } = [-0.6, -0.4, -0.2, -0.05, 0.05, 0.2, 0.4, 0.6];

    /// <summary>The four values of λ0.</summary>
    public static IReadOnlyList<double> Lambda0s { get; } = [10, 4, 2, 1];

    /// <summary>All 1,560 cases: by λ0, then λ, then α, each at the least β, at 0 and at the greatest β.</summary>
    public static CrackCase[] Cases() => [.. Lambda0s.SelectMany(lambda0 => CasesAt(lambda0, Lambdas(lambda0)))];

    /// <summary>The grid's 24 pairs of α and β at each of the given depths, for any λ0.</summary>
    public static IEnumerable<CrackCase> CasesAt(double lambda0, IEnumerable<double> lambdas) =>
        from lambda in lambdas
        from alpha in Alphas
        from beta in new[] { BetaLimit(alpha, -1), 0, BetaLimit(alpha, 1) }
        select new CrackCase(alpha, beta, lambda0, lambda);

    /// <summary>(α ± 1)/4, rounded to the decimal that one would type.</summary>
    public static double BetaLimit(double alpha, int side) => Math.Round((alpha + side) / 4, 10);

    /// <summary>The depths in the table for one λ0. They end at half the substrate's thickness.</summary>
    public static double[] Lambdas(double lambda0) => lambda0 == 1
        ? [.. Enumerable.Range(2, 9).Select(i => i / 20.0)]
        : [.. Enumerable.Range(1, 20).Select(i => i / 10.0)
            .Concat(Enumerable.Range(5, 6).Select(i => i / 2.0))
            .Where(lambda => lambda <= lambda0 / 2)];
}
