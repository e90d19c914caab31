using System.Numerics;
using System.Runtime.Intrinsics;

namespace Omega.Kernels.Lanes;

/// <content>What only collocation's tables need.</content>
internal readonly partial struct VectorLane
{
    [MethodImpl(Inline)]
    public static VectorLane Abs(VectorLane a) => Wrap(Vector.Abs(a.value));

    [MethodImpl(Inline)]
    public static Complex<VectorLane> GatherComplex<TMemory>(TMemory source, VectorLane indices)
        where TMemory : struct, IMemory<TMemory>
    {
        if (Vector<double>.Count == 4)
        {
            Gather256.Pairs(source, indices.value.AsVector256(), out Vector256<double> x, out Vector256<double> y);
            return new(Wrap(x.AsVector()), Wrap(y.AsVector()));
        }

        Vector<double> re = default, im = default;
        for (int i = 0; i < Vector<double>.Count; i++)
        {
            TMemory pair = source.Skip(2 * Offsets.Read(indices.value[i]));
            re = re.WithElement(i, pair[0]);
            im = im.WithElement(i, pair[1]);
        }

        return new(Wrap(re), Wrap(im));
    }

    [MethodImpl(Inline)]
    public static void GatherFours<TMemory>(
        TMemory source, ref double offsets, out VectorLane a, out VectorLane b, out VectorLane c, out VectorLane d)
        where TMemory : struct, IMemory<TMemory>
    {
        if (Vector<double>.Count == 4)
        {
            Gather256.Fours(source, ref offsets, out var w, out var x, out var y, out var z);
            a = Wrap(w.AsVector());
            b = Wrap(x.AsVector());
            c = Wrap(y.AsVector());
            d = Wrap(z.AsVector());
            return;
        }

        a = GatherOne(source, ref offsets);
        b = GatherOne(source.Skip(1), ref offsets);
        c = GatherOne(source.Skip(2), ref offsets);
        d = GatherOne(source.Skip(3), ref offsets);
    }

    [MethodImpl(Inline)]
    private static VectorLane GatherOne<TMemory>(TMemory source, ref double offsets)
        where TMemory : struct, IMemory<TMemory>
    {
        Vector<double> values = default;
        for (int i = 0; i < Vector<double>.Count; i++)
        {
            values = values.WithElement(i, source[Offsets.Read(Unsafe.Add(ref offsets, i))]);
        }

        return Wrap(values);
    }
}
