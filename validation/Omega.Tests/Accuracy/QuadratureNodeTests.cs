using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;

namespace Omega.Tests.Accuracy;

/// <summary>Collocation's choice of nodes for Q and R.</summary>
public sealed class QuadratureNodeTests
{
    private static readonly SolverOptions Collocation = new() { Method = SolveMethod.Collocation, RaisesNodes = true };
    private static readonly CrackCase Example = new(-0.6, 0, 4, 1);

    [Fact]
    public void AStackThatIsThickForItsCrackStartsWithMore()
    {
        // With 256 nodes the second case settles in N, 6.6e-6° from the truth.
        CrackCase[] cases = [Example, new(-0.9141824917661454, 0.005151368139815815, 0.23965119259746182, 0.0049783433697520064)];
        OmegaResult[] results = Solve.All(cases, Collocation with { ToleranceDeg = 1e-6 });

        Assert.Equal([256, 512], results.Select(result => result.Nodes));
        Assert.Equal(SolveStatus.Converged, results[1].Status);
        Solve.Near(Solve.Exactly(cases)[1].OmegaDeg, results[1].OmegaDeg, 1e-6);
    }

    [Fact]
    public void TheToolRaisesThemUnlessTheyAreGiven()
    {
        const string Line = "solve --alpha -0.91418 --beta 0.00515 --lambda0 0.23965 --lambda 0.004978 --tolerance 1e-6";

        Assert.Equal((int)ExitCode.Success, Run.Tool($"{Line} --method collocation").Code);
        Assert.Equal((int)ExitCode.Incomplete, Run.Tool($"{Line} --nodes 256").Code);
    }

    // Graded steps on the ripple that 256 nodes leave would be 0.2° off.
    [Fact]
    public void FewNodesSpoilNoResultAtAGivenN()
    {
        CrackCase crack = new(0.5, 0.1, 0.05, 0.0004);
        double Omega(SolverOptions options) => Solve.All([crack], options, terms: [64])[0].OmegaDeg;
        double expected = Omega(Collocation with { Nodes = 1024 });

        Solve.Near(expected, Omega(Collocation), 1e-5);
        Solve.Near(expected, Omega(Collocation with { RaisesNodes = false }), 1e-4);
    }

    [Theory]
    [InlineData(null, 1e-3, 1e-6, "256 512", SolveStatus.Converged)]
    [InlineData(null, 1e-2, 1e-3, "256 512 1024", SolveStatus.Converged)]
    [InlineData(null, 1e-3, 9e-4, "256 512", SolveStatus.Unconverged)]
    [InlineData(null, 0, 0, "256", SolveStatus.Converged)]
    [InlineData(256, 1e-3, 1e-6, "256", SolveStatus.Unconverged)]
    public void NodesThatWereNotGivenDoubleWhileThatHelps(
        int? given, double offAt256, double offAt512, string tried, SolveStatus status)
    {
        using Workspace workspace = NativeWorkspace.Widest();
        Biased collocator = new(new KernelCollocator(workspace), nodes => nodes switch { 256 => offAt256, 512 => offAt512, _ => 0 });
        SolverOptions options = given is null ? Collocation : Collocation with { Nodes = given.Value, RaisesNodes = false };
        OmegaResult[] results = new OmegaResult[1];
        new CheckedCollocation(collocator, (cases, exact) => Solve.Exactly(cases.ToArray()).CopyTo(exact))
            .Solve([Example], [], options, results, Solve.Cancellation);

        Assert.Equal((tried, status), (string.Join(' ', collocator.Tried), results[0].Status));
        Assert.Equal(collocator.Tried[^1], results[0].Nodes);
        Solve.Near(51.7821059, results[0].OmegaDeg, results[0].ErrorDeg + 1e-7);
    }

    // Adds an error that depends on the nodes and not on N, as the quadrature's does.
    private sealed class Biased(ICollocator inner, Func<int, double> offDeg) : ICollocator
    {
        public List<int> Tried { get; } = [];

        public int Load(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
        {
            Tried.Add(options.Nodes);
            return inner.Load(cases, options, problems);
        }

        public void Solve(ReadOnlySpan<int> active, int terms, Span<double> omegas)
        {
            inner.Solve(active, terms, omegas);
            omegas[0] += offDeg(Tried[^1]);
        }
    }
}
