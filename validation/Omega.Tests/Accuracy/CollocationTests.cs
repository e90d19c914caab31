namespace Omega.Tests.Accuracy;

public sealed class CollocationTests
{
    private static readonly SolverOptions Collocation = new() { Method = SolveMethod.Collocation };
    private static readonly CrackCase Example = new(-0.6, 0, 4, 1);

    [Fact]
    public void ThePapersWholeGridConvergesAndAgreesWithWienerHopf()
    {
        CrackCase[] grid = PaperGrid.Cases();
        Assert.Equal(1560, grid.Distinct().Count());
        Assert.All(grid.Zip(Solve.All(grid, Collocation), Solve.Exactly(grid)), each =>
        {
            Assert.Equal(SolveStatus.Converged, each.Second.Status);
            Assert.InRange(each.Second.ErrorDeg, Math.Abs(each.Second.OmegaDeg - each.Third.OmegaDeg), 1e-4);
        });
    }

    [Fact]
    public void OffTheGridCasesConvergeAndAgreeWithWienerHopf()
    {
        CrackCase[] cases = [.. Samples.AnyCase.Take(3000).Where(crack => crack.Lambda0 < 40 && Math.Min(crack.Lambda, crack.Lambda0 - crack.Lambda) > (1 + crack.Lambda0) / 60).Take(40)];
        Assert.Equal(40, cases.Length);
        Assert.All(cases.Zip(Solve.All(cases, Collocation), Solve.Exactly(cases)), each =>
        {
            Solve.Near(each.Third.OmegaDeg, each.Second.OmegaDeg, each.Second.ErrorDeg, each.First);
            Assert.Equal(SolveStatus.Converged, each.Second.Status);
            Assert.InRange(each.Second.ErrorDeg, 0, 1e-4);
        });
    }

    [Fact]
    public void TooFewNodesAreNotMistakenForConvergence()
    {
        // With 256 nodes this case settles in N, 6.6e-6° from the truth.
        CrackCase crack = new(-0.9141824917661454, 0.005151368139815815, 0.23965119259746182, 0.0049783433697520064);
        SolverOptions tight = Collocation with { ToleranceDeg = 1e-6 };

        Assert.Equal(SolveStatus.Unconverged, Solve.All([crack], tight)[0].Status);
        Assert.Equal(SolveStatus.Converged, Solve.All([crack], tight with { Nodes = 1024 })[0].Status);
    }

    [Fact]
    public void ThePapersNumericsScatterWhereOursConverge()
    {
        int[] terms = [24, 32, 48, 64];
        OmegaResult[] ours = Solve.All([Example], Collocation, terms: terms), papers = Solve.All([Example], Collocation with { PaperNumerics = true }, terms: terms);

        Assert.Equal(ours.Select(result => result.ErrorDeg).OrderDescending(), ours.Select(result => result.ErrorDeg));
        Solve.Near(51.7821059, ours[^1].OmegaDeg, 1e-7);
        Assert.All(papers, result => Assert.True(result.ErrorDeg > 0.01));
        Assert.Equal(SolveStatus.Unconverged, Solve.All([Example], Collocation with { PaperNumerics = true })[0].Status);
    }

    [Fact]
    public void WildResultsAreStillWrappedAngles()
    {
        CrackCase crack = new(-0.6, -0.4, 1, 0.45);
        OmegaResult result = Solve.All([crack], Collocation with { PaperNumerics = true }, terms: [14])[0];

        Solve.Near(122.83, result.OmegaDeg, 0.01);
        Solve.Near(75.26, result.ErrorDeg, 0.01);
    }

    [Theory]
    [InlineData(-237, 123)]
    [InlineData(285, -75)]
    [InlineData(51.7821059, 51.7821059)]
    [InlineData(double.NaN, double.NaN)]
    public void AnglesWrapToHalfATurn(double degrees, double wrapped) => Assert.Equal(wrapped, Angle.WrapDeg(degrees));

    [Fact]
    public void AThinSubstrateKeepsItsDigitsAtLargeN() =>
        Assert.All(Solve.All([new CrackCase(0.6412, 0.2205, 0.2164, 0.1082)], Collocation, terms: [96, 128, 256]), result => Solve.Near(42.3665646, result.OmegaDeg, 1e-6));

    [Fact]
    public void TheTableIsReallyRead()
    {
        CrackCase crack = new(0.6, 0, 4, 0.1);
        OmegaResult coarse = Solve.All([crack], Collocation with { FineStep = 1e-2 })[0];
        double error = Math.Abs(coarse.OmegaDeg - Solve.Exactly([crack])[0].OmegaDeg);

        Assert.Equal(SolveStatus.Unconverged, coarse.Status);
        Assert.InRange(error, 1e-3, coarse.ErrorDeg);
    }

    [Theory]
    [InlineData(1e5, 1, 1e-4, "coarse-step")]
    [InlineData(10, 1, 1e-6, "fine-step")]
    public void ATableTooLargeCostsOnlyItsOwnCase(double lambda0, double lambda, double fineStep, string advice)
    {
        OmegaResult[] results = Solve.All([new(0, 0, lambda0, lambda), new(0, 0, 0.3, 0.15)], Collocation with { FineStep = fineStep }, terms: [8]);

        Assert.Matches($"too large.*{advice}", results[0].Problem);
        Assert.InRange(results[1].ErrorDeg, 0, 0.5);
    }
}
