using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <content>What only collocation's table needs.</content>
internal readonly partial struct VectorLane
{
    [MethodImpl(Inline)]
    public static void StoreTriples<TMemory>(TMemory target, VectorLane a, VectorLane b, VectorLane c)
        where TMemory : struct, IMemory<TMemory>
    {
        if (Avx2.IsSupported && Vector<double>.Count == 4)
        {
            // Each value moves to the lane in which it will be stored; the blends then deal them out.
            Vector256<double> x = Avx2.Permute4x64(a.value.AsVector256(), 0b01_10_11_00);
            Vector256<double> y = Avx.Permute(b.value.AsVector256(), 0b0101);
            Vector256<double> z = Avx2.Permute4x64(c.value.AsVector256(), 0b11_00_01_10);
            Avx.Blend(Avx.Blend(x, y, 0b0010), z, 0b0100).StoreUnsafe(ref target[0]);
            Avx.Blend(Avx.Blend(y, z, 0b0010), x, 0b0100).StoreUnsafe(ref target[4]);
            Avx.Blend(Avx.Blend(z, x, 0b0010), y, 0b0100).StoreUnsafe(ref target[8]);
            return;
        }

        for (int i = 0; i < Vector<double>.Count; i++)
        {
            target[3 * i] = a.value[i];
            target[(3 * i) + 1] = b.value[i];
            target[(3 * i) + 2] = c.value[i];
        }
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
