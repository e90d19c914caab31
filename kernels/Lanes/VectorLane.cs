using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>The runtime's preferred SIMD vector: 256 bits with AVX2, 128 with NEON or SSE.</summary>
internal readonly struct VectorLane(Vector<double> value) : ILane<VectorLane>
{
    private readonly Vector<double> value = value;

    public static int Width => Vector<double>.Count;

    public static int Pitch => Vector<double>.Count;

    public static VectorLane Indices => new(Vector<double>.Indices);

    [MethodImpl(Inline)]
    public static VectorLane Of(double value) => Wrap(Vector.Create(value));

    [MethodImpl(Inline)]
    public static VectorLane operator +(VectorLane a, VectorLane b) => Wrap(a.value + b.value);

    [MethodImpl(Inline)]
    public static VectorLane operator -(VectorLane a, VectorLane b) => Wrap(a.value - b.value);

    [MethodImpl(Inline)]
    public static VectorLane operator *(VectorLane a, VectorLane b) => Wrap(a.value * b.value);

    [MethodImpl(Inline)]
    public static VectorLane operator /(VectorLane a, VectorLane b) => Wrap(a.value / b.value);

    [MethodImpl(Inline)]
    public static VectorLane operator -(VectorLane a) => Wrap(-a.value);

    [MethodImpl(Inline)]
    public static VectorLane MulAdd(VectorLane a, VectorLane b, VectorLane c) => Wrap(Vector.MultiplyAddEstimate(a.value, b.value, c.value));

    // On x86 the JIT does not fold a negation into the multiply-add.
    [MethodImpl(Inline)]
    public static VectorLane NegMulAdd(VectorLane a, VectorLane b, VectorLane c) => Wrap(Fma.IsSupported && Vector<double>.Count == 4
        ? Fma.MultiplyAddNegated(a.value.AsVector256(), b.value.AsVector256(), c.value.AsVector256()).AsVector()
        : Vector.MultiplyAddEstimate(-a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static VectorLane MulSub(VectorLane a, VectorLane b, VectorLane c) => Wrap(Fma.IsSupported && Vector<double>.Count == 4
        ? Fma.MultiplySubtract(a.value.AsVector256(), b.value.AsVector256(), c.value.AsVector256()).AsVector()
        : Vector.MultiplyAddEstimate(a.value, b.value, -c.value));

    [MethodImpl(Inline)]
    public static double First(VectorLane a) => a.value[0];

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

    [MethodImpl(Inline)]
    public static VectorLane Sqrt(VectorLane a) => Wrap(Vector.SquareRoot(a.value));

    [MethodImpl(Inline)]
    public static VectorLane IfLess(VectorLane a, VectorLane b, VectorLane x, VectorLane y) =>
        Wrap(Vector.ConditionalSelect(Vector.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(Inline)]
    public static bool AnyLess(VectorLane a, VectorLane b) => Vector.LessThanAny(a.value, b.value);

    [MethodImpl(Inline)]
    public static VectorLane LowBitsAsExponent(VectorLane a) => Wrap((a.value.As<double, long>() << 52).As<long, double>());

    // A constructor call would cost the JIT a temporary for each operation.
    [MethodImpl(Inline)]
    private static VectorLane Wrap(Vector<double> value) => Unsafe.BitCast<Vector<double>, VectorLane>(value);
}
