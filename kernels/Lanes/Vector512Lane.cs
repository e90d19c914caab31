using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>An AVX-512 vector, which <see cref="VectorLane"/> does not grow to by itself.</summary>
internal readonly struct Vector512Lane(Vector512<double> value) : ILane<Vector512Lane>
{
    private readonly Vector512<double> value = value;

    public static int Width => Vector512<double>.Count;

    public static int Pitch => Vector512<double>.Count;

    public static Vector512Lane Indices => new(Vector512<double>.Indices);

    [MethodImpl(Inline)]
    public static Vector512Lane Of(double value) => Wrap(Vector512.Create(value));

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
    public static Vector512Lane MulAdd(Vector512Lane a, Vector512Lane b, Vector512Lane c) => Wrap(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));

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

    [MethodImpl(Inline)]
    public static Vector512Lane Sqrt(Vector512Lane a) => Wrap(Vector512.Sqrt(a.value));

    [MethodImpl(Inline)]
    public static Vector512Lane IfLess(Vector512Lane a, Vector512Lane b, Vector512Lane x, Vector512Lane y) =>
        Wrap(Vector512.ConditionalSelect(Vector512.LessThan(a.value, b.value), x.value, y.value));

    [MethodImpl(Inline)]
    public static bool AnyLess(Vector512Lane a, Vector512Lane b) => Vector512.LessThanAny(a.value, b.value);

    [MethodImpl(Inline)]
    public static Vector512Lane LowBitsAsExponent(Vector512Lane a) => Wrap((a.value.As<double, long>() << 52).As<long, double>());

    // A constructor call would cost the JIT a temporary for each operation.
    [MethodImpl(Inline)]
    private static Vector512Lane Wrap(Vector512<double> value) => Unsafe.BitCast<Vector512<double>, Vector512Lane>(value);
}
