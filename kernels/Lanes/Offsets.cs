using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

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

    /// <summary>Four loads and two shuffles, which is far quicker than two gather instructions.</summary>
    [MethodImpl(Inline)]
    public static void GatherFourPairs<TMemory>(
        TMemory source, ref double offsets, out Vector256<double> first, out Vector256<double> second)
        where TMemory : struct, IMemory<TMemory>
    {
        Vector256<double> even = Vector256.Create(Pair(source, ref offsets, 0), Pair(source, ref offsets, 2));
        Vector256<double> odd = Vector256.Create(Pair(source, ref offsets, 1), Pair(source, ref offsets, 3));
        first = Avx.IsSupported ? Avx.UnpackLow(even, odd) : Vector256.Create(even[0], odd[0], even[2], odd[2]);
        second = Avx.IsSupported ? Avx.UnpackHigh(even, odd) : Vector256.Create(even[1], odd[1], even[3], odd[3]);
    }

    [MethodImpl(Inline)]
    private static Vector128<double> Pair<TMemory>(TMemory source, ref double offsets, int lane)
        where TMemory : struct, IMemory<TMemory> =>
            Vector128.LoadUnsafe(ref source[(int)Unsafe.As<double, long>(ref Unsafe.Add(ref offsets, lane))]);
}
