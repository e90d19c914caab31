using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.Statistics;

namespace Omega.Cli.Statistics;

/// <summary>A form fitted to measurements, and the value of the sum that was minimised.</summary>
internal sealed record SmoothingFit(SmoothingForm Form, double[] Parameters, double Cost)
{
    private const int StartsRefined = 4;
    private const int MaxReweightings = 200;

    public double this[double x] => Form.Value(Parameters, x);

    /// <summary>Minimises χ² = Σ r², where r is the residual over its uncertainty.</summary>
    public static SmoothingFit ChiSquared(SmoothingForm form, Measurement[] data) => form.Starts(data)
        .Select(start => Scored(form, start, data, Square))
        .OrderBy(fit => fit.Cost)
        .Take(StartsRefined)
        .Select(fit => fit.Refined(data, 400))
        .OrderBy(fit => fit.Cost)
        .First();

    /// <summary>Minimises Σ ln(1 + r²) by χ² fits with weights 1/(1 + r²), each of which lowers it.</summary>
    public static SmoothingFit Robust(SmoothingForm form, Measurement[] data)
    {
        // The sum has local minima. Start where the median at each λ leads, not where the outliers pull.
        Measurement[] start =
        [
            .. from point in data
               group point by point.X into alike
               let median = alike.Select(point => point.Y).Median()
               from point in alike
               select Reweighted(point, median),
        ];
        SmoothingFit fit = Scored(form, ChiSquared(form, start).Parameters, data, Cauchy);
        for (int i = 0; i < MaxReweightings; i++)
        {
            Measurement[] weighted = [.. data.Select(point => Reweighted(point, fit[point.X]))];
            SmoothingFit next = Scored(form, fit.Refined(weighted, 20).Parameters, data, Cauchy);
            if (!(next.Cost < fit.Cost * (1 - 1e-7)))
            {
                return next.Cost < fit.Cost ? next : fit;
            }

            fit = next;
        }

        return fit;
    }

    private static Measurement Reweighted(Measurement point, double expected) =>
        point with { Sigma = double.Hypot(point.Sigma, point.Y - expected) };

    private static double Square(double residual) => residual * residual;

    private static double Cauchy(double residual) => Math.Log(1 + (residual * residual));

    private static SmoothingFit Scored(
        SmoothingForm form, double[] parameters, Measurement[] data, Func<double, double> loss)
    {
        double cost = data.Sum(point => loss((point.Y - form.Value(parameters, point.X)) / point.Sigma));
        return new(form, parameters, double.IsNaN(cost) ? double.PositiveInfinity : cost);
    }

    private SmoothingFit Refined(Measurement[] data, int iterations)
    {
        if (Form.Gradient is not { } gradient)
        {
            return Scored(Form, Form.Starts(data).Single(), data, Square);
        }

        VectorBuilder<double> vectors = Vector<double>.Build;
        SmoothingFit best = Scored(Form, Parameters, data, Square);
        IObjectiveModel model = ObjectiveFunction.NonlinearModel(
            (p, _) =>
            {
                SmoothingFit trial = Scored(Form, p.ToArray(), data, Square);
                best = trial.Cost < best.Cost ? trial : best;
                return vectors.Dense(data.Length, i => trial[data[i].X] / data[i].Sigma);
            },
            (p, _) => Matrix<double>.Build.DenseOfRowArrays(
                data.Select(point => Array.ConvertAll(gradient(p.AsArray(), point.X), slope => slope / point.Sigma))),
            vectors.Dense(data.Length, i => data[i].X),
            vectors.Dense(data.Length, i => data[i].Y / data[i].Sigma));
        try
        {
            new LevenbergMarquardtMinimizer(initialMu: 1e-6, maximumIterations: iterations).FindMinimum(model, Parameters);
        }
        catch (Exception failure) when (failure is ArgumentException or MathNet.Numerics.NonConvergenceException)
        {
            // The search left the range of a double, as it can where two terms cancel. The best point that it passed stands.
        }

        return best;
    }
}
