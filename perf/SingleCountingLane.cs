using Omega.Kernels.Lanes;
using Lane = Omega.Benchmarks.SingleCountingLane;

namespace Omega.Benchmarks;

/// <summary>A float that counts into <see cref="CountingLane.Flops"/>. Single precision has shorter series, and so fewer flops.</summary>
internal readonly record struct SingleCountingLane(float Value) : IReal<Lane>
{
    public static int Width => 1;

    public static bool IsSingle => true;

    private CountingLane Wide => new(Value);

    public static Lane Of(double value) => new((float)value);

    public static Lane OfSingle(float value) => new(value);

    public static Lane LoadSingles(ref float first) => new(first);

    public static Lane operator +(Lane a, Lane b) => Rounded(a.Wide + b.Wide);

    public static Lane operator -(Lane a, Lane b) => Rounded(a.Wide - b.Wide);

    public static Lane operator *(Lane a, Lane b) => Rounded(a.Wide * b.Wide);

    public static Lane operator /(Lane a, Lane b) => Rounded(a.Wide / b.Wide);

    public static Lane operator -(Lane a) => new(-a.Value);

    public static Lane MulAdd(Lane a, Lane b, Lane c) => Rounded(CountingLane.MulAdd(a.Wide, b.Wide, c.Wide));

    public static Lane NegMulAdd(Lane a, Lane b, Lane c) => MulAdd(-a, b, c);

    public static Lane MulSub(Lane a, Lane b, Lane c) => MulAdd(a, b, -c);

    public static Lane Sqrt(Lane a) => Rounded(CountingLane.Sqrt(a.Wide));

    public static Lane IfLess(Lane a, Lane b, Lane x, Lane y) => a.Value < b.Value ? x : y;

    public static bool AnyLess(Lane a, Lane b) => a.Value < b.Value;

    public static Lane LowBitsAsExponent(Lane a) =>
        new(BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(a.Value) << 23));

    private static Lane Rounded(CountingLane wide) => Of(wide.Value);
}
