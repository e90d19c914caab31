using MathNet.Numerics.Statistics;
using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>
/// The spalls of sampled wafers. The statistics of depth are over the samples that have one, and NaN if none has.
/// </summary>
public sealed class SpallSpread
{
    private readonly double[] sorted;

    internal SpallSpread(SampleOutcome[] outcomes, bool hasToughness)
    {
        double[] depths = Array.ConvertAll(outcomes, outcome => outcome.Depth);
        Depths = depths;
        sorted = Array.FindAll(depths, double.IsFinite);
        Array.Sort(sorted);
        Unconverged = outcomes.Count(outcome => outcome.IsUnconverged);
        ChanceSpontaneous = hasToughness ? (double)outcomes.Count(outcome => outcome.Runs) / outcomes.Length : null;
    }

    /// <summary>Each sample's depth, in the order drawn; NaN where it has none.</summary>
    public IReadOnlyList<double> Depths { get; }

    /// <summary>The mean depth.</summary>
    public double Mean => sorted.Mean();

    /// <summary>The standard deviation of the depth.</summary>
    public double StandardDeviation => sorted.StandardDeviation();

    /// <summary>The share of all samples that have no depth.</summary>
    public double ChanceNoDepth => 1 - ((double)sorted.Length / Depths.Count);

    /// <summary>The share of all samples whose spall runs by itself; null with no toughness.</summary>
    public double? ChanceSpontaneous { get; }

    /// <summary>How many samples have no depth because the solver missed its tolerance.</summary>
    public int Unconverged { get; }

    /// <summary>The depth that a share of the spalls do not pass.</summary>
    /// <param name="share">From 0 to 1.</param>
    /// <returns>The depth.</returns>
    public double Quantile(double share) => SortedArrayStatistics.Quantile(sorted, share);
}
