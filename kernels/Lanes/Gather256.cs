using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>Gathers for four lanes. Loads of pairs and a few shuffles are far quicker than gather instructions.</summary>
internal static class Gather256
{
    /// <summary>See <see cref="ILane{T}.GatherComplex"/>.</summary>
    [MethodImpl(Inline)]
    public static void Pairs<TMemory>(
        TMemory source, Vector256<double> indices, out Vector256<double> first, out Vector256<double> second)
        where TMemory : struct, IMemory<TMemory>
    {
        Vector256<uint> offsets = indices.AsUInt32() + indices.AsUInt32();
        Vector128<uint> low = offsets.GetLower(), high = offsets.GetUpper();
        ref double start = ref source[0];
        Unzip(ref start, low.ToScalar(), low.GetElement(2), high.ToScalar(), high.GetElement(2), out first, out second);
    }

    /// <summary>See <see cref="ILane{T}.GatherFours"/>.</summary>
    [MethodImpl(Inline)]
    public static void Fours<TMemory>(
        TMemory source,
        ref double offsets,
        out Vector256<double> a,
        out Vector256<double> b,
        out Vector256<double> c,
        out Vector256<double> d)
        where TMemory : struct, IMemory<TMemory>
    {
        nuint i = Offset(ref offsets, 0), j = Offset(ref offsets, 1);
        nuint k = Offset(ref offsets, 2), l = Offset(ref offsets, 3);
        Unzip(ref source[0], i, j, k, l, out a, out b);
        Unzip(ref source[2], i, j, k, l, out c, out d);
    }

    [MethodImpl(Inline)]
    private static nuint Offset(ref double offsets, int lane) =>
        (uint)Unsafe.As<double, long>(ref Unsafe.Add(ref offsets, lane));

    [MethodImpl(Inline)]
    private static void Unzip(
        ref double start, nuint i, nuint j, nuint k, nuint l, out Vector256<double> first, out Vector256<double> second)
    {
        Vector256<double> even = Vector256.Create(Vector128.LoadUnsafe(ref start, i), Vector128.LoadUnsafe(ref start, k));
        Vector256<double> odd = Vector256.Create(Vector128.LoadUnsafe(ref start, j), Vector128.LoadUnsafe(ref start, l));
        first = Avx.IsSupported ? Avx.UnpackLow(even, odd) : Vector256.Create(even[0], odd[0], even[2], odd[2]);
        second = Avx.IsSupported ? Avx.UnpackHigh(even, odd) : Vector256.Create(even[1], odd[1], even[3], odd[3]);
    }
}
