namespace Omega.Gpu.Spalling;

/// <summary>The wafers whose depths can be scanned.</summary>
internal static class SpallRange
{
    private const double Thinnest = 1e-11;
    private const double Thickest = 1e3;
    private const double MaxRatio = 1e7;
    private const double MaxStress = 1e12;

    /// <summary>One line on what is out of range, or null.</summary>
    public static string? Problem(Wafer wafer)
    {
        for (int i = 0; i < wafer.Layers.Length; i++)
        {
            double thickness = wafer.Layers[i].Thickness;
            if (!(thickness >= Thinnest && (thickness <= Thickest || (i == wafer.Substrate && double.IsInfinity(thickness)))))
            {
                return Invariant($"layer {i + 1}: thickness = {thickness:G6} m is outside the allowed range, 0.01 nm to {Thickest} m");
            }

            if (!(Math.Abs(wafer.Stresses[i]) <= MaxStress))
            {
                return Invariant($"layer {i + 1}: stress = {wafer.Stresses[i] / 1e9:G6} GPa is outside the allowed range, {-MaxStress / 1e9} to {MaxStress / 1e9} GPa");
            }
        }

        double ratio = wafer.Layers[^1].Thickness / wafer.TopOf(wafer.Substrate);
        return ratio is (>= 1 / MaxRatio and <= MaxRatio) or double.PositiveInfinity
            ? null
            : Invariant($"the substrate is {ratio:G3} times as thick as the films; the allowed range is {1 / MaxRatio:0e0} to {MaxRatio:0e0}, or inf");
    }
}
