using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;
using Omega.Gpu.WienerHopf;

namespace Omega.Tests.Support;

/// <summary>Short ways to solve, and to compare.</summary>
internal static class Solve
{
    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static OmegaResult[] All(
        IEnumerable<CrackCase> cases, SolverOptions options, Device? device = null, int[]? terms = null)
    {
        CrackCase[] array = [.. cases];
        OmegaResult[] results = new OmegaResult[array.Length * (terms?.Length ?? 1)];
        using Device cpu = Device.Cpu();
        new Engine(device ?? cpu, options).Solve(array, terms ?? [], results, null, Cancellation);
        return results;
    }

    public static StackResult[] All(
        CrackedLayers[] stacks, double toleranceDeg, Device? device = null, Route route = Route.Certify)
    {
        StackResult[] results = new StackResult[stacks.Length];
        using Device cpu = Device.Cpu();
        new Engine(device ?? cpu, new() { ToleranceDeg = toleranceDeg }).Solve(stacks, results, null, Cancellation, route);
        return results;
    }

    /// <summary>Wiener-Hopf values to 1e-9°. Other tests tie the kernels' to the reference.</summary>
    public static OmegaResult[] Exactly(
        IEnumerable<CrackCase> cases, Device? device = null, double toleranceDeg = ChunkSolver.ExactDeg)
    {
        CrackCase[] array = [.. cases];
        OmegaResult[] results = new OmegaResult[array.Length];
        using Device cpu = Device.Cpu();
        SolverPool pool = SolverPool.Of(device ?? cpu);
        void Chunk(ReadOnlySpan<CrackCase> chunk, Span<OmegaResult> solved)
        {
            using SolverPool.Lease lease = pool.Rent();
            lease.Solver.Solve(chunk, toleranceDeg, Route.Exact, solved);
        }

        int size = (device ?? cpu).Chunks.WienerHopf;
        Chunked.Run<CrackCase, OmegaResult>(array, results, [new(Environment.ProcessorCount, size, Chunk)], null, Cancellation);
        return results;
    }

    /// <inheritdoc cref="Exactly(IEnumerable{CrackCase}, Device, double)"/>
    public static StackResult[] Exactly(CrackedLayers[] stacks, Device? device = null) =>
        All(stacks, ChunkSolver.ExactDeg, device, Route.Exact);

    /// <summary>Fails on NaN too.</summary>
    public static void Near(double expected, double actual, double tolerance, object? context = null) =>
        Assert.True(Math.Abs(expected - actual) <= tolerance, Invariant($"expected {expected}, got {actual}, off by {Math.Abs(expected - actual):G2} > {tolerance:G2} {context}"));

    public static void Relative(double expected, double actual, double tolerance, object? context = null) =>
        Near(expected, actual, tolerance * Math.Abs(expected), context);
}
