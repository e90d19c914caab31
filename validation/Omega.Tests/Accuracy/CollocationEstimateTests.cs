using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;

namespace Omega.Tests.Accuracy;

/// <summary>
/// Collocation's own estimate of its error. A solver's result raises it to the distance from Wiener-Hopf, so these
/// tests go beneath that.
/// </summary>
public sealed class CollocationEstimateTests
{
    private static readonly SolverOptions Collocation = new() { Method = SolveMethod.Collocation };

    [Theory]
    [InlineData(1e-2, 7)]
    [InlineData(1e-4, 1)]
    [InlineData(1e-6, 7)]
    public void OnThePapersGridItCoversTheTrueError(double toleranceDeg, int stride)
    {
        CrackCase[] cases = [.. PaperGrid.Cases().Where((_, i) => i % stride == 0)];
        double[] ratios = EstimateOverError(cases, Collocation with { ToleranceDeg = toleranceDeg });

        // An estimate that is far too large would cover the error too, and waste the solver's time.
        Assert.InRange(ratios.Order().ElementAt(ratios.Length / 2), 3, 1000);
    }

    [Fact]
    public void OffTheGridItCoversTheTrueError()
    {
        static bool IsOrdinary(CrackCase crack) =>
            crack.Lambda0 < 40 && Math.Min(crack.Lambda, crack.Lambda0 - crack.Lambda) > (1 + crack.Lambda0) / 60;

        CrackCase[] cases = [.. Samples.AnyCase.Take(9000, seed: 2).Where(IsOrdinary).Take(120)];
        Assert.Equal(120, EstimateOverError(cases, Collocation).Length);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-2)]
    public void ItCoversTheErrorOfACoarseTable(double fineStep) =>
        Assert.Single(EstimateOverError([new(0.6, 0, 4, 0.1)], Collocation with { FineStep = fineStep }));

    // Asserts that each estimate covers its error.
    private static double[] EstimateOverError(CrackCase[] cases, SolverOptions options)
    {
        using Workspace workspace = NativeWorkspace.Widest();
        OmegaResult[] results = new OmegaResult[cases.Length], exact = Solve.Exactly(cases);
        new CollocationSolver(new KernelCollocator(workspace)).Solve(cases, [], options, results, Solve.Cancellation);

        Assert.All(results, (result, i) => Solve.Near(exact[i].OmegaDeg, result.OmegaDeg, result.ErrorDeg, cases[i]));
        return [.. results.Select((result, i) => result.ErrorDeg / Math.Abs(result.OmegaDeg - exact[i].OmegaDeg))];
    }
}
