using MathNet.Numerics.Statistics;

namespace Omega.Cli.Statistics;

/// <summary>The sizes of some errors. A few outliers can dominate the rms, so the median always goes with it.</summary>
/// <param name="Median">The median size.</param>
/// <param name="Rms">The root mean square.</param>
/// <param name="Worst">The largest size.</param>
/// <param name="WorstIndex">Where that one stands.</param>
internal readonly record struct ErrorSummary(double Median, double Rms, double Worst, int WorstIndex)
{
    /// <summary>A NaN counts as an infinite error, so that it cannot drop out.</summary>
    public static ErrorSummary Of(IEnumerable<double> errors)
    {
        double[] sizes = [.. errors.Select(error => double.IsNaN(error) ? double.PositiveInfinity : Math.Abs(error))];
        (int index, double worst) = sizes.Index().MaxBy(entry => entry.Item);
        return new(sizes.Median(), Math.Sqrt(sizes.Average(size => size * size)), worst, index);
    }
}
