namespace Omega.Gpu.Spalling;

/// <summary>
/// Says where a sample's spall lies, or that it has none, from a <see cref="ScaledScan"/>. The error of that is measured on
/// trial samples, the most extreme among them, and a sample whose roots that error could change gets no forecast.
/// </summary>
internal sealed class RootForecast
{
    // In radians of K's phase: the largest margin, and the largest change between two points, that still tell anything.
    private const double Widest = 0.8;

    private readonly NominalScan nominal;
    private readonly ForecastFit fit;

    public RootForecast(DepthFinder finder, SampledWafers samples, int[] trials)
    {
        nominal = new(finder, StressedStack.Of(samples.Nominal));
        double[][] misses = new double[trials.Length][];
        finder.InParallel(trials.Length, i => misses[i] = Misses(finder, samples[trials[i]]));
        fit = new(Array.ConvertAll(trials, trial => ForecastFit.Terms(samples, trial)), misses);
    }

    /// <summary>
    /// False if the sample needs a scan of its own. Otherwise <paramref name="start"/> is near its spall, or null for none.
    /// </summary>
    public bool TryForecast(StressedStack sample, double[] terms, out RootStart? start)
    {
        start = null;
        ScaledScan scan = new(nominal, sample);
        int points = nominal.Points.Length;
        if (points < 4 || !(sample.IsStressed || sample.Wafer.IsPulled))
        {
            return false;
        }

        double above = Angle(scan, terms, 0);
        bool wasNear = IsNearZero(above, 0), wasFalling = false;
        for (int i = 1; i < points; i++)
        {
            double below = Angle(scan, terms, i), change = Wrapped(below - above);
            bool isNear = IsNearZero(below, i), isFalling = change < 0;

            // Near zero, the phase must keep going one way, and clearly so.
            bool turns = wasNear && isFalling != wasFalling;
            bool isFlat = (wasNear || isNear) && !(Math.Abs(change) > fit.StepMargins[i]);
            if (turns || isFlat || !(Math.Abs(change) < Widest && Math.Max(fit.PhaseMargins[i - 1], fit.PhaseMargins[i]) < Widest))
            {
                return false;
            }

            if (above > 0 && below <= 0 && isFalling)
            {
                start = i >= 2 && i + 1 < points ? Interpolate(scan, terms, i - 2) : null;
                return start is not null;
            }

            (above, wasNear, wasFalling) = (below, isNear, isFalling);
        }

        return !(wasNear && wasFalling);
    }

    private static double Wrapped(double angle) => angle - (Math.Tau * Math.Round(angle / Math.Tau));

    private bool IsNearZero(double angle, int point) => !(Math.Abs(angle) > fit.PhaseMargins[point]);

    private double Angle(in ScaledScan scan, double[] terms, int point) =>
        Wrapped(scan.Angle(point) + fit.Angle(point, terms));

    // ln(depth) as a cubic in the phase, through four points of the scan, and its slope: Newton's divided differences.
    private RootStart? Interpolate(in ScaledScan scan, double[] terms, int first)
    {
        Span<double> phases = stackalloc double[4], logs = stackalloc double[4];
        for (int i = 0; i < 4; i++)
        {
            phases[i] = Angle(scan, terms, first + i);
            logs[i] = Math.Log(scan.Depth(first + i));
            if (i > 0 && !(phases[i] < phases[i - 1]))
            {
                return null;
            }
        }

        for (int order = 1; order < 4; order++)
        {
            for (int i = 3; i >= order; i--)
            {
                logs[i] = (logs[i] - logs[i - 1]) / (phases[i] - phases[i - order]);
            }
        }

        double value = logs[3], slope = 0;
        for (int i = 2; i >= 0; i--)
        {
            slope = value - (slope * phases[i]);
            value = logs[i] - (value * phases[i]);
        }

        return slope < 0 ? new(value, slope) : null;
    }

    // The angle from the scaled K to the solved one, at each point.
    private double[] Misses(DepthFinder finder, StressedStack sample)
    {
        ScaledScan scan = new(nominal, sample);
        ScanPoint[] points = [.. Enumerable.Range(0, nominal.Points.Length).Select(scan.Point)];
        TipResponse[] solved = finder.Respond(sample, points);
        double[] misses = new double[points.Length];
        for (int i = 0; i < misses.Length; i++)
        {
            TipField field = sample.FieldAt(points[i], solved[i]);
            misses[i] = Wrapped(Math.Atan2(field.KII, field.KI) - scan.Angle(i));
        }

        return misses;
    }
}
