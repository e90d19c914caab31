namespace Omega.Gpu.Spalling;

/// <summary>The stressor that gives a wanted outcome. Each answer lists every solution, ascending, and each is checked by a forward solve.</summary>
internal sealed class InverseSpall(SpallSolver solver, Wafer wafer, int stressor)
{
    public const double LeastStress = 1e5;
    public const double MostStress = 1e11;

    /// <summary>The thicknesses searched: from a millionth of the substrate's to ten times it, and always well around the given one.</summary>
    public (double Least, double Most) Thicknesses
    {
        get
        {
            double given = wafer.Layers[stressor].Thickness, substrate = Math.Min(wafer.Layers[^1].Thickness, 1e5 * given);
            return (Math.Min(given / 100, substrate / 1e6), Math.Max(given * 10, substrate * 10));
        }
    }

    public double[] ThicknessesForDepth(double depth) => ByThickness(spall => Math.Log(spall.Depth / depth));

    public double[] CriticalThicknesses(double toughness) => ByThickness(spall => Math.Log(spall.Tip.KI / toughness));

    /// <summary>The tensile misfit stresses at which K_I at the steady depth equals the toughness.</summary>
    public double[] CriticalStresses(double toughness) => RootScan.Find(
        stress => Miss(wafer.WithStress(stressor, stress), spall => Math.Log(spall.Tip.KI / toughness)),
        LeastStress,
        MostStress,
        wafer.Stresses[stressor] > 0 ? wafer.Stresses[stressor] : 1e8);

    private double[] ByThickness(Func<Crack, double> miss) =>
        RootScan.Find(thickness => Miss(wafer.WithThickness(stressor, thickness), miss), Thicknesses.Least, Thicknesses.Most, wafer.Layers[stressor].Thickness);

    private double Miss(Wafer trial, Func<Crack, double> miss) => solver.Find(trial).Spall is { } spall ? miss(spall) : double.NaN;
}
