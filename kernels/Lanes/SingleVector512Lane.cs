using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary><see cref="Vector512Lane"/> in single precision.</summary>
internal readonly struct SingleVector512Lane(Vector512<float> value) : IReal<SingleVector512Lane>
{
    private readonly Vector512<float> value = value;

    public static int Width => Vector512<float>.Count;

    public static bool IsSingle => true;

    [MethodImpl(Inline)]
    public static SingleVector512Lane Of(double value) => Wrap(Vector512.Create((float)value));

    [MethodImpl(Inline)]
    public static SingleVector512Lane OfSingle(float value) => Wrap(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static SingleVector512Lane LoadSingles(ref float first) => Wrap(Vector512.LoadUnsafe(ref first));

    [MethodImpl(Inline)]
    public static SingleVector512Lane operator +(SingleVector512Lane a, SingleVector512Lane b) => Wrap(a.value + b.value);

    [MethodImpl(Inline)]
    public static SingleVector512Lane operator -(SingleVector512Lane a, SingleVector512Lane b) => Wrap(a.value - b.value);

    [MethodImpl(Inline)]
    public static SingleVector512Lane operator *(SingleVector512Lane a, SingleVector512Lane b) => Wrap(a.value * b.value);

    [MethodImpl(Inline)]
    public static SingleVector512Lane operator /(SingleVector512Lane a, SingleVector512Lane b) => Wrap(a.value / b.value);

    [MethodImpl(Inline)]
    public static SingleVector512Lane operator -(SingleVector512Lane a) => Wrap(-a.value);

    [MethodImpl(Inline)]
    public static SingleVector512Lane MulAdd(SingleVector512Lane a, SingleVector512Lane b, SingleVector512Lane c) =>
        Wrap(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static SingleVector512Lane NegMulAdd(SingleVector512Lane a, SingleVector512Lane b, SingleVector512Lane c) =>
        Wrap(Avx512F.IsSupported
            ? Avx512F.FusedMultiplyAddNegated(a.value, b.value, c.value)
            : Vector512.MultiplyAddEstimate(-a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static SingleVector512Lane MulSub(SingleVector512Lane a, SingleVector512Lane b, SingleVector512Lane c) =>
        Wrap(Avx512F.IsSupported
            ? Avx512F.FusedMultiplySubtract(a.value, b.value, c.value)
            : Vector512.MultiplyAddEstimate(a.value, b.value, -c.value));

    [MethodImpl(Inline)]
    public static SingleVector512Lane Sqrt(SingleVector512Lane a) => Wrap(Vector512.Sqrt(a.value));

    [MethodImpl(Inline)]
    public static SingleVector512Lane IfLess(SingleVector512Lane a, SingleVector512Lane b, SingleVector512Lane x, SingleVector512Lane y) =>
        Wrap(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(Inline)]
    public static bool AnyLess(SingleVector512Lane a, SingleVector512Lane b) => Vector512.LessThanAny(a.value, b.value);

    [MethodImpl(Inline)]
    public static SingleVector512Lane LowBitsAsExponent(SingleVector512Lane a) =>
        Wrap((a.value.As<float, int>() << 23).As<int, float>());

    [MethodImpl(Inline)]
    private static SingleVector512Lane Wrap(Vector512<float> value) =>
        Unsafe.BitCast<Vector512<float>, SingleVector512Lane>(value);
}
