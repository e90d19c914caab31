using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>The runtime's preferred SIMD vector: 256 bits with AVX2, 128 with NEON or SSE.</summary>
internal readonly partial struct VectorLane(Vector<double> value) : ILane<VectorLane>
{
    private readonly Vector<double> value = value;

    public static int Width => Vector<double>.Count;

    public static bool IsSingle => false;

    public static int Pitch => Vector<double>.Count;

    public static VectorLane Indices => new(Vector<double>.Indices);

    [MethodImpl(Inline)]
    public static VectorLane Of(double value) => Wrap(Vector.Create(value));

    [MethodImpl(Inline)]
    public static VectorLane OfSingle(float value) => Of(value);

    [MethodImpl(Inline)]
    public static VectorLane LoadSingles(ref float first)
    {
        Vector<float> singles = Width switch
        {
            2 => Vector128.CreateScalar(Unsafe.As<float, double>(ref first)).AsSingle().AsVector(),
            4 => Vector128.LoadUnsafe(ref first).AsVector(),
            _ => Vector256.LoadUnsafe(ref first).AsVector(),
        };
        return Wrap(Vector.WidenLower(singles));
    }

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
    public static VectorLane MulAdd(VectorLane a, VectorLane b, VectorLane c) =>
        Wrap(Vector.MultiplyAddEstimate(a.value, b.value, c.value));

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
    public static double Sum(VectorLane a) => Vector.Sum(a.value);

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
