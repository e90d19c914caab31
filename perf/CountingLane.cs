using Omega.Kernels.Lanes;

namespace Omega.Benchmarks;

/// <summary>
/// One double that counts what is done to it: 2 for a multiply-add; 1 for a sum, product, quotient or root; nothing for
/// signs, comparisons and moves. Running a kernel on it gives that kernel's flops, with no idle lanes among them.
/// </summary>
internal readonly record struct CountingLane(double Value) : ILane<CountingLane>
{
    public static long Flops { get; private set; }

    public static int Width => 1;

    public static bool IsSingle => false;

    public static int Pitch => 1;

    public static CountingLane Indices => default;

    public static CountingLane Of(double value) => new(value);

    public static CountingLane OfSingle(float value) => new(value);

    public static CountingLane LoadSingles(ref float first) => new(first);

    public static CountingLane operator +(CountingLane a, CountingLane b) => Counted(a.Value + b.Value, 1);

    public static CountingLane operator -(CountingLane a, CountingLane b) => Counted(a.Value - b.Value, 1);

    public static CountingLane operator *(CountingLane a, CountingLane b) => Counted(a.Value * b.Value, 1);

    public static CountingLane operator /(CountingLane a, CountingLane b) => Counted(a.Value / b.Value, 1);

    public static CountingLane operator -(CountingLane a) => new(-a.Value);

    public static CountingLane MulAdd(CountingLane a, CountingLane b, CountingLane c) =>
        Counted(Math.FusedMultiplyAdd(a.Value, b.Value, c.Value), 2);

    public static CountingLane NegMulAdd(CountingLane a, CountingLane b, CountingLane c) => MulAdd(-a, b, c);

    public static CountingLane MulSub(CountingLane a, CountingLane b, CountingLane c) => MulAdd(a, b, -c);

    public static CountingLane Sqrt(CountingLane a) => Counted(Math.Sqrt(a.Value), 1);

    public static double First(CountingLane a) => a.Value;

    public static double Sum(CountingLane a) => a.Value;

    public static CountingLane Abs(CountingLane a) => new(Math.Abs(a.Value));

    public static Complex<CountingLane> GatherComplex<TMemory>(TMemory source, CountingLane indices)
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory pair = source.Skip(2 * Offsets.Read(indices.Value));
        return new(new(pair[0]), new(pair[1]));
    }

    public static void GatherFours<TMemory>(
        TMemory source, ref double offsets, out CountingLane a, out CountingLane b, out CountingLane c, out CountingLane d)
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory four = source.Skip(Offsets.Read(offsets));
        (a, b, c, d) = (new(four[0]), new(four[1]), new(four[2]), new(four[3]));
    }

    public static CountingLane IfLess(CountingLane a, CountingLane b, CountingLane x, CountingLane y) =>
        a.Value < b.Value ? x : y;

    public static bool AnyLess(CountingLane a, CountingLane b) => a.Value < b.Value;

    public static CountingLane LowBitsAsExponent(CountingLane a) =>
        new(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(a.Value) << 52));

    private static CountingLane Counted(double value, int flops)
    {
        Flops += flops;
        return new(value);
    }
}
