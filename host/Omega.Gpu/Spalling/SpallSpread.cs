using MathNet.Numerics.Statistics;
using Omega.Gpu.Batching;

namespace Omega.Gpu.Spalling;

/// <summary>The outcome over sampled wafers.</summary>
/// <param name="Samples">How many were drawn.</param>
/// <param name="Depths">The depths of those that have one, ascending.</param>
/// <param name="Spontaneous">The share of all samples whose K_I reaches their toughness; null with no toughness.</param>
internal sealed record SpallSpread(int Samples, double[] Depths, double? Spontaneous)
{
    public double Mean => Depths.Mean();

    public double StandardDeviation => Depths.StandardDeviation();

    public static SpallSpread Of(SpallSolver solver, (Wafer Wafer, double? Toughness)[] samples)
    {
        Crack?[] spalls = new Crack?[samples.Length];
        Chunked.For(samples.Length, solver.Engine.Threads, i => spalls[i] = solver.Find(samples[i].Wafer).Spall, CancellationToken.None);
        double running = spalls.Where((spall, i) => spall?.Tip.KI >= samples[i].Toughness).Count();
        return new(samples.Length, [.. spalls.OfType<Crack>().Select(spall => spall.Depth).Order()], samples[0].Toughness is null ? null : running / samples.Length);
    }

    public double Quantile(double share) => SortedArrayStatistics.Quantile(Depths, share);
}
