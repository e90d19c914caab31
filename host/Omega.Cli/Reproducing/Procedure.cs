using System.Collections.Concurrent;
using MathNet.Numerics.Statistics;
using Omega.Cli.Output;
using Omega.Cli.Statistics;

namespace Omega.Cli.Reproducing;

/// <summary>What the paper's procedure makes of one case.</summary>
internal sealed record ProcessedCase(CrackCase Case, double[] Raw, Average Average, SmoothingFit ChiSquared, SmoothingFit Robust)
{
    /// <summary>The value that the paper would have printed.</summary>
    public double Smoothed => ChiSquared[Case.Lambda];

    public double RobustlySmoothed => Robust[Case.Lambda];
}

/// <summary>The paper's procedure: six values of N, outlier rejection, an average, and a smoothing fit along λ.</summary>
internal static class Procedure
{
    /// <summary>The least uncertainty that a fit gives a point: the last digit that the paper prints.</summary>
    public const double LeastSigmaDeg = 0.01;

    public static int[] Terms { get; } = [6, 8, 10, 12, 14, 16];

    /// <summary>Keeps the order of the cases.</summary>
    public static ProcessedCase[] Apply(CrackCase[] cases, OmegaResult[][] results, int threads)
    {
        IEnumerable<(CrackCase Case, double[] Raw)[]> curves = cases
            .Zip(results, (crack, rows) => (Case: crack, Raw: Array.ConvertAll(rows, row => row.OmegaDeg)))
            .GroupBy(point => point.Case with { Lambda = 0 }, (_, curve) => curve.ToArray());
        ConcurrentDictionary<CrackCase, ProcessedCase> processed = new();
        ParallelOptions limit = new() { MaxDegreeOfParallelism = Math.Min(threads, Environment.ProcessorCount) };
        Parallel.ForEach(curves, limit, curve =>
        {
            foreach (ProcessedCase point in Smooth(curve))
            {
                processed[point.Case] = point;
            }
        });
        return Array.ConvertAll(cases, crack => processed[crack]);
    }

    public static ResultTable Tabulate(ProcessedCase[] cases, IReadOnlyDictionary<CrackCase, double> converged)
    {
        ResultTable table = new(
        [
            new("alpha"), new("beta"), new("lambda0"), new("lambda"),
            .. Terms.Select(n => new Column(Invariant($"omega_N{n}_deg"))),
            .. Average.Significances.Select(level => new Column(Invariant($"rosner_outliers_{level:F2}"))),
            .. Average.Significances.Select(level => new Column(Invariant($"grubbs_outliers_{level:F2}"))),
            new("mean_deg"), new("standard_error_deg"), Column.Text("form"), new("chi2_fit_deg"), new("robust_fit_deg"),
            new("converged_deg"), new("chi2_fit_minus_converged_deg"),
        ]);
        foreach (ProcessedCase point in cases)
        {
            (CrackCase crack, Average average) = (point.Case, point.Average);
            table.Add(
            [
                crack.Alpha, crack.Beta, crack.Lambda0, crack.Lambda,
                .. point.Raw.Cast<object>(),
                .. average.Rosner.Cast<object>(),
                .. average.Grubbs.Cast<object>(),
                average.Mean, average.StandardError, point.ChiSquared.Form.Name, point.Smoothed, point.RobustlySmoothed,
                converged[crack], Angle.WrapDeg(point.Smoothed - converged[crack]),
            ]);
        }

        return table;
    }

    // χ² is fitted to the averages. The robust fit takes every raw value, all with the curve's median scatter as their uncertainty.
    private static IEnumerable<ProcessedCase> Smooth((CrackCase Case, double[] Raw)[] curve)
    {
        SmoothingForm form = SmoothingForm.For(curve[0].Case.Alpha);
        Average[] averages = Array.ConvertAll(curve, point => Average.Of(point.Raw));
        IEnumerable<Measurement> means = curve.Zip(
            averages, (point, average) => new Measurement(point.Case.Lambda, average.Mean, Math.Max(LeastSigmaDeg, average.StandardError)));
        SmoothingFit fit = SmoothingFit.ChiSquared(form, [.. means]);

        double scatter = Math.Max(LeastSigmaDeg, curve.Select(point => point.Raw.StandardDeviation()).Median());
        IEnumerable<Measurement> values =
            from point in curve
            from value in point.Raw
            select new Measurement(point.Case.Lambda, value, scatter);
        SmoothingFit robust = SmoothingFit.Robust(form, [.. values]);
        return curve.Zip(averages, (point, average) => new ProcessedCase(point.Case, point.Raw, average, fit, robust));
    }
}
