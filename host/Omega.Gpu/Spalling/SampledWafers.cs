using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Omega.Gpu.Spalling;

/// <summary>
/// The draws of a Monte Carlo run. They are all made first, in order, so that any thread can then build any sample.
/// </summary>
internal sealed class SampledWafers
{
    private readonly Func<Draw, Wafer> build;
    private readonly List<(double Value, double Tolerance)> inputs = [];
    private readonly double[] draws;

    public SampledWafers(Func<Draw, Wafer> build, Sampling sampling)
    {
        (this.build, Count) = (build, sampling.Samples);
        Nominal = build(Note);
        MersenneTwister random = new(sampling.Seed, threadSafe: false);
        draws = new double[checked(Count * Inputs)];
        for (int i = 0; i < draws.Length; i++)
        {
            (double value, double tolerance) = inputs[i % Inputs];
            draws[i] = sampling.Distribution == Distribution.Normal
                ? Normal.Sample(random, value, tolerance)
                : ContinuousUniform.Sample(random, value - tolerance, value + tolerance);
        }
    }

    public Wafer Nominal { get; }

    public int Count { get; }

    public int Inputs => inputs.Count;

    /// <exception cref="ArgumentException">The sample is no valid stack.</exception>
    public StressedStack this[int sample]
    {
        get
        {
            int next = 0;
            Wafer wafer = build((value, tolerance) =>
                tolerance == 0 ? value
                : next < Inputs && inputs[next] == (value, tolerance) ? draws[(sample * Inputs) + next++]
                : throw new InvalidOperationException("Every sample must draw the same values and tolerances, in the same order."));
            return (wafer.Problem ?? SpallRange.ToughnessProblem(wafer)) is { } problem
                ? throw new ArgumentException(problem)
                : StressedStack.Of(wafer);
        }
    }

    /// <summary>How far a sample's input lies from its nominal value, in tolerances.</summary>
    public double Deviation(int sample, int input) =>
        (draws[(sample * Inputs) + input] - inputs[input].Value) / inputs[input].Tolerance;

    /// <summary>
    /// The samples with the least and the greatest of each input, and those farthest from nominal in all together.
    /// </summary>
    public int[] Extremes(int farthest)
    {
        int[] least = new int[Inputs], greatest = new int[Inputs];
        PriorityQueue<int, double> far = new();
        for (int sample = 0; sample < Count; sample++)
        {
            double distance = 0;
            for (int input = 0; input < Inputs; input++)
            {
                double deviation = Deviation(sample, input);
                least[input] = deviation < Deviation(least[input], input) ? sample : least[input];
                greatest[input] = deviation > Deviation(greatest[input], input) ? sample : greatest[input];
                distance += deviation * deviation;
            }

            far.Enqueue(sample, distance);
            if (far.Count > farthest)
            {
                far.Dequeue();
            }
        }

        return [.. least.Concat(greatest).Concat(far.UnorderedItems.Select(item => item.Element)).Distinct()];
    }

    /// <summary>One line on the first sample that is no valid stack, or null.</summary>
    public string? FirstProblem()
    {
        for (int sample = 0; sample < Count; sample++)
        {
            try
            {
                _ = this[sample];
            }
            catch (ArgumentException impossible)
            {
                return Invariant($"the tolerances are too wide: in sample {sample + 1}, {impossible.Message}");
            }
        }

        return null;
    }

    private double Note(double value, double tolerance)
    {
        if (!(tolerance >= 0 && double.IsFinite(tolerance)))
        {
            throw new ArgumentException(Invariant($"a tolerance must be finite and not negative, and one is {tolerance}"));
        }

        if (tolerance > 0)
        {
            inputs.Add((value, tolerance));
        }

        return value;
    }
}
