using Omega.Cli.Arguments;

namespace Omega.Tests.Tool;

public sealed class RangeTests
{
    [Theory]
    [InlineData("4:256:x2", new double[] { 4, 8, 16, 32, 64, 128, 256 })]
    [InlineData("1e-2:1e-5:x0.1", new[] { 1e-2, 1e-3, 1e-4, 1e-5 })]
    [InlineData("1:10:X3,0.5", new[] { 1, 3, 9, 0.5 })]
    [InlineData("0.1:1000:log5", new[] { 0.1, 1, 10, 100, 1000 })]
    [InlineData("9:1:log3", new double[] { 9, 3, 1 })]
    public void ALogarithmicRangeGivesRoundNumbers(string text, double[] values) =>
        Assert.Equal(values, Axis.Parse(text, "--x").Values("--x", 10));

    [Fact]
    public void OnlyALogarithmicRangeIsRoundedToWholeNumbers()
    {
        Assert.Equal([2, 3, 4, 5, 7, 8], Axis.Parse("2:8:log8", "--terms").WholeNumbers("--terms", 2, 256, 255));
        Assert.Throws<InputException>(() => Axis.Parse("2:8:1.5", "--terms").WholeNumbers("--terms", 2, 256, 255));
    }

    [Fact]
    public void TheTextThatCheckpointsStoreStaysTheSame() =>
        Assert.Equal("-0.6+0.2*7,Infinity,3", Axis.Parse("-.6:0.6:0.20,inf,3:3:1", "--x").Canonical);

    [Theory]
    [InlineData("--alpha 0 --lambda 0.1:0.1:0.5", 1, "only the value 0.1; .* write 0.1:0.5:0.1")]
    [InlineData("--alpha -0.6:0.2:0.6 --lambda 1", 2, "2 values, from -0.6 to 0 in steps of 0.6; .* write -0.6:0.6:0.2")]
    [InlineData("--alpha 0 --lambda 5:6:8", 1, "'5:6:8' gives only the value 5")]
    [InlineData("--alpha -0.6:0.6:0.2 --lambda 0.5:2:0.5,3:3:1", 35, @"\A\z")]
    public void ARangeInMatlabsOrderKeepsItsMeaningAndGetsAWarning(string ranges, int cases, string warning)
    {
        Run run = Run.Ok($"sweep --quiet --lambda0 10 {ranges}");
        Assert.Equal(cases, run.Rows.Count);
        Assert.Matches(warning, run.Error);
    }

    [Theory]
    [InlineData("1:0.5:3", "write 1:3:0.5")]
    [InlineData("0:1:x2", "above 0")]
    [InlineData("1:8:x0.5", "never reaches")]
    [InlineData("1:8:x1", "never reaches")]
    [InlineData("1:8:log1", "at least 2")]
    [InlineData("1:8:log", "logCOUNT")]
    [InlineData("1:8:x1.0000000001", "too many")]
    public void ARangeThatCannotBeMeantIsRefused(string text, string cause) =>
        Run.Tool($"sweep --alpha 0 --lambda0 10 --lambda {text}").Refused(text, cause);
}
