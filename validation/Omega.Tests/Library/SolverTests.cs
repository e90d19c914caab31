using Omega.Gpu.Solving;

namespace Omega.Tests.Library;

/// <summary>The public library, as a program uses it.</summary>
public sealed class SolverTests
{
    private static readonly CrackCase Disputed = new(0.6, 0, 10, 0.1);

    [Fact]
    public void OneCallSolvesOneCase()
    {
        using OmegaSolver solver = new();
        Solve.Near(62.239739, solver.Solve(Disputed).OmegaDeg, 1e-4);
        Solve.Near(49.106605, solver.Solve(new CrackedLayers([new(2, 4, 0.3)], 1)).Omega.OmegaDeg, 1e-4);
        Assert.Equal([8, 64], solver.StudyConvergence(Disputed, [8, 64]).Select(result => result.Terms));
        Assert.Equal([SolveStatus.Unconverged, SolveStatus.Converged], solver.StudyConvergence(Disputed, [8, 64]).Select(result => result.Status));
    }

    [Theory]
    [InlineData(SolveMethod.WienerHopf, 9000)]
    [InlineData(SolveMethod.Collocation, 9)]
    public void AResultDependsOnNeitherThreadsNorNeighbours(SolveMethod method, int count)
    {
        CrackCase[] cases = method == SolveMethod.WienerHopf ? Samples.AnyCase.Take(count) : SpeedTrial.PaperSample(count);
        OmegaResult[] alone = [.. cases.Select(crack => Solve.All([crack], new() { Method = method })[0])];

        Assert.Equal(alone, Solve.All(cases, new() { Method = method, Threads = 1 }));
        Assert.Equal(alone, Solve.All(Enumerable.Reverse(cases), new() { Method = method, Threads = 5 }).AsEnumerable().Reverse());
    }

    [Theory]
    [InlineData("cpu")]
    [InlineData("opencl")]
    public void ManyThreadsMayShareASolver(string device)
    {
        Optional.Open(device).Dispose();
        using OmegaSolver solver = new(new() { Device = device });
        CrackCase[] cases = SpeedTrial.PaperRange(400);
        OmegaResult[] shared = new OmegaResult[cases.Length], batch = new OmegaResult[cases.Length];
        Thread[] threads = [.. Enumerable.Range(0, 10).Select(start => new Thread(() =>
        {
            for (int i = start; i < cases.Length; i += 10)
            {
                shared[i] = solver.Solve(cases[i]);
            }
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        solver.Solve(cases, batch, cancellation: Solve.Cancellation);

        Assert.Equal(batch, shared);
    }

    [Fact]
    public void ProgressRisesToTheTotal()
    {
        using OmegaSolver solver = new();
        List<int> reports = [];
        solver.Solve(SpeedTrial.PaperRange(10_000), new OmegaResult[10_000], new Callback(reports.Add), Solve.Cancellation);

        Assert.True(reports.Count > 1);
        Assert.Equal(reports.Distinct().Order(), reports);
        Assert.Equal(10_000, reports[^1]);
    }

    [Fact]
    public void CancellingStopsABatchAndLeavesTheSolverUsable()
    {
        using OmegaSolver solver = new(new() { Method = SolveMethod.Collocation, Threads = 2 });
        using CancellationTokenSource cancellation = new();
        int done = 0;
        Callback cancelAtOnce = new(count =>
        {
            done = count;
            cancellation.Cancel();
        });

        Assert.ThrowsAny<OperationCanceledException>(() => solver.Solve(PaperGrid.Cases(), new OmegaResult[1560], cancelAtOnce, cancellation.Token));
        Assert.InRange(done, 1, 20);
        Solve.Near(62.239739, solver.Solve(Disputed).OmegaDeg, 1e-4);
    }

    [Fact]
    public void ABadCaseThrowsAloneButOnlyMarksItsPlaceInABatch()
    {
        using OmegaSolver solver = new();
        CrackCase bad = Disputed with { Alpha = 1 };
        OmegaResult[] results = new OmegaResult[3];
        solver.Solve([Disputed, bad, Disputed], results, cancellation: Solve.Cancellation);

        Assert.Equal([SolveStatus.Converged, SolveStatus.Invalid, SolveStatus.Converged], results.Select(result => result.Status));
        Assert.True(double.IsNaN(results[1].OmegaDeg));
        Assert.StartsWith(results[1].Problem, Assert.Throws<ArgumentException>(() => solver.Solve(bad)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void MisuseIsRefused()
    {
        Layer layer = new(1, 1, 0.3);
        OmegaSolver solver = new();
        (Action Misuse, string Cause)[] misuses =
        [
            (() => _ = new OmegaSolver(new() { ToleranceDeg = 1e-9 }), "tolerance"),
            (() => _ = new OmegaSolver(new() { Device = "tpu" }), "tpu"),
            (() => solver.Solve([Disputed], new OmegaResult[2]), "room for 2"),
            (() => solver.StudyConvergence(Disputed, [1]), "terms = 1"),
            (() => _ = new CrackedLayers([.. Enumerable.Repeat(layer, 1025)], 0.5), "1 to 1024"),
            (() => _ = new CrackedLayers([layer, layer], 2 - 1e-14), "on a surface"),
            (() => _ = new CrackedLayers([layer], 1.5), "0 to 1"),
            (() => _ = new CrackedLayers([layer], double.NaN), "NaN"),
            (() => _ = new CrackedLayers([layer, layer with { PoissonsRatio = 0.6 }], 0.5), "layer 2: nu"),
            (() => _ = new CrackedLayers([layer, layer with { YoungsModulus = 1e7 }], 0.5), "differ by a factor"),
        ];
        Assert.All(misuses, each => Assert.Contains(each.Cause, Assert.Throws<ArgumentException>(each.Misuse).Message, StringComparison.Ordinal));
        solver.Dispose();
        Assert.Throws<ObjectDisposedException>(() => solver.Solve(Disputed));
    }

    [Theory]
    [InlineData(SolveMethod.WienerHopf, 2000)]
    [InlineData(SolveMethod.Collocation, 12)]
    public void SolvingAllocatesNothingForEachCase(SolveMethod method, int count)
    {
        using OmegaSolver solver = new(new() { Method = method, Device = "cpu" });
        Engine engine = solver.EngineFor(method, count);
        CrackCase[] cases = SpeedTrial.PaperSample(count);
        OmegaResult[] results = new OmegaResult[count];
        engine.SolveChunk(cases, [], results, CancellationToken.None);
        long before = GC.GetAllocatedBytesForCurrentThread();
        engine.SolveChunk(cases, [], results, CancellationToken.None);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private sealed class Callback(Action<int> report) : IProgress<int>
    {
        public void Report(int value) => report(value);
    }
}
