using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Omega.Cli.Statistics;

/// <summary>Two-sided tests for outliers in a small, roughly normal sample. Each returns the indices of the outliers.</summary>
internal static class Outliers
{
    /// <summary>(n − 1) t / √((n − 2 + t²) n), where t is Student's quantile 1 − significance/2n with n − 2 degrees of freedom.</summary>
    public static double CriticalValue(int count, double significance)
    {
        double t = StudentT.InvCDF(0, 1, count - 2, 1 - (significance / (2 * count)));
        return (count - 1) * t / Math.Sqrt((count - 2 + (t * t)) * count);
    }

    /// <summary>Grubbs's test, repeated until it first finds nothing. Two outliers can hide each other from it.</summary>
    public static int[] Grubbs(IReadOnlyList<double> values, double significance, int most) =>
        [.. Suspects(values, significance, most).TakeWhile(suspect => suspect.IsExtreme).Select(suspect => suspect.Index)];

    /// <summary>Rosner's generalised ESD test: every suspect up to the last extreme one is an outlier.</summary>
    public static int[] Rosner(IReadOnlyList<double> values, double significance, int most)
    {
        List<(int Index, bool IsExtreme)> suspects = Suspects(values, significance, most);
        return [.. suspects.Take(suspects.FindLastIndex(suspect => suspect.IsExtreme) + 1).Select(suspect => suspect.Index)];
    }

    // Removes the value farthest from the mean, again and again.
    private static List<(int Index, bool IsExtreme)> Suspects(IReadOnlyList<double> values, double significance, int most)
    {
        List<int> left = [.. Enumerable.Range(0, values.Count)];
        List<(int, bool)> suspects = [];
        while (suspects.Count < most && left.Count >= 3)
        {
            (double mean, double deviation) = left.Select(i => values[i]).MeanStandardDeviation();
            int farthest = left.MaxBy(i => Math.Abs(values[i] - mean));
            suspects.Add((farthest, Math.Abs(values[farthest] - mean) > CriticalValue(left.Count, significance) * deviation));
            left.Remove(farthest);
        }

        return suspects;
    }
}
