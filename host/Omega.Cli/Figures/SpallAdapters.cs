using Omega.Gpu.Spalling;

namespace Omega.Cli.Figures;

internal static partial class ProfileFigure
{
    public static string Draw(string title, Crack[] profile, SteadyDepths depths, double? toughness)
    {
        ProfilePoint[] Inside(IEnumerable<Crack> cracks) =>
        [
            .. from crack in cracks
               where crack.Layer == depths.Substrate
               select crack.IsConverged ? new ProfilePoint(crack.Depth, crack.Tip.KI, crack.Tip.KII) : new(crack.Depth, double.NaN, double.NaN),
        ];

        return Draw(title, Inside(profile), Inside(depths.Cracks.Where(crack => crack.IsConverged)), toughness, -profile[0].Depth);
    }
}

internal static partial class WindowFigure
{
    public static string Draw(string title, ProcessWindow window, double? toughness)
    {
        double[,] depths = new double[window.Thicknesses.Length, window.Stresses.Length];
        double[,] drive = new double[window.Thicknesses.Length, window.Stresses.Length];
        for (int i = 0; i < window.Thicknesses.Length; i++)
        {
            for (int j = 0; j < window.Stresses.Length; j++)
            {
                depths[i, j] = window.Depths[i][j].Spall?.Depth ?? double.NaN;
                drive[i, j] = window.Depths[i][j].Spall?.Tip.KI / toughness ?? double.NaN;
            }
        }

        return Draw(title, new(window.Thicknesses, window.Stresses, depths, drive, toughness));
    }
}
