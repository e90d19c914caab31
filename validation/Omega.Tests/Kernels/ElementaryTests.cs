using System.Runtime.CompilerServices;
using CsCheck;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Kernels;

public sealed class ElementaryTests
{
    private static readonly double[] Shares = Gen.Int[-1_000_000, 1_000_000].Select(i => i / 1e6).Take(5000);

    [Fact]
    public void ExpMeetsItsStatedError() => Assert.All(Shares, share =>
        Solve.Relative(Math.Exp(700 * share), ScalarLane.First(Elementary<ScalarLane>.Exp(new(700 * share))), 1e-15));

    [Fact]
    public void ExpM1KeepsItsDigitsNearZero() => Assert.All(Shares, share =>
    {
        double x = Math.CopySign(Math.Pow(10, 1 - (20 * Math.Abs(share))), share);
        Solve.Relative(2 * Math.Exp(x / 2) * Math.Sinh(x / 2), ScalarLane.First(Elementary<ScalarLane>.ExpM1(new ScalarLane(x))), 1e-15);
    });

    [Fact]
    public void ExpMeetsItsStatedErrorInSinglePrecision() => Assert.All(Shares, share =>
    {
        float x = (float)(80 * Math.Pow(share, 5));
        SingleLane exp = Elementary<SingleLane>.Exp(new(x), out SingleLane minusOne);
        Solve.Relative(Math.Exp(x), Value(exp), 2e-7, x);
        Solve.Relative(2 * Math.Exp(x / 2.0) * Math.Sinh(x / 2.0), Value(minusOne), 2e-7, x);
    });

    [Fact]
    public void Atan2MeetsItsStatedErrors() => Assert.All(Shares, share =>
    {
        (float y, float x) = MathF.SinCos(float.DegreesToRadians((float)(180 * share)));
        Solve.Near(Math.Atan2(y, x), ScalarLane.First(Elementary<ScalarLane>.Atan2(new(y), new(x))), 2e-15);
        Solve.Near(Math.Atan2(y, x), Value(Elementary<SingleLane>.Atan2(new(y), new(x))), 1e-6);
    });

    [Fact]
    public void AtanKeepsTheDigitsOfASmallAngle() => Assert.All(Shares.Select(share => 30 * Math.Pow(share, 8)), y =>
        Solve.Near(Math.Atan(y), ScalarLane.First(Elementary<ScalarLane>.Atan(new(y), new(1))), 1e-15 * Math.Atan(y)));

    [Fact]
    public void CisMeetsItsStatedError() => Assert.All(Shares.Select(share => 1e6 * Math.Pow(share, 7)), x =>
    {
        Complex<ScalarLane> cis = Elementary<ScalarLane>.Cis(new(x));
        Solve.Near(Math.Cos(x), ScalarLane.First(cis.Re), 1e-15);
        Solve.Near(Math.Sin(x), ScalarLane.First(cis.Im), 1e-15);
    });

    [Fact]
    public void CisMeetsItsStatedErrorInSinglePrecision() => Assert.All(Shares.Select(share => (float)(1e3 * Math.Pow(share, 5))), x =>
    {
        Complex<SingleLane> cis = Elementary<SingleLane>.Cis(new(x));
        Solve.Near(Math.Cos(x), Value(cis.Re), 2e-7 * (1 + Math.Abs(x)));
        Solve.Near(Math.Sin(x), Value(cis.Im), 2e-7 * (1 + Math.Abs(x)));
    });

    private static float Value(SingleLane lane) => Unsafe.BitCast<SingleLane, float>(lane);
}
