using Omega.Cli.Statistics;

namespace Omega.Tests.Statistics;

public sealed class OutlierTests
{
    // One value far above and one far below, which hide each other.
    private static readonly double[] Masked = [51.70, 53.2, 51.75, 50.4, 51.80, 51.85];

    [Theory]
    [InlineData(6, 1.7289)]
    [InlineData(5, 1.6016)]
    [InlineData(4, 1.4250)]
    public void CriticalValuesAreThePapers(int count, double printed) =>
        Solve.Near(printed, Outliers.CriticalValue(count, 0.20), 5e-5);

    [Fact]
    public void RosnerFindsTwoOutliersThatHideFromGrubbs()
    {
        Assert.Empty(Outliers.Grubbs(Masked, 0.20, 3));
        Assert.Equal([1, 3], Outliers.Rosner(Masked, 0.20, 3));
    }

    [Fact]
    public void BothFindALoneOutlier()
    {
        double[] values = [1.0, 1.2, 9, 1.1, 1.3, 0.9];
        Assert.Equal([2], Outliers.Grubbs(values, 0.05, 3));
        Assert.Equal([2], Outliers.Rosner(values, 0.05, 3));
    }

    [Fact]
    public void TheAverageLeavesOutTheOutliers()
    {
        Average average = Average.Of(Masked);
        Assert.Equal([2, 2, 2], average.Rosner);
        Solve.Near(51.775, average.Mean, 1e-12);
        Solve.Near(Math.Sqrt(0.0125 / 3 / 4), average.StandardError, 1e-12);
    }

    [Fact]
    public void ValuesCloseTogetherAreAllKept()
    {
        double[] values = [50.001, 50.002, 50.003, 50.004, 50.005, 50.285];
        Assert.NotEmpty(Outliers.Rosner(values, 0.10, 3));
        Solve.Near(50.05, Average.Of(values).Mean, 1e-12);
    }
}
