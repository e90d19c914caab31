namespace Omega.Gpu;

/// <summary>
/// The symmetric matrix that takes (σxx, σyy, σxy) to (εxx, εyy, γxy), indexed 1, 2 and 6.
/// The crack runs towards +x, and y is the stack's normal, pointing up.
/// </summary>
/// <param name="S11">εxx under σxx: 1/E′ in beam theory.</param>
/// <param name="S22">εyy under σyy.</param>
/// <param name="S66">γxy under σxy.</param>
/// <param name="S12">εyy under σxx.</param>
/// <param name="S16">γxy under σxx.</param>
/// <param name="S26">γxy under σyy.</param>
public readonly record struct PlaneCompliance(double S11, double S22, double S66, double S12, double S16 = 0, double S26 = 0)
{
    /// <summary>The same material upside down.</summary>
    internal PlaneCompliance Mirrored => this with { S16 = -S16, S26 = -S26 };

    internal bool IsIsotropic => S11 == S22 && S66 == 2 * (S11 - S12) && S16 == 0 && S26 == 0;

    internal static PlaneCompliance Isotropic(double modulus, double shift)
    {
        double direct = 1 / modulus;
        return new(S11: direct, S22: direct, S66: 2 * (direct + shift), S12: -shift);
    }

    internal PlaneCompliance Times(double factor) =>
        new(S11 * factor, S22 * factor, S66 * factor, S12 * factor, S16 * factor, S26 * factor);
}
