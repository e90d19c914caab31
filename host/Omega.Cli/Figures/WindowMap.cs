namespace Omega.Cli.Figures;

/// <summary>What a window's figure shows of one wafer. A drive is K_I/K_Ic with no pull. NaN is for none.</summary>
/// <param name="Depth">The spall's depth.</param>
/// <param name="Drive">The spall's drive.</param>
/// <param name="OtherDrive">The highest of any other steady crack.</param>
/// <param name="CrystalDrive">The highest along a real direction of a crystal that is taken as isotropic.</param>
/// <param name="IsOutsideModel">Whether its strain or its depth is outside the model.</param>
internal readonly record struct WindowPoint(
    double Depth, double Drive, double OtherDrive, double CrystalDrive, bool IsOutsideModel)
{
    public static WindowPoint Lerp(WindowPoint a, WindowPoint b, double share) => share switch
    {
        0 => a,
        1 => b,
        _ => new(
            double.Lerp(a.Depth, b.Depth, share),
            double.Lerp(a.Drive, b.Drive, share),
            double.Lerp(a.OtherDrive, b.OtherDrive, share),
            double.Lerp(a.CrystalDrive, b.CrystalDrive, share),
            a.IsOutsideModel),
    };

    /// <summary>Whether the fields can be interpolated between two: none of them ends on the way.</summary>
    public bool IsLike(WindowPoint other) => Regions() == other.Regions();

    private (bool, bool, bool, bool, bool) Regions() =>
        (double.IsNaN(Depth), double.IsNaN(Drive), double.IsNaN(OtherDrive), double.IsNaN(CrystalDrive), IsOutsideModel);
}

/// <summary>A process window in SI units.</summary>
/// <param name="Thicknesses">The stressor's thicknesses, ascending.</param>
/// <param name="Stresses">Its deposited stresses, ascending.</param>
/// <param name="Points">Indexed by thickness and then stress.</param>
/// <param name="Toughness">K_Ic, if it is known.</param>
internal sealed record WindowMap(double[] Thicknesses, double[] Stresses, WindowPoint[,] Points, double? Toughness)
{
    /// <summary>Whether the depths are those of a pulled spall.</summary>
    public bool IsPulled { get; init; }

    /// <summary>The stressor as it was given.</summary>
    public (double Thickness, double Stress) Given { get; init; }

    public double[,] Field(Func<WindowPoint, double> value)
    {
        double[,] field = new double[Thicknesses.Length, Stresses.Length];
        for (int i = 0; i < Thicknesses.Length; i++)
        {
            for (int j = 0; j < Stresses.Length; j++)
            {
                field[i, j] = value(Points[i, j]);
            }
        }

        return field;
    }
}
