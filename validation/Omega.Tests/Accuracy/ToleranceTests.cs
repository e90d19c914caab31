using Omega.Gpu.Devices;

namespace Omega.Tests.Accuracy;

/// <summary>The tolerance is met, and the error estimate lies above the error, from 1e-2° to 1e-8° across the whole range.</summary>
public sealed class ToleranceTests
{
    private static readonly double[] Tolerances = [1e-2, 1e-3, 5e-4, 1e-4, 2e-5, 3e-6, 1e-6, 3e-7, 1e-7, 1e-8];

    [Fact]
    public void RandomCasesMeetEveryToleranceAgainstTheReference()
    {
        using Device reference = Device.Reference();
        CrackCase[] cases = Samples.AnyCase.Take(150, seed: 2);
        AssertKept(cases, Solve.Exactly(cases, reference), tolerance => Solve.All(cases, new() { ToleranceDeg = tolerance }));
    }

    [Fact]
    public void ManyMoreMeetItAgainstTheFinestGrids()
    {
        CrackCase[] cases = Samples.AnyCase.Take(8000, seed: 3);
        AssertKept(cases, Solve.Exactly(cases), tolerance => Solve.All(cases, new() { ToleranceDeg = tolerance }));
    }

    [Fact]
    public void TheCornersOfTheRangeMeetIt()
    {
        using Device reference = Device.Reference();
        double[] alphas = [-0.99, 0.99], sides = [-1, 1], lambda0s = [0.01, 1, 1e7, 1e11, double.PositiveInfinity];
        CrackCase[] cases =
        [
            .. from alpha in alphas
               from side in sides
               from lambda0 in lambda0s
               from lambda in new[] { 1e-4, Math.Min(lambda0 - 1e-4, 1e12) }
               select new CrackCase(alpha, (alpha + side) / 4, lambda0, lambda),
        ];
        AssertKept(cases, Solve.Exactly(cases, reference), tolerance => Solve.All(cases, new() { ToleranceDeg = tolerance }));
    }

    [Fact]
    public void OrdinaryStacksMeetEveryTolerance()
    {
        CrackedLayers[] stacks = [.. Samples.Stacks(64, 1e3, 1e3).Take(150).Select(stack => new CrackedLayers(stack.Layers, stack.Depth))];
        OmegaResult[] Omegas(double tolerance) => [.. Solve.All(stacks, tolerance).Select(result => result.Omega)];
        AssertKept([.. Enumerable.Range(0, stacks.Length)], [.. Solve.Exactly(stacks).Select(result => result.Omega)], Omegas);
    }

    [Fact]
    public void ExtremeStacksMeetItOrSaySo()
    {
        using Device reference = Device.Reference();
        CrackedLayers[] stacks = [.. Samples.Stacks(6, 1e8, 1e6, leastNu: -0.9).Take(120).Select(stack => new CrackedLayers(stack.Layers, stack.Depth))];
        OmegaResult[] exact = [.. Solve.Exactly(stacks, reference).Select(result => result.Omega)];
        foreach (double tolerance in Tolerances)
        {
            StackResult[] results = Solve.All(stacks, tolerance);
            Assert.All(results.Zip(exact), each => Solve.Near(each.Second.OmegaDeg, each.First.Omega.OmegaDeg, each.First.Omega.ErrorDeg + each.Second.ErrorDeg, tolerance));
            Assert.All(results, result => Assert.Equal(result.Omega.ErrorDeg <= tolerance, result.Omega.Status == SolveStatus.Converged));
        }
    }

    [Fact]
    public void AToleranceBelowRoundOffIsFlagged() =>
        Assert.Equal(SolveStatus.Unconverged, Solve.Exactly([new CrackCase(0.5, 0, 10, 1)], toleranceDeg: 1e-12)[0].Status);

    [Fact]
    public void AThickSubstrateApproachesTheHalfSpace()
    {
        double[] thicknesses = [1e3, 1e4, 1e7, 1e13, double.PositiveInfinity];
        double[] omegas = [.. Solve.Exactly(thicknesses.Select(lambda0 => new CrackCase(0.4, 0.1, lambda0, 2))).Select(result => result.OmegaDeg)];

        Assert.InRange((omegas[0] - omegas[^1]) / (omegas[1] - omegas[^1]), 50, 200);
        Solve.Near(omegas[^1], omegas[2], 1e-8);
        Solve.Near(omegas[^1], omegas[3], 1e-8);
    }

    private static void AssertKept<T>(T[] labels, OmegaResult[] exact, Func<double, OmegaResult[]> solve)
    {
        Assert.All(exact, truth => Assert.InRange(truth.ErrorDeg, 0, 5e-9));
        foreach (double tolerance in Tolerances)
        {
            foreach ((T label, OmegaResult truth, OmegaResult result) in labels.Zip(exact, solve(tolerance)))
            {
                double error = Math.Abs(result.OmegaDeg - truth.OmegaDeg);
                if (!(result.Status == SolveStatus.Converged && error <= tolerance && error <= result.ErrorDeg + truth.ErrorDeg))
                {
                    Assert.Fail(Invariant($"{label} at {tolerance}: off by {error:G2}, but {result}"));
                }
            }
        }
    }
}
