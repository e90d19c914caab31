using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal readonly partial struct VectorLane
{
    [MethodImpl(Inline)]
    public static void LoadTriples<TMemory>(TMemory source, out VectorLane a, out VectorLane b, out VectorLane c)
        where TMemory : struct, IMemory<TMemory>
    {
        if (Avx2.IsSupported && Vector<double>.Count == 4)
        {
            // A function's four values lie in different lanes of the three vectors. Blends collect them, and a permutation sorts them.
            Vector256<double> x = Vector256.LoadUnsafe(ref source[0]), y = Vector256.LoadUnsafe(ref source[4]);
            Vector256<double> z = Vector256.LoadUnsafe(ref source[8]);
            a = Wrap(Avx2.Permute4x64(Avx.Blend(Avx.Blend(x, z, 0b0010), y, 0b0100), 0b01_10_11_00).AsVector());
            b = Wrap(Avx.Permute(Avx.Blend(Avx.Blend(y, x, 0b0010), z, 0b0100), 0b0101).AsVector());
            c = Wrap(Avx2.Permute4x64(Avx.Blend(Avx.Blend(z, y, 0b0010), x, 0b0100), 0b11_00_01_10).AsVector());
            return;
        }

        Vector<double> firsts = default, seconds = default, thirds = default;
        for (int i = 0; i < Vector<double>.Count; i++)
        {
            firsts = firsts.WithElement(i, source[3 * i]);
            seconds = seconds.WithElement(i, source[(3 * i) + 1]);
            thirds = thirds.WithElement(i, source[(3 * i) + 2]);
        }

        a = Wrap(firsts);
        b = Wrap(seconds);
        c = Wrap(thirds);
    }

    [MethodImpl(Inline)]
    public static void GatherPairs<TMemory>(TMemory source, ref double offsets, out VectorLane first, out VectorLane second)
        where TMemory : struct, IMemory<TMemory>
    {
        if (Vector<double>.Count == 4)
        {
            Offsets.GatherFourPairs(source, ref offsets, out Vector256<double> x, out Vector256<double> y);
            first = Wrap(x.AsVector());
            second = Wrap(y.AsVector());
            return;
        }

        Vector<double> firsts = default, seconds = default;
        for (int i = 0; i < Vector<double>.Count; i++)
        {
            TMemory pair = source.Skip(Offsets.Read(Unsafe.Add(ref offsets, i)));
            firsts = firsts.WithElement(i, pair[0]);
            seconds = seconds.WithElement(i, pair[1]);
        }

        first = Wrap(firsts);
        second = Wrap(seconds);
    }
}
