namespace Omega.Gpu.Spalling;

/// <summary>A first guess at ln(depth), and the slope of that against the phase of K.</summary>
internal readonly record struct RootStart(double LogDepth, double Slope);

/// <summary>
/// What a Monte Carlo run keeps of a sample: its spall's depth, NaN if it has none, and whether that runs by itself.
/// </summary>
internal readonly record struct SampleOutcome(double Depth, bool Runs = false, bool IsUnconverged = false)
{
    public static SampleOutcome Of(SpallResult result) => result.Spall is { } spall
        ? new(spall.Depth, Runs: spall.PullMoment == 0 && spall.Tip.KI >= spall.Toughness)
        : new(double.NaN, IsUnconverged: result.Outcome == SpallOutcome.Unconverged);
}

/// <summary>
/// The secant method in ln(depth), from a forecast of one sample's spall. It gives up wherever the forecast proves poor.
/// </summary>
internal sealed class RootTrack(StressedStack stack, RootStart start)
{
    // The error of a secant's root is below the product of its distances from the two points.
    private const double Resolution = 1e-9;
    private const double LongestWay = 0.5;
    private const int MaxSteps = 8;

    private readonly int layer = stack.Wafer.CrackedLayer;
    private double logDepth = start.LogDepth;
    private double previousLog;
    private TipField previous;
    private int steps;

    public StressedStack Stack => stack;

    public ScanPoint Next => new(layer, stack.TopOf(layer) + Math.Exp(logDepth));

    public SampleOutcome? Outcome { get; private set; }

    /// <summary>Takes the solution at <see cref="Next"/>. Returns whether another is needed.</summary>
    public bool Advance(in StackResult result)
    {
        TipField field = stack.FieldAt(Next, TipResponse.Of(stack, result));
        bool isFirst = steps++ == 0;
        double slope = isFirst ? start.Slope : (logDepth - previousLog) / (field.Phase - previous.Phase);
        double root = logDepth - (slope * field.Phase), step = root - logDepth;
        bool isOpen = field.KI > 0 && field.KI >= TipResponse.PullTarget(stack.Wafer, layer);
        if (result.Omega.Status != SolveStatus.Converged || !isOpen)
        {
            return false;
        }

        if (Math.Abs(field.Phase) < Bracket.PhaseResolution)
        {
            return Finish(logDepth, field.UnpulledKI);
        }

        bool isInside = Math.Exp(root) < (1 - 1e-4) * DepthScan.Extent(stack, layer);
        if (slope / start.Slope is not (> 0.3 and < 3) || !(Math.Abs(root - start.LogDepth) < LongestWay) || !isInside)
        {
            return false;
        }

        // The phase has a kink where the pull sets in.
        bool isSmooth = !isFirst && (field.Pull > 0) == (previous.Pull > 0);
        if (isSmooth && Math.Abs(step * (root - previousLog)) < Resolution)
        {
            double rise = (field.UnpulledKI - previous.UnpulledKI) / (logDepth - previousLog);
            return Finish(root, field.UnpulledKI + (rise * step));
        }

        (previousLog, previous, logDepth) = (logDepth, field, root);
        return steps < MaxSteps;
    }

    private bool Finish(double root, double unpulledKI)
    {
        Outcome = new(Math.Exp(root), Runs: unpulledKI >= stack.Wafer.Layers[layer].Material.Toughness);
        return false;
    }
}
