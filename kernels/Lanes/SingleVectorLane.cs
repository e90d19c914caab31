using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary><see cref="VectorLane"/> in single precision.</summary>
internal readonly struct SingleVectorLane(Vector<float> value) : IReal<SingleVectorLane>
{
    private readonly Vector<float> value = value;

    public static int Width => Vector<float>.Count;

    public static bool IsSingle => true;

    [MethodImpl(Inline)]
    public static SingleVectorLane Of(double value) => Wrap(Vector.Create((float)value));

    [MethodImpl(Inline)]
    public static SingleVectorLane OfSingle(float value) => Wrap(Vector.Create(value));

    [MethodImpl(Inline)]
    public static SingleVectorLane LoadSingles(ref float first) => Wrap(Vector.LoadUnsafe(ref first));

    [MethodImpl(Inline)]
    public static SingleVectorLane operator +(SingleVectorLane a, SingleVectorLane b) => Wrap(a.value + b.value);

    [MethodImpl(Inline)]
    public static SingleVectorLane operator -(SingleVectorLane a, SingleVectorLane b) => Wrap(a.value - b.value);

    [MethodImpl(Inline)]
    public static SingleVectorLane operator *(SingleVectorLane a, SingleVectorLane b) => Wrap(a.value * b.value);

    [MethodImpl(Inline)]
    public static SingleVectorLane operator /(SingleVectorLane a, SingleVectorLane b) => Wrap(a.value / b.value);

    [MethodImpl(Inline)]
    public static SingleVectorLane operator -(SingleVectorLane a) => Wrap(-a.value);

    [MethodImpl(Inline)]
    public static SingleVectorLane MulAdd(SingleVectorLane a, SingleVectorLane b, SingleVectorLane c) =>
        Wrap(Vector.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static SingleVectorLane NegMulAdd(SingleVectorLane a, SingleVectorLane b, SingleVectorLane c) =>
        Wrap(Fma.IsSupported && Vector<float>.Count == 8
            ? Fma.MultiplyAddNegated(a.value.AsVector256(), b.value.AsVector256(), c.value.AsVector256()).AsVector()
            : Vector.MultiplyAddEstimate(-a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static SingleVectorLane MulSub(SingleVectorLane a, SingleVectorLane b, SingleVectorLane c) =>
        Wrap(Fma.IsSupported && Vector<float>.Count == 8
            ? Fma.MultiplySubtract(a.value.AsVector256(), b.value.AsVector256(), c.value.AsVector256()).AsVector()
            : Vector.MultiplyAddEstimate(a.value, b.value, -c.value));

    [MethodImpl(Inline)]
    public static SingleVectorLane Sqrt(SingleVectorLane a) => Wrap(Vector.SquareRoot(a.value));

    [MethodImpl(Inline)]
    public static SingleVectorLane IfLess(SingleVectorLane a, SingleVectorLane b, SingleVectorLane x, SingleVectorLane y) =>
        Wrap(Vector.ConditionalSelect(Vector.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(Inline)]
    public static bool AnyLess(SingleVectorLane a, SingleVectorLane b) => Vector.LessThanAny(a.value, b.value);

    [MethodImpl(Inline)]
    public static SingleVectorLane LowBitsAsExponent(SingleVectorLane a) =>
        Wrap((a.value.As<float, int>() << 23).As<int, float>());

    [MethodImpl(Inline)]
    private static SingleVectorLane Wrap(Vector<float> value) => Unsafe.BitCast<Vector<float>, SingleVectorLane>(value);
}
