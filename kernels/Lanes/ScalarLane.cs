namespace Omega.Kernels.Lanes;

/// <summary>One double a thread, for ILGPU. The 32 threads of a tile read neighbouring addresses.</summary>
internal readonly struct ScalarLane(double value) : ILane<ScalarLane>
{
    private readonly double value = value;

    public static int Width => 1;

    public static int Pitch => 32;

    public static ScalarLane Indices => new(0.0);

    public static ScalarLane Of(double value) => new(value);

    public static ScalarLane operator +(ScalarLane a, ScalarLane b) => new(a.value + b.value);

    public static ScalarLane operator -(ScalarLane a, ScalarLane b) => new(a.value - b.value);

    public static ScalarLane operator *(ScalarLane a, ScalarLane b) => new(a.value * b.value);

    public static ScalarLane operator /(ScalarLane a, ScalarLane b) => new(a.value / b.value);

    public static ScalarLane operator -(ScalarLane a) => new(-a.value);

    // ILGPU turns Math.FusedMultiplyAdd into an unresolved call.
    public static ScalarLane MulAdd(ScalarLane a, ScalarLane b, ScalarLane c) => new((a.value * b.value) + c.value);

    public static ScalarLane NegMulAdd(ScalarLane a, ScalarLane b, ScalarLane c) => new(c.value - (a.value * b.value));

    public static ScalarLane MulSub(ScalarLane a, ScalarLane b, ScalarLane c) => new((a.value * b.value) - c.value);

    public static double First(ScalarLane a) => a.value;

    public static void StoreTriples<TMemory>(TMemory target, ScalarLane a, ScalarLane b, ScalarLane c)
        where TMemory : struct, IMemory<TMemory>
    {
        target[0] = a.value;
        target[1] = b.value;
        target[2] = c.value;
    }

    public static void GatherPairs<TMemory>(TMemory source, ref double offsets, out ScalarLane first, out ScalarLane second)
        where TMemory : struct, IMemory<TMemory>
    {
        first = new(source[Offsets.Read(offsets)]);
        second = new(source[Offsets.Read(offsets) + 1]);
    }

    public static ScalarLane Sqrt(ScalarLane a) => new(Math.Sqrt(a.value));

    public static ScalarLane IfLess(ScalarLane a, ScalarLane b, ScalarLane x, ScalarLane y) => new(a.value < b.value ? x.value : y.value);

    public static bool AnyLess(ScalarLane a, ScalarLane b) => a.value < b.value;

    public static ScalarLane LowBitsAsExponent(ScalarLane a) =>
        new(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(a.value) << 52));
}
