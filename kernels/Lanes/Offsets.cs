namespace Omega.Kernels.Lanes;

/// <summary>
/// Offsets that a lane computes. Adding <see cref="Bias"/> to a whole number leaves it in the double's low bits, to be
/// read with no conversion.
/// </summary>
internal static class Offsets
{
    /// <summary>1.5·2^52.</summary>
    public const double Bias = 6755399441055744.0;

    [MethodImpl(Inline)]
    public static int Read(double biased) => (int)BitConverter.DoubleToInt64Bits(biased);
}
