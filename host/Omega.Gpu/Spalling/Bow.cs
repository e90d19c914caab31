namespace Omega.Gpu;

/// <summary>A wafer's bow: the depth of its bowl at the centre, positive when the top is concave.</summary>
public static class Bow
{
    /// <summary>κ = 8 bow / diameter².</summary>
    /// <param name="bow">The bow.</param>
    /// <param name="diameter">The diameter over which it is measured.</param>
    /// <returns>The curvature.</returns>
    public static double ToCurvature(double bow, double diameter) => 8 * bow / (diameter * diameter);

    /// <summary>The bow that linear theory gives a wafer off its support.</summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="diameter">Its diameter.</param>
    /// <returns>The bow.</returns>
    public static double Of(Wafer wafer, double diameter) => wafer.Curvature * diameter * diameter / 8;

    /// <summary>
    /// Half the thickest layer. Past that bow the wafer stretches as it bends, and linear theory is off by over 10%.
    /// </summary>
    /// <param name="wafer">The wafer.</param>
    /// <returns>The bow.</returns>
    public static double LinearLimit(Wafer wafer) => wafer.Layers.Max(layer => layer.Thickness) / 2;

    /// <summary>Judges a bow against the <see cref="LinearLimit"/>.</summary>
    /// <param name="wafer">The wafer.</param>
    /// <param name="diameter">Its diameter.</param>
    /// <param name="measured">
    /// The bow that its stress was found from; 0 for another measured shape, and null for none.
    /// </param>
    /// <returns>A warning, or null.</returns>
    public static string? Warning(Wafer wafer, double diameter, double? measured = null)
    {
        double bow = Math.Max(Math.Abs(Of(wafer, diameter)), Math.Abs(measured ?? 0));
        string effect = measured is null ? "the real wafer bows less, or as a cylinder" : "the real stress is higher";
        return bow > LinearLimit(wafer)
            ? Invariant($"the bow, {bow * 1e6:G4} um, is more than half the wafer's thickness, ")
                + $"where linear theory is off by over 10%: {effect}"
            : null;
    }
}
