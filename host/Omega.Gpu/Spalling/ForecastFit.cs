using MathNet.Numerics.LinearAlgebra;

namespace Omega.Gpu.Spalling;

/// <summary>
/// The angle by which a forecast misses K at each point of a scan, fitted to the inputs' deviations and their squares.
/// The margins are three times the worst miss on a trial sample, had that one been left out of the fit.
/// </summary>
internal sealed class ForecastFit
{
    private const double Safety = 3;
    private const double LeastMargin = 0.01;

    // For each point, a coefficient for each term.
    private readonly double[][] coefficients;

    /// <param name="terms">For each trial sample, its <see cref="Terms"/>.</param>
    /// <param name="misses">For each trial sample, the angle at each point.</param>
    public ForecastFit(double[][] terms, double[][] misses)
    {
        Matrix<double> design = Matrix<double>.Build.DenseOfRowArrays(terms);
        Matrix<double> inverse = design.TransposeThisAndMultiply(design).Inverse() * design.Transpose();
        double[] leverages = (design * inverse).Diagonal().ToArray();
        int points = misses[0].Length;
        (coefficients, PhaseMargins, StepMargins) = (new double[points][], new double[points], new double[points]);
        double[] previous = new double[terms.Length];
        for (int point = 0; point < points; point++)
        {
            coefficients[point] = (inverse * Vector<double>.Build.Dense(terms.Length, trial => misses[trial][point])).ToArray();
            for (int trial = 0; trial < terms.Length; trial++)
            {
                double residual = (misses[trial][point] - Angle(point, terms[trial])) / (1 - leverages[trial]);
                PhaseMargins[point] = Math.Max(PhaseMargins[point], LeastMargin + (Safety * Math.Abs(residual)));
                StepMargins[point] = Math.Max(StepMargins[point], Safety * Math.Abs(residual - previous[trial]));
                previous[trial] = residual;
            }
        }
    }

    /// <summary>How far the phase may be off at each point. NaN where nothing can be said.</summary>
    public double[] PhaseMargins { get; }

    /// <summary>How far its change since the point before may be off.</summary>
    public double[] StepMargins { get; }

    public static double[] Terms(SampledWafers samples, int sample)
    {
        double[] terms = new double[2 * samples.Inputs];
        for (int input = 0; input < samples.Inputs; input++)
        {
            double deviation = samples.Deviation(sample, input);
            (terms[2 * input], terms[(2 * input) + 1]) = (deviation, deviation * deviation);
        }

        return terms;
    }

    public double Angle(int point, double[] terms)
    {
        double sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            sum += coefficients[point][i] * terms[i];
        }

        return sum;
    }
}
