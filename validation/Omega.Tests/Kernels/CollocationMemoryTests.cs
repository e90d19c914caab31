using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Kernels.Lanes;

namespace Omega.Tests.Kernels;

/// <summary>Collocation on a device with little memory.</summary>
public sealed class CollocationMemoryTests
{
    private const int Mebibyte = 1 << 17;

    // The third has a large coarse table, and the fourth a large fine one.
    private static readonly CrackCase[] Cases =
        [new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2), new(0, 0, 150, 40), new(0, 0, 20, 10), new(0.1, 0, 0.5, 0.2), new(0, 0, 1, 0.5)];

    private static readonly SolverOptions Options = new() { Method = SolveMethod.Collocation, FineStep = 2e-4, RaisesNodes = true };

    [Fact]
    public void NoBudgetChangesAResultOrPassesTheLimit()
    {
        OmegaResult[] roomy = SolveWith(budget: 0, limit: 1000 * Mebibyte);
        Assert.DoesNotContain(roomy, result => result.Status == SolveStatus.Invalid);
        for (int limit = 3 * Mebibyte; limit < 200 * Mebibyte; limit += limit / 3)
        {
            OmegaResult[] alone = SolveWith(budget: 0, limit);
            Assert.Equal(alone, SolveWith(budget: limit, limit));
            Assert.All(roomy.Zip(alone), each => Assert.True(each.First == each.Second || each.Second.Problem is not null));
        }
    }

    [Fact]
    public void ACaseThatCannotFitIsRefusedByNameAndCostsOnlyItself()
    {
        OmegaResult[] results = SolveWith(budget: 6 * Mebibyte, limit: 8 * Mebibyte);

        Assert.Matches(@"free memory of cramped: it needs at least 1\d\.\d MiB, and 6\.0 .*coarse-step", results[2].Problem);
        Assert.Matches("too large for the free memory of cramped.*fine-step", results[3].Problem);
        Assert.Equal(4, results.Count(result => double.IsFinite(result.OmegaDeg)));
    }

    [Fact]
    public void CasesWithDifferentNodesShareABatch()
    {
        CrackCase[] cases = [Cases[0], new(0, 0, 0.5, 0.005), Cases[1]];
        OmegaResult[] together = SolveWith(budget: 500 * Mebibyte, limit: 500 * Mebibyte, cases);

        Assert.Equal([256, 512, 256], together.Select(result => result.Nodes));
        Assert.Equal(SolveWith(budget: 0, limit: 500 * Mebibyte, cases), together);
    }

    private static OmegaResult[] SolveWith(int budget, int limit, CrackCase[]? cases = null)
    {
        cases ??= Cases;
        using Cramped workspace = new(budget, limit);
        OmegaResult[] results = new OmegaResult[cases.Length];
        new CollocationSolver(new KernelCollocator(workspace)).Solve(cases, [20], Options, results, Solve.Cancellation);
        return results;
    }

    // The native path with a GPU's batches.
    private sealed class Cramped(int budget, int limit) : Workspace(VectorLane.Pitch, budget)
    {
        private readonly NativeWorkspace<VectorLane> inner = new();

        public override int Limit => limit;

        public override string DeviceId => "cramped";

        public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement) =>
            inner.Launch(kernel, tiles, flopsPerElement);

        public override void LaunchGroups<TKernel>(TKernel kernel, LaunchShape shape) => inner.LaunchGroups(kernel, shape);

        public override void Dispose() => inner.Dispose();

        protected override Span<byte> StageBytes(int offset, int bytes) => inner.Stage<byte>(offset, bytes);

        protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes) => inner.Fetch<byte>(offset, bytes);

        protected override int Resize(int least, int wanted)
        {
            inner.Release(Used);
            inner.Allocate(wanted - Used);
            return wanted;
        }
    }
}
