using System.Runtime.CompilerServices;

namespace Omega.Gpu;

/// <summary>Arithmetic on ω, which is a phase with a period of 360°.</summary>
public static class Angle
{
    /// <summary>The same angle between −180° and 180°. Use it on every difference of two angles.</summary>
    /// <param name="degrees">Any angle. One already in that range comes back unchanged, and NaN stays NaN.</param>
    public static double WrapDeg(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);

    /// <summary><see cref="WrapDeg"/> for an angle of a few turns. It makes no call, so a hot loop keeps its registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double WrapNearDeg(double degrees) =>
        Math.Abs(degrees) <= 180 ? degrees : degrees - (360 * Math.Round(degrees / 360));
}
