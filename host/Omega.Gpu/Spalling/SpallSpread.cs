using MathNet.Numerics.Statistics;
using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>
/// The spalls of sampled wafers. The statistics of depth are over the samples that have one, and NaN if none has.
/// </summary>
public sealed class SpallSpread
{
    private readonly double[] sorted;

    internal SpallSpread(
        SampleOutcome[] outcomes, bool hasToughness, List<(MainDirection Direction, SampleOutcome[] Outcomes)> real)
    {
        double[] depths = Array.ConvertAll(outcomes, outcome => outcome.Depth);
        Depths = depths;
        sorted = Array.FindAll(depths, double.IsFinite);
        Array.Sort(sorted);
        Unconverged = outcomes.Count(outcome => outcome.IsUnconverged);
        ChanceSpontaneous = hasToughness ? ChanceOf(outcomes) : null;
        MainDirections = real.ConvertAll(each => (each.Direction, ChanceOf(each.Outcomes)));

        List<ModelWarning> warnings = [];
        if (Unconverged > 0)
        {
            string message =
                Invariant($"the solver did not converge for {Unconverged} samples; they count as having no depth");
            warnings.Add(new(ModelWarningKind.Unsolved, message));
        }

        if (sorted.Count(depth => depth < ModelLimits.LeastDepth) is > 0 and var shallow)
        {
            string message = Invariant($"{shallow} samples have a depth under {ModelLimits.LeastDepth * 1e6:G3} um");
            warnings.Add(new(ModelWarningKind.ShallowDepth, $"{message}, which is outside the model"));
        }

        if (real.Exists(each => each.Outcomes.Zip(outcomes).Any(pair => pair.First.Runs != pair.Second.Runs)))
        {
            IEnumerable<string> chances = MainDirections.Select(
                each => $"{ModelLimits.Percent(each.ChanceSpontaneous)} along {each.Direction.Name}");
            warnings.Add(new(
                ModelWarningKind.CrystalDiffers,
                $"the crystal is taken as isotropic, and {ModelLimits.Percent(ChanceOf(outcomes))} of the samples spall by "
                + $"themselves; in the real crystal it is {string.Join(" and ", chances)}"));
        }

        Warnings = warnings;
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

    /// <summary>
    /// Where a crystal is taken as isotropic, the share of the first 1,000 samples that run by themselves along each real
    /// direction.
    /// </summary>
    public IReadOnlyList<(MainDirection Direction, double ChanceSpontaneous)> MainDirections { get; }

    /// <summary>
    /// What a user should know of the samples. <see cref="SpallSolver.Assess"/> judges the nominal wafer.
    /// </summary>
    public IReadOnlyList<ModelWarning> Warnings { get; }

    /// <summary>The depth that a share of the spalls do not pass.</summary>
    /// <param name="share">From 0 to 1.</param>
    /// <returns>The depth.</returns>
    public double Quantile(double share) => SortedArrayStatistics.Quantile(sorted, share);

    private static double ChanceOf(SampleOutcome[] outcomes) =>
        (double)outcomes.Count(outcome => outcome.Runs) / outcomes.Length;
}
