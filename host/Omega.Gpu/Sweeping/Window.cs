using Omega.Gpu.Batching;

namespace Omega.Gpu.Sweeping;

/// <summary>The next stretch of an enumeration's cases, and their rows. It keeps the caller's code on the caller's thread.</summary>
internal sealed class Window(int capacity, int rowsPerCase)
{
    private readonly List<CrackCase> cases = [];
    private readonly Reused<SweepRow> rows = new();
    private int taken;

    public int Count => cases.Count;

    private Span<SweepRow> Rows => rows.Take(Count * rowsPerCase);

    public SweepRow this[int row] => Rows[row];

    /// <summary>Reads the next cases, and returns whether there were any.</summary>
    public bool Fill(IEnumerator<CrackCase> input)
    {
        cases.Clear();
        while (cases.Count < capacity && input.MoveNext())
        {
            cases.Add(input.Current);
        }

        // The rows get their room here, before several threads share it.
        taken = 0;
        return !Rows.IsEmpty;
    }

    public ISweepBatch CreateBatch() => new Batch(this, rowsPerCase);

    private sealed class Batch(Window window, int rowsPerCase) : ISweepBatch
    {
        private int first;

        public int Take(int most)
        {
            first = window.taken;
            window.taken = Math.Min(window.Count, first + most);
            return window.taken - first;
        }

        public void Read(Span<CrackCase> cases)
        {
            for (int i = 0; i < cases.Length; i++)
            {
                cases[i] = window.cases[first + i];
            }
        }

        public void Format(
            ReadOnlySpan<CrackCase> cases, ReadOnlySpan<OmegaResult> results, ReadOnlySpan<double> crossCheckDeg)
        {
            Span<SweepRow> rows = window.Rows[(first * rowsPerCase)..];
            for (int row = 0; row < results.Length; row++)
            {
                double difference = crossCheckDeg.IsEmpty ? double.NaN : crossCheckDeg[row];
                rows[row] = new() { Case = cases[row / rowsPerCase], Result = results[row], CrossCheckDeg = difference };
            }
        }

        public void Write(SweepTally tally)
        {
            // The rows are in their places already.
        }
    }
}
