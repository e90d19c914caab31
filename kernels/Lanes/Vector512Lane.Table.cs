using System.Runtime.Intrinsics;

namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal readonly partial struct Vector512Lane
{
    [MethodImpl(Inline)]
    public static void StoreTriples<TMemory>(TMemory target, Vector512Lane a, Vector512Lane b, Vector512Lane c)
        where TMemory : struct, IMemory<TMemory>
    {
        // Each value moves to the lane in which it will be stored; the selections then deal them out.
        Vector512<double> x = Vector512.Shuffle(a.value, Vector512.Create(0L, 3, 6, 1, 4, 7, 2, 5));
        Vector512<double> y = Vector512.Shuffle(b.value, Vector512.Create(5L, 0, 3, 6, 1, 4, 7, 2));
        Vector512<double> z = Vector512.Shuffle(c.value, Vector512.Create(2L, 5, 0, 3, 6, 1, 4, 7));
        Vector512<double> first = Vector512.Create(-1L, 0, 0, -1, 0, 0, -1, 0).AsDouble();
        Vector512<double> second = Vector512.Create(0L, -1, 0, 0, -1, 0, 0, -1).AsDouble();
        Vector512.ConditionalSelect(first, x, Vector512.ConditionalSelect(second, y, z)).StoreUnsafe(ref target[0]);
        Vector512.ConditionalSelect(first, z, Vector512.ConditionalSelect(second, x, y)).StoreUnsafe(ref target[8]);
        Vector512.ConditionalSelect(first, y, Vector512.ConditionalSelect(second, z, x)).StoreUnsafe(ref target[16]);
    }

    [MethodImpl(Inline)]
    public static void GatherPairs<TMemory>(TMemory source, ref double offsets, out Vector512Lane first, out Vector512Lane second)
        where TMemory : struct, IMemory<TMemory>
    {
        Offsets.GatherFourPairs(source, ref offsets, out Vector256<double> lowFirst, out Vector256<double> lowSecond);
        Offsets.GatherFourPairs(source, ref Unsafe.Add(ref offsets, 4), out Vector256<double> highFirst, out Vector256<double> highSecond);
        first = Wrap(Vector512.Create(lowFirst, highFirst));
        second = Wrap(Vector512.Create(lowSecond, highSecond));
    }
}
