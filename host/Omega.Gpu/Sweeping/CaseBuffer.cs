using Omega.Gpu.Batching;

namespace Omega.Gpu.Sweeping;

/// <summary>
/// The next cases of an enumeration, and their rows. Buffering them keeps the caller's code on the caller's thread.
/// </summary>
internal sealed class CaseBuffer(int capacity, int rowsPerCase)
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

        // The rows are allocated here, before several threads share them.
        taken = 0;
        return !Rows.IsEmpty;
    }

    public ISweepBatch CreateBatch() => new Batch(this, rowsPerCase);

    private sealed class Batch(CaseBuffer buffer, int rowsPerCase) : ISweepBatch
    {
        private int first;

        public int Take(int most)
        {
            first = buffer.taken;
            buffer.taken = Math.Min(buffer.Count, first + most);
            return buffer.taken - first;
        }

        public void Read(Span<CrackCase> cases)
        {
            for (int i = 0; i < cases.Length; i++)
            {
                cases[i] = buffer.cases[first + i];
            }
        }

        public void Format(
            ReadOnlySpan<CrackCase> cases, ReadOnlySpan<OmegaResult> results, ReadOnlySpan<double> crossCheckDeg)
        {
            Span<SweepRow> rows = buffer.Rows[(first * rowsPerCase)..];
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
