namespace Omega.Tests.Library;

/// <summary>The library's streaming sweep, through its public members alone.</summary>
public sealed class SweepingTests
{
    private static readonly SolverOptions Quick = new() { Device = "cpu", ToleranceDeg = 1e-2, Threads = 3 };

    [Fact]
    public void RowsComeInOrderAndEqualThoseOfOneCall()
    {
        CrackCase[] cases = [.. Endless().Take(250_000)];
        cases[70_001] = cases[70_001] with { Alpha = 2 };
        OmegaResult[] expected = new OmegaResult[cases.Length];
        using OmegaSolver solver = new(Quick);
        solver.Solve(cases, expected, cancellation: Solve.Cancellation);

        using Sweep sweep = new(Quick);
        SweepRow[] rows = [.. sweep.Solve(cases, Solve.Cancellation)];

        Assert.True(rows.Select(row => row.Case).SequenceEqual(cases));
        Assert.True(rows.Select(row => row.Result).SequenceEqual(expected));
        Assert.Equal((cases.Length, 1, 0), (sweep.Tally.Cases, sweep.Tally.Invalid, sweep.Tally.Unconverged));
        Assert.Contains("alpha = 2", sweep.Tally.FirstProblem, StringComparison.Ordinal);
    }

    [Fact]
    public void AnEndlessInputIsReadOnTheCallersThreadInFlatMemory()
    {
        int caller = Environment.CurrentManagedThreadId;
        long Allocated(int count)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            using Sweep sweep = new(Quick with { Threads = 1 });
            IEnumerable<CrackCase> cases = Endless().Where(_ => Environment.CurrentManagedThreadId == caller ? true : throw new InvalidOperationException());
            Assert.Equal(count, sweep.Solve(cases, Solve.Cancellation).Take(count).Count(row => row.Result.Status == SolveStatus.Converged));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long few = Allocated(1);
        Assert.InRange(Allocated(300_000) - few, long.MinValue, 300_000);
    }

    [Fact]
    public void ChosenTermsGiveARowEachAndBothChecksRun()
    {
        CrackCase[] cases = [new(-0.6, 0, 4, 1), new(0.3, 0, 2, 0.5), new(0, 0, 1, 2)];
        using Sweep sweep = new(new() { Method = SolveMethod.Collocation }) { Terms = [6, 40], Verify = 1, CrossCheck = true };
        SweepRow[] rows = [.. sweep.Solve(cases, Solve.Cancellation)];
        OmegaResult exact = Solve.Exactly([cases[0]])[0];

        Assert.Equal([6, 40, 6, 40, 0, 0], rows.Select(row => row.Result.Terms));
        Solve.Near(rows[0].Result.OmegaDeg - exact.OmegaDeg, rows[0].CrossCheckDeg, 1e-4);
        Assert.Equal((1, 0), (sweep.Tally.Verified.Compared, sweep.Tally.Verified.Skipped));
        Assert.Equal((2, 1), (sweep.Tally.CrossChecked.Compared, sweep.Tally.CrossChecked.Skipped));
        Assert.True(sweep.Tally.CrossChecked.IsWithin(2e-4));
        Assert.False(sweep.Tally.CrossChecked.IsWithin(1e-15));
        Assert.Throws<ArgumentException>(() => new Sweep { Terms = [6] });
    }

    [Theory]
    [InlineData("take")]
    [InlineData("read")]
    [InlineData("write")]
    [InlineData("cancel")]
    public void AFailureInAnyStepLeavesAWholeBeginning(string step)
    {
        using CancellationTokenSource stop = new();
        using Sweep sweep = new(Quick);
        Numbered input = new(step, stop);

        Exception thrown = Assert.ThrowsAny<Exception>(() => sweep.Run(() => new Numbered.Batch(input), stop.Token));

        Assert.IsType(step == "cancel" ? typeof(OperationCanceledException) : typeof(IOException), thrown);
        Assert.Equal(input.Written, sweep.Tally.Cases);
        Assert.InRange(input.Written, 1, step == "cancel" ? long.MaxValue : Numbered.FailsAt);
    }

    private static IEnumerable<CrackCase> Endless()
    {
        for (int i = 0; ; i++)
        {
            yield return new((i % 1201 / 1000.0) - 0.6, 0, 4, 0.1 + (i % 997 / 500.0));
        }
    }

    private sealed class Numbered(string failingStep, CancellationTokenSource stop)
    {
        public const int FailsAt = 5_000;
        private const int BatchCases = 100;

        private long taken;

        public long Written { get; private set; }

        private void Reach(string step, long first)
        {
            if (first == FailsAt && failingStep == "cancel")
            {
                stop.Cancel();
            }
            else if (first == FailsAt && step == failingStep)
            {
                throw new IOException(step);
            }
        }

        public sealed class Batch(Numbered input) : ISweepBatch
        {
            private long first;

            public int Take(int most)
            {
                first = input.taken;
                input.taken += BatchCases;
                input.Reach("take", first);
                return BatchCases;
            }

            public void Read(Span<CrackCase> cases)
            {
                input.Reach("read", first);
                cases.Fill(new(0.2, 0, 4, 1));
            }

            public void Format(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<OmegaResult> results, ReadOnlySpan<double> crossCheckDeg) =>
                Assert.Equal((BatchCases, BatchCases, 0), (cases.Length, results.Length, crossCheckDeg.Length));

            public void Write(SweepTally tally)
            {
                input.Reach("write", first);
                Assert.Equal(input.Written, first);
                input.Written += tally.Cases;
            }
        }
    }
}
