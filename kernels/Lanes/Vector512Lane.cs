using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>An AVX-512 vector, which <see cref="VectorLane"/> does not grow to by itself.</summary>
internal readonly partial struct Vector512Lane(Vector512<double> value) : ILane<Vector512Lane>
{
    private readonly Vector512<double> value = value;

    public static int Width => Vector512<double>.Count;

    public static bool IsSingle => false;

    public static int Pitch => Vector512<double>.Count;

    public static Vector512Lane Indices => new(Vector512<double>.Indices);

    [MethodImpl(Inline)]
    public static Vector512Lane Of(double value) => Wrap(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Vector512Lane OfSingle(float value) => Of(value);

    [MethodImpl(Inline)]
    public static Vector512Lane LoadSingles(ref float first) => Wrap(Avx512F.IsSupported
        ? Avx512F.ConvertToVector512Double(Vector256.LoadUnsafe(ref first))
        : Vector512.WidenLower(Vector256.LoadUnsafe(ref first).ToVector512Unsafe()));

    [MethodImpl(Inline)]
    public static Vector512Lane operator +(Vector512Lane a, Vector512Lane b) => Wrap(a.value + b.value);

    [MethodImpl(Inline)]
    public static Vector512Lane operator -(Vector512Lane a, Vector512Lane b) => Wrap(a.value - b.value);

    [MethodImpl(Inline)]
    public static Vector512Lane operator *(Vector512Lane a, Vector512Lane b) => Wrap(a.value * b.value);

    [MethodImpl(Inline)]
    public static Vector512Lane operator /(Vector512Lane a, Vector512Lane b) => Wrap(a.value / b.value);

    [MethodImpl(Inline)]
    public static Vector512Lane operator -(Vector512Lane a) => Wrap(-a.value);

    [MethodImpl(Inline)]
    public static Vector512Lane MulAdd(Vector512Lane a, Vector512Lane b, Vector512Lane c) =>
        Wrap(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static Vector512Lane NegMulAdd(Vector512Lane a, Vector512Lane b, Vector512Lane c) => Wrap(Avx512F.IsSupported
        ? Avx512F.FusedMultiplyAddNegated(a.value, b.value, c.value)
        : Vector512.MultiplyAddEstimate(-a.value, b.value, c.value));

    [MethodImpl(Inline)]
    public static Vector512Lane MulSub(Vector512Lane a, Vector512Lane b, Vector512Lane c) => Wrap(Avx512F.IsSupported
        ? Avx512F.FusedMultiplySubtract(a.value, b.value, c.value)
        : Vector512.MultiplyAddEstimate(a.value, b.value, -c.value));

    [MethodImpl(Inline)]
    public static double First(Vector512Lane a) => a.value[0];

    [MethodImpl(Inline)]
    public static double Sum(Vector512Lane a) => Vector512.Sum(a.value);

    [MethodImpl(Inline)]
    public static Vector512Lane Sqrt(Vector512Lane a) => Wrap(Vector512.Sqrt(a.value));

    [MethodImpl(Inline)]
    public static Vector512Lane IfLess(Vector512Lane a, Vector512Lane b, Vector512Lane x, Vector512Lane y) =>
        Wrap(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(Inline)]
    public static bool AnyLess(Vector512Lane a, Vector512Lane b) => Vector512.LessThanAny(a.value, b.value);

    [MethodImpl(Inline)]
    public static Vector512Lane LowBitsAsExponent(Vector512Lane a) =>
        Wrap((a.value.As<double, long>() << 52).As<long, double>());

    // A constructor call would cost the JIT a temporary for each operation.
    [MethodImpl(Inline)]
    private static Vector512Lane Wrap(Vector512<double> value) => Unsafe.BitCast<Vector512<double>, Vector512Lane>(value);
}
