namespace Omega.Gpu;

/// <summary>Arithmetic on ω, which is a phase with a period of 360°.</summary>
public static class Angle
{
    /// <summary>The same angle between −180° and 180°. Use it on every difference of two angles.</summary>
    /// <param name="degrees">Any angle. One already in that range comes back unchanged, and NaN stays NaN.</param>
    public static double WrapDeg(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);
}
