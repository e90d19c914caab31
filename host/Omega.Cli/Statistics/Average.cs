using MathNet.Numerics.Statistics;

namespace Omega.Cli.Statistics;

/// <summary>The paper's estimate of ω from its values at several N.</summary>
/// <param name="Mean">The mean of the values that are kept.</param>
/// <param name="StandardError">That mean's standard error.</param>
/// <param name="Rosner">The outliers by Rosner's test at each of <see cref="Significances"/>.</param>
/// <param name="Grubbs">The same by Grubbs's test.</param>
internal sealed record Average(double Mean, double StandardError, int[] Rosner, int[] Grubbs)
{
    /// <summary>Values within this many degrees of each other are not tested: the paper's "a few tenths of one degree".</summary>
    public const double CloseDeg = 0.3;

    private const int MostOutliers = 3;

    public static IReadOnlyList<double> Significances { get; } = [0.20, 0.10, 0.05];

    /// <summary>Where the three levels disagree the paper decided by eye; here the middle one decides.</summary>
    public static Average Of(double[] values)
    {
        int most = values.Max() - values.Min() <= CloseDeg ? 0 : MostOutliers;
        int[][] rosner = [.. Significances.Select(level => Outliers.Rosner(values, level, most))];
        double[] kept = [.. values.Where((_, i) => !rosner[1].Contains(i))];
        return new(
            kept.Mean(),
            kept.StandardDeviation() / Math.Sqrt(kept.Length),
            [.. rosner.Select(outliers => outliers.Length)],
            [.. Significances.Select(level => Outliers.Grubbs(values, level, most).Length)]);
    }
}
