namespace Omega.Gpu.Spalling;

/// <summary>A depth at which a crack is tried, below the top of the stack.</summary>
internal readonly record struct ScanPoint(int Layer, double BelowTop);

/// <summary>Depths at even steps of ln(d/(t − d)) through a layer of thickness t, which crowds them towards both faces.</summary>
internal static class DepthScan
{
    private const double RootStep = 0.25;
    private const double ProfileStep = 0.1;
    private const double NearestFace = 1e-4;

    // The softer the film, the nearer to it the crack runs.
    private const double NearestInterface = 1e-7;
    private const double HalfSpaceScanned = 1e6;

    // Of the whole thickness: ten times the distance within which a crack lies on an interface.
    private const double Clearance = 1e-11;

    /// <summary>The depths between which steady ones are sought. Under a pull, a layer with no toughness has none.</summary>
    public static ScanPoint[] ForRoots(StressedStack stack, params int[] layers) =>
        Through(stack, RootStep, NearestInterface, layers);

    /// <summary>
    /// Closer depths, which start well above <paramref name="shallowest"/> in the layer that is to crack.
    /// </summary>
    public static ScanPoint[] ForProfile(StressedStack stack, int[] layers, double shallowest)
    {
        double scale = Math.Min(Extent(stack, stack.Wafer.CrackedLayer), Films(stack));
        return Through(stack, ProfileStep, Math.Min(NearestFace, shallowest / (4 * scale)), layers);
    }

    /// <summary>Whether a layer is finite, and thick enough for a crack to lie clear of its faces.</summary>
    public static bool HasRoom(StressedStack stack, int layer) =>
        double.IsFinite(stack.Layers[layer].Thickness) && stack.Layers[layer].Thickness > 2 * Margin(stack);

    public static ScanPoint Middle(StressedStack stack, int layer) =>
        new(layer, stack.TopOf(layer) + (stack.Layers[layer].Thickness / 2));

    /// <summary>A layer's thickness, or as much of a half-space as is scanned.</summary>
    public static double Extent(StressedStack stack, int layer) =>
        double.IsFinite(stack.Layers[layer].Thickness) ? stack.Layers[layer].Thickness : HalfSpaceScanned * stack.TopOf(layer);

    /// <summary>The thickness of the films above the layer that is to crack; with none, that layer's own.</summary>
    public static double Films(StressedStack stack) => stack.TopOf(Math.Max(1, stack.Wafer.CrackedLayer));

    private static double Margin(StressedStack stack) =>
        Clearance * (stack.TopOf(stack.Layers.Length - 1) + Extent(stack, stack.Layers.Length - 1));

    private static ScanPoint[] Through(StressedStack stack, double step, double nearestInterface, int[] layers)
    {
        List<ScanPoint> points = [];
        double margin = Margin(stack);
        foreach (int layer in layers)
        {
            bool isToCrack = layer == stack.Wafer.CrackedLayer;
            bool cannotBePulled = stack.Wafer.IsPulled && stack.Wafer.Layers[layer].Material.Toughness is null;
            if (!isToCrack && cannotBePulled)
            {
                continue;
            }

            double t = Extent(stack, layer), top = stack.TopOf(layer);
            double first = Math.Max(margin, (isToCrack ? nearestInterface : NearestFace) * Math.Min(t, Films(stack)));
            double last = Math.Max(margin, NearestFace * t);
            double from = Math.Log(first / t), to = Math.Log(t / last);
            int steps = (int)Math.Ceiling((to - from) / step);
            for (int i = 0; first < t / 2 && i <= steps; i++)
            {
                double logOdds = from + ((to - from) * i / steps);
                points.Add(new(layer, top + (t / (1 + Math.Exp(-logOdds)))));
            }
        }

        return [.. points];
    }
}
