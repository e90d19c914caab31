namespace Omega.Kernels.Lanes;

/// <summary>One double a thread, for ILGPU. The 32 threads of a tile read neighbouring addresses.</summary>
internal readonly partial struct ScalarLane(double value) : ILane<ScalarLane>
{
    private readonly double value = value;

    public static int Width => 1;

    public static bool IsSingle => false;

    public static int Pitch => 32;

    public static ScalarLane Indices => new(0.0);

    public static ScalarLane Of(double value) => new(value);

    public static ScalarLane OfSingle(float value) => Of(value);

    public static ScalarLane LoadSingles(ref float first) => new(first);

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

    public static double Sum(ScalarLane a) => a.value;

    public static ScalarLane Sqrt(ScalarLane a) => new(Math.Sqrt(a.value));

    public static ScalarLane IfLess(ScalarLane a, ScalarLane b, ScalarLane x, ScalarLane y) =>
        new(a.value < b.value ? x.value : y.value);

    public static bool AnyLess(ScalarLane a, ScalarLane b) => a.value < b.value;

    public static ScalarLane LowBitsAsExponent(ScalarLane a) =>
        new(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(a.value) << 52));
}
