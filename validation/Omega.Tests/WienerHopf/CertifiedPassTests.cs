using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.Solving;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Symbols;

namespace Omega.Tests.WienerHopf;

/// <summary>Which try serves a stack, and that its answer is its own.</summary>
public sealed class CertifiedPassTests
{
    // The later tries would hide a first one that had stopped working.
    [Theory]
    [InlineData(1e-2, true)]
    [InlineData(1e-3, true)]
    [InlineData(9e-4, false)]
    [InlineData(1e-6, false)]
    [InlineData(1e-8, false)]
    public void TheFirstTryServesMostOfThePapersRange(double tolerance, bool inSingle)
    {
        CrackCase[] cases = SpeedTrial.PaperRange(2000);
        Attempt first = Try(tolerance, retry: 0);

        Assert.Equal(inSingle, first.CertifiesInSingle);
        Assert.InRange(Doubtful(cases, first).Length, 0, cases.Length / 8);
    }

    // An arm's stiffness can be nearly singular, which no grid mends.
    [Fact]
    public void RoundOffAloneSendsACaseToDoublePrecision()
    {
        CrackCase[] cases = Samples.AnyCase.Take(2000, seed: 8);
        Attempt dense = Try(1e-3, retry: 1) with { Resolution = Resolution.For(1e-6, retry: 0, forFilms: true) };
        int[] noisy = [.. Doubtful(cases, dense with { CertifiesInSingle = true }).Except(Doubtful(cases, dense))];

        Assert.NotEmpty(noisy);
        Assert.All(
            Solve.All(noisy.Select(index => cases[index]), new() { ToleranceDeg = 1e-3 }),
            result => Assert.Equal(SolveStatus.Converged, result.Status));
    }

    [Fact]
    public void AStiffFilmOnAHalfSpaceNeedsNoLastResort()
    {
        double[] lambdas = [0.3, 1, 3, 10];
        CrackCase[] cases = [.. lambdas.Select(lambda => new CrackCase(Alpha: 0.99, Beta: 0.1, double.PositiveInfinity, lambda))];
        Assert.Empty(Doubtful(cases, Try(1e-4, retry: 1)));
    }

    [Theory]
    [InlineData("cpu", 1e-3, 1500)]
    [InlineData("cpu", 1e-8, 1500)]
    [InlineData("ilgpu-cpu", 1e-3, 24)]
    [InlineData("opencl", 1e-3, 60)]
    [InlineData("cuda", 1e-3, 60)]
    [InlineData("cuda", 1e-6, 60)]
    public void AResultIsRightAndTheSameInAnyBatch(string name, double tolerance, int count)
    {
        using Device device = Optional.Open(name);
        CrackCase[] cases = [.. Samples.AnyCase.Take(count / 4, seed: 6), .. SpeedTrial.PaperRange(count - (count / 4))];
        SolverOptions options = new() { ToleranceDeg = tolerance };
        OmegaResult[] together = Solve.All(cases, options, device);

        Assert.Equal(together, cases.Select(crack => Solve.All([crack], options, device)[0]));
        Assert.All(together.Zip(Solve.Exactly(cases)), each =>
            Solve.Near(each.Second.OmegaDeg, each.First.OmegaDeg, Math.Min(tolerance, each.First.ErrorDeg) + each.Second.ErrorDeg));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-7)]
    public void AStacksResultIsTheSameInAnyBatch(double tolerance)
    {
        CrackedLayers[] stacks = [.. Samples.Stacks(3, 10, 1e5).Take(600).Select(stack => new CrackedLayers(stack.Layers, stack.Depth))];
        Assert.Equal(
            Solve.All(stacks, tolerance).Select(result => result.Omega),
            stacks.Select(stack => Solve.All([stack], tolerance)[0].Omega));
    }

    [Fact]
    public void GammaKeepsItsDigitsInSinglePrecision()
    {
        CrackCase[] cases = Samples.AnyCase.Take(3000, seed: 7);
        Assert.All(cases.Zip(Solve.All(cases, new() { ToleranceDeg = 1e-2 })), each =>
        {
            BeamQuantities beams = new(each.First.ToArms(new PlaneLayer[CrackCase.Layers]));
            Solve.Relative(beams.GammaDeg, each.Second.GammaDeg, 1e-14, each.First);
        });
    }

    private static Attempt Try(double tolerance, int retry) => Attempt.For(tolerance, retry, forFilms: true)!.Value;

    private static int[] Doubtful(CrackCase[] cases, Attempt attempt)
    {
        using Workspace workspace = NativeWorkspace.Widest();
        CertifiedPass pass = new(new(workspace));
        int[] all = [.. Enumerable.Range(0, cases.Length)];
        return pass.Solve<Films, IsotropicSymbol>(new(cases, new OmegaResult[cases.Length]), attempt, all).ToArray();
    }
}
