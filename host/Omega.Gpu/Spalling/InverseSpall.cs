namespace Omega.Gpu.Spalling;

/// <summary>Varies the stressor until a function of the spall, <paramref name="miss"/>, is zero.</summary>
internal sealed class InverseSpall(DepthFinder finder, Wafer wafer, int stressor, Func<Crack, double> miss)
{
    private const double LeastStress = 1e5;
    private const double MostStress = 1e11;
    private const double UsualStress = 1e8;

    /// <summary>
    /// Searches from a millionth of the substrate's thickness to ten times it, and always well around the given thickness.
    /// </summary>
    public InverseAnswer Thickness()
    {
        WaferLayer layer = wafer.Layers[stressor];
        double thickest = Math.Max(wafer.Layers[wafer.CrackedLayer].Thickness, wafer.Layers[^1].Thickness);
        double substrate = Math.Min(thickest, 1e5 * layer.Thickness);
        double least = Math.Min(layer.Thickness / 100, substrate / 1e6);
        double most = 10 * Math.Max(layer.Thickness, substrate);

        Wafer Trial(double thickness) => wafer.WithLayer(stressor, layer with { Thickness = thickness });
        double[] roots = RootScan.Find(thickness => Miss(Trial(thickness)), least, most, layer.Thickness, finder.InParallel);
        double? nearest = Nearest(roots, layer.Thickness);
        Wafer? answered = nearest is { } value ? Trial(value) : null;
        return new() { Value = nearest, Wafer = answered, Solutions = roots, Searched = (least, most) };
    }

    /// <summary>Searches the total stresses that are tensile.</summary>
    public InverseAnswer Stress()
    {
        double thermal = wafer.ThermalStress(stressor), given = wafer.TotalStress(stressor);

        Wafer Trial(double total) => wafer.WithLayer(stressor, wafer.Layers[stressor].WithStress(total - thermal));
        double[] roots = RootScan.Find(
            total => Miss(Trial(total)), LeastStress, MostStress, given > 0 ? given : UsualStress, finder.InParallel);
        double? nearest = Nearest(roots, Math.Max(given, LeastStress));
        return new()
        {
            Value = nearest - thermal,
            Wafer = nearest is { } value ? Trial(value) : null,
            Solutions = Array.ConvertAll(roots, total => total - thermal),
            Searched = (LeastStress - thermal, MostStress - thermal),
        };
    }

    private static double? Nearest(double[] roots, double given) =>
        roots.Length == 0 ? null : roots.MinBy(root => Math.Abs(Math.Log(root / given)));

    private double Miss(Wafer trial) =>
        finder.FindSpall(StressedStack.Of(trial)).Spall is { } spall ? miss(spall) : double.NaN;
}
