namespace Omega.Kernels.Lanes;

/// <summary><see cref="ScalarLane"/> in single precision.</summary>
internal readonly struct SingleLane(float value) : IReal<SingleLane>
{
    private readonly float value = value;

    public static int Width => 1;

    public static bool IsSingle => true;

    public static SingleLane Of(double value) => new((float)value);

    public static SingleLane OfSingle(float value) => new(value);

    public static SingleLane LoadSingles(ref float first) => new(first);

    public static SingleLane operator +(SingleLane a, SingleLane b) => new(a.value + b.value);

    public static SingleLane operator -(SingleLane a, SingleLane b) => new(a.value - b.value);

    public static SingleLane operator *(SingleLane a, SingleLane b) => new(a.value * b.value);

    public static SingleLane operator /(SingleLane a, SingleLane b) => new(a.value / b.value);

    public static SingleLane operator -(SingleLane a) => new(-a.value);

    public static SingleLane MulAdd(SingleLane a, SingleLane b, SingleLane c) => new((a.value * b.value) + c.value);

    public static SingleLane NegMulAdd(SingleLane a, SingleLane b, SingleLane c) => new(c.value - (a.value * b.value));

    public static SingleLane MulSub(SingleLane a, SingleLane b, SingleLane c) => new((a.value * b.value) - c.value);

    public static SingleLane Sqrt(SingleLane a) => new(MathF.Sqrt(a.value));

    public static SingleLane IfLess(SingleLane a, SingleLane b, SingleLane x, SingleLane y) =>
        new(a.value < b.value ? x.value : y.value);

    public static bool AnyLess(SingleLane a, SingleLane b) => a.value < b.value;

    public static SingleLane LowBitsAsExponent(SingleLane a) =>
        new(BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(a.value) << 23));
}
