namespace Omega.Gpu.Spalling;

/// <summary>The nominal wafer's scan through the layer that is to crack, solved once.</summary>
internal sealed class NominalScan
{
    public NominalScan(DepthFinder finder, StressedStack nominal)
    {
        Stack = nominal;
        Points = DepthScan.ForRoots(nominal, nominal.Wafer.CrackedLayer);
        Responses = finder.Respond(nominal, Points);
        double top = nominal.TopOf(nominal.Wafer.CrackedLayer), extent = DepthScan.Extent(nominal, nominal.Wafer.CrackedLayer);
        Odds = Array.ConvertAll(Points, point => (point.BelowTop - top) / (extent - (point.BelowTop - top)));
    }

    public StressedStack Stack { get; }

    public ScanPoint[] Points { get; }

    public TipResponse[] Responses { get; }

    /// <summary>d/(t − d) at each point.</summary>
    public double[] Odds { get; }
}

/// <summary>A sample's scan, with no solve: its own loads act on the nominal wafer's responses, scaled to its size.</summary>
internal readonly struct ScaledScan
{
    private readonly NominalScan nominal;
    private readonly StressedStack sample;
    private readonly double top;
    private readonly double extent;
    private readonly double oddsScale;
    private readonly double pullTarget;

    public ScaledScan(NominalScan nominal, StressedStack sample)
    {
        (this.nominal, this.sample) = (nominal, sample);
        int layer = sample.Wafer.CrackedLayer;
        (top, extent) = (sample.TopOf(layer), DepthScan.Extent(sample, layer));
        oddsScale = DepthScan.Films(sample) / DepthScan.Films(nominal.Stack) * DepthScan.Extent(nominal.Stack, layer) / extent;
        pullTarget = TipResponse.PullTarget(sample.Wafer, layer);
    }

    /// <summary>Shallow points keep their depth over the films' thickness, and deep ones stay inside the layer.</summary>
    public double Depth(int point)
    {
        double odds = nominal.Odds[point] * oddsScale;
        return extent * odds / (1 + odds);
    }

    public ScanPoint Point(int point) => new(sample.Wafer.CrackedLayer, top + Depth(point));

    /// <summary>
    /// The phase angle of K; NaN where no pull opens the crack. K goes as P/√L and Mc/L^1.5, where L is the upper arm's size.
    /// </summary>
    public double Angle(int point)
    {
        ScanPoint scaled = Point(point);
        double shrink = nominal.Points[point].BelowTop / scaled.BelowTop, root = Math.Sqrt(shrink);
        (double p, double mc, double q) = sample.LoadsOn(scaled);
        TipField field = nominal.Responses[point].Under(new(p * root, mc * root * shrink, q * root), pullTarget);
        return field.KI >= pullTarget ? Math.Atan2(field.KII, field.KI) : double.NaN;
    }
}
