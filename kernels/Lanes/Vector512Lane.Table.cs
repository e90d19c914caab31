using System.Runtime.Intrinsics;

namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal readonly partial struct Vector512Lane
{
    [MethodImpl(Inline)]
    public static void LoadTriples<TMemory>(TMemory source, out Vector512Lane a, out Vector512Lane b, out Vector512Lane c)
        where TMemory : struct, IMemory<TMemory>
    {
        // A function's eight values lie in different lanes of the three vectors. Selections collect them, and a shuffle sorts them.
        Vector512<double> x = Vector512.LoadUnsafe(ref source[0]), y = Vector512.LoadUnsafe(ref source[8]);
        Vector512<double> z = Vector512.LoadUnsafe(ref source[16]);
        a = Wrap(Vector512.Shuffle(InTurn(x, y, z), Vector512.Create(0L, 3, 6, 1, 4, 7, 2, 5)));
        b = Wrap(Vector512.Shuffle(InTurn(z, x, y), Vector512.Create(1L, 4, 7, 2, 5, 0, 3, 6)));
        c = Wrap(Vector512.Shuffle(InTurn(y, z, x), Vector512.Create(2L, 5, 0, 3, 6, 1, 4, 7)));
    }

    [MethodImpl(Inline)]
    public static void GatherPairs<TMemory>(
        TMemory source, ref double offsets, out Vector512Lane first, out Vector512Lane second)
        where TMemory : struct, IMemory<TMemory>
    {
        Offsets.GatherFourPairs(source, ref offsets, out Vector256<double> lowFirst, out Vector256<double> lowSecond);
        ref double upper = ref Unsafe.Add(ref offsets, 4);
        Offsets.GatherFourPairs(source, ref upper, out Vector256<double> highFirst, out Vector256<double> highSecond);
        first = Wrap(Vector512.Create(lowFirst, highFirst));
        second = Wrap(Vector512.Create(lowSecond, highSecond));
    }

    [MethodImpl(Inline)]
    private static Vector512<double> InTurn(Vector512<double> first, Vector512<double> second, Vector512<double> third)
    {
        Vector512<double> rest = Vector512.ConditionalSelect(Vector512.Create(0L, -1, 0, 0, -1, 0, 0, -1).AsDouble(), second, third);
        return Vector512.ConditionalSelect(Vector512.Create(-1L, 0, 0, -1, 0, 0, -1, 0).AsDouble(), first, rest);
    }
}
