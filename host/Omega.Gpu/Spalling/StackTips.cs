namespace Omega.Gpu.Spalling;

/// <summary>Puts a stack's misfit loads, and its pull, on a solved crack.</summary>
internal static class StackTips
{
    public static CrackedLayers Cracked(this StressedStack stack, double belowTop) =>
        new(stack.Layers, belowTop) { Support = stack.Support };

    public static TipField FieldAt(this StressedStack stack, ScanPoint point, TipResponse response) =>
        response.Under(stack.LoadsOn(point), TipResponse.PullTarget(stack.Wafer, point.Layer));

    public static StressIntensity TipAt(this StressedStack stack, double belowTop, in StackResult result, double pull)
    {
        (double p, double mc, double q) = stack.LoadsAt(belowTop);
        return result.ForLoads(new TipLoads(p, mc + pull - (p * result.Beams.Delta)) { Q = q });
    }

    public static Crack CrackAt(this StressedStack stack, ScanPoint point, in StackResult result)
    {
        TipResponse response = TipResponse.Of(stack, result);
        double pull = stack.FieldAt(point, response).Pull;
        StressIntensity tip = stack.TipAt(point.BelowTop, result, pull);
        return new()
        {
            Layer = point.Layer,
            Depth = point.BelowTop - stack.TopOf(stack.Wafer.CrackedLayer),
            DepthInLayer = point.BelowTop - stack.TopOf(point.Layer),
            Tip = tip,
            ModeIIIFraction = tip.KIII == 0 ? 0 : result.ModeIIIFraction(tip),
            PullMoment = pull,
            Toughness = stack.Wafer.Layers[point.Layer].Material.Toughness,
            IsConverged = result.Omega.Status == SolveStatus.Converged,
            Response = response,
        };
    }

    public static StackStresses StressesAt(this StressedStack stack, Crack crack, double pull) =>
        stack.StressesAt(crack.Layer, crack.DepthInLayer, pull);

    public static StackStresses StressesAt(this StressedStack stack, int layer, double within, double pull) =>
        new(stack, layer, within, stack.LoadsAt(stack.TopOf(layer) + within).Plus(pull));
}
