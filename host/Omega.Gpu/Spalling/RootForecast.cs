namespace Omega.Gpu.Spalling;

/// <summary>
/// Scans a sample without solving it: its own loads act on the nominal wafer's responses, scaled to its size. The error of that is
/// measured on the most extreme samples, and a sample whose roots an error three times as large could change gets no forecast.
/// </summary>
internal sealed class RootForecast
{
    private const double Safety = 3;
    private const double LeastMargin = 0.01;
    private const double LargestMargin = 0.5;

    private readonly int layer;
    private readonly double films;
    private readonly double extent;
    private readonly ScanPoint[] scan;
    private readonly double[] odds;
    private readonly TipResponse[] responses;
    private readonly double[] phaseMargins;
    private readonly double[] stepMargins;

    public RootForecast(DepthFinder finder, StressedStack nominal, StressedStack[] extremes)
    {
        layer = nominal.Wafer.CrackedLayer;
        (films, extent) = (DepthScan.Films(nominal), DepthScan.Extent(nominal, layer));
        scan = DepthScan.ForRoots(nominal, everyLayer: false);
        double top = nominal.TopOf(layer);
        odds = Array.ConvertAll(scan, point => (point.BelowTop - top) / (extent - (point.BelowTop - top)));
        responses = finder.Respond(nominal, scan);

        double[][] errors = new double[extremes.Length][];
        finder.InParallel(extremes.Length, i => errors[i] = Errors(finder, extremes[i]));
        (phaseMargins, stepMargins) = (new double[scan.Length], new double[scan.Length]);
        for (int i = 0; i < scan.Length; i++)
        {
            phaseMargins[i] = LeastMargin + (Safety * errors.Max(error => Math.Abs(error[i])));
            stepMargins[i] = Safety * errors.Max(error => Math.Abs(error[i] - error[Math.Max(0, i - 1)]));
        }
    }

    /// <summary>False if the sample needs a scan of its own. Otherwise <paramref name="start"/> is near its spall, or null if it has none.</summary>
    public bool TryForecast(StressedStack sample, out RootStart? start)
    {
        start = null;
        if (scan.Length < 4 || !sample.IsStressed)
        {
            return false;
        }

        Frame frame = FrameOf(sample);
        TipField above = Field(sample, frame, 0);
        double phaseAbove = above.Phase;
        bool wasNear = MayBeRoot(above, phaseAbove, 0, frame), wasFalling = false;
        for (int i = 1; i < scan.Length; i++)
        {
            TipField below = Field(sample, frame, i);
            double phase = below.Phase, change = phase - phaseAbove;
            bool isNear = MayBeRoot(below, phase, i, frame), isFalling = change < 0;

            // Near zero, the phase must keep going one way, and clearly so.
            bool turns = wasNear && isFalling != wasFalling;
            bool isFlat = (wasNear || isNear) && !(Math.Abs(change) > stepMargins[i]);
            if (turns || isFlat || !(Math.Max(phaseMargins[i - 1], phaseMargins[i]) < LargestMargin))
            {
                return false;
            }

            if (TipField.Attract(above, below))
            {
                bool isSmooth = Math.Min(above.KI, below.KI) > 0 && change > -LargestMargin && i >= 2 && i + 1 < scan.Length;
                start = isSmooth ? Interpolate(sample, frame, i - 2) : null;
                return start is not null;
            }

            (above, phaseAbove, wasNear, wasFalling) = (below, phase, isNear, isFalling);
        }

        return !(wasNear && wasFalling);
    }

    // An open crack whose phase is within the margin of zero, or one that the pull cannot open.
    private bool MayBeRoot(TipField field, double phase, int point, Frame frame) =>
        (field.KI > 0 && !(Math.Abs(phase) > phaseMargins[point])) || field.KI < frame.PullTarget;

    // ln(depth) as a cubic in the phase, through four points of the scan, and its slope.
    private RootStart? Interpolate(StressedStack sample, Frame frame, int first)
    {
        Span<double> phases = stackalloc double[4], logs = stackalloc double[4];
        for (int i = 0; i < 4; i++)
        {
            phases[i] = Field(sample, frame, first + i).Phase;
            logs[i] = Math.Log(Depth(frame, first + i));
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

    // The angle from the forecast K to the solved one, at each point.
    private double[] Errors(DepthFinder finder, StressedStack sample)
    {
        Frame frame = FrameOf(sample);
        ScanPoint[] points = [.. Enumerable.Range(0, scan.Length).Select(i => new ScanPoint(layer, frame.Top + Depth(frame, i)))];
        TipResponse[] solved = finder.Respond(sample, points);
        double[] errors = new double[scan.Length];
        for (int i = 0; i < errors.Length; i++)
        {
            TipField exact = DepthFinder.FieldAt(sample, points[i], solved[i]), rough = Field(sample, frame, i);
            errors[i] = Math.Atan2((rough.KI * exact.KII) - (rough.KII * exact.KI), (rough.KI * exact.KI) + (rough.KII * exact.KII));
        }

        return errors;
    }

    private Frame FrameOf(StressedStack sample)
    {
        double thickness = DepthScan.Extent(sample, layer);
        double oddsScale = DepthScan.Films(sample) / films * extent / thickness;
        return new(sample.TopOf(layer), thickness, oddsScale, TipResponse.PullTarget(sample.Wafer, layer));
    }

    // Shallow points keep their depth over the films' thickness, and deep ones stay inside the layer.
    private double Depth(Frame frame, int point) => frame.Extent * odds[point] * frame.OddsScale / (1 + (odds[point] * frame.OddsScale));

    // K goes as P/√L and as Mc/L^1.5, where L is the size of the upper arm.
    private TipField Field(StressedStack sample, Frame frame, int point)
    {
        double belowTop = frame.Top + Depth(frame, point);
        double shrink = scan[point].BelowTop / belowTop, root = Math.Sqrt(shrink);
        (double p, double mc) = sample.LoadsAt(belowTop);
        return responses[point].Under((p * root, mc * root * shrink), frame.PullTarget);
    }

    private readonly record struct Frame(double Top, double Extent, double OddsScale, double PullTarget);
}
