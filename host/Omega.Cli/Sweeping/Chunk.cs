using System.Buffers;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>Consecutive cases on their way from the input to the output. Chunks are reused, so a sweep's memory does not grow.</summary>
internal sealed class Chunk(int capacity, int rowsPerCase, RowWriter rows)
{
    // A chunk ends early once it carries this much of the user's text.
    private const int MaxExtraBytes = 1 << 20;

    private readonly CrackCase[] cases = new CrackCase[capacity];
    private readonly OmegaResult[] results = new OmegaResult[capacity * rowsPerCase];
    private readonly OmegaResult[] others = new OmegaResult[capacity];
    private readonly string?[] problems = new string?[capacity];
    private readonly ArrayBufferWriter<byte> extraText = new();
    private readonly List<int> extraEnds = [0];

    /// <summary>The first case's place in this run.</summary>
    public long First { get; private set; }

    public int Count { get; private set; }

    public bool IsFull => Count == capacity || extraText.WrittenCount > MaxExtraBytes || extraEnds.Count > MaxExtraBytes;

    public RowWriter Rows => rows;

    public Tally Tally { get; private set; }

    public ReadOnlySpan<CrackCase> Cases => cases.AsSpan(0, Count);

    public void Start(long first)
    {
        (First, Count) = (first, 0);
        extraText.ResetWrittenCount();
        extraEnds.RemoveRange(1, extraEnds.Count - 1);
    }

    /// <summary>Adds a case. One with a <paramref name="problem"/> must hold a NaN, so that the solver refuses it.</summary>
    public void Add(CrackCase crack, string? problem = null) => (cases[Count], problems[Count++]) = (crack, problem);

    public void AddExtra(ReadOnlySpan<byte> cell)
    {
        extraText.Write(cell);
        extraEnds.Add(extraText.WrittenCount);
    }

    /// <summary>The carried cells, counted through all the cases.</summary>
    public ReadOnlySpan<byte> Extra(int index) => extraText.WrittenSpan[extraEnds[index]..extraEnds[index + 1]];

    public OmegaResult Result(int index, int row) => problems[index] is { } problem ? OmegaResult.Refused(problem) : results[(index * rowsPerCase) + row];

    public OmegaResult Other(int index) => others[index];

    public void Solve(JobRunner runner, CancellationToken cancellation)
    {
        Tally = runner.Solve(Cases, First, results.AsSpan(0, Count * rowsPerCase), others.AsSpan(0, Count), cancellation);
        if (Tally.Invalid > 0)
        {
            Tally = Tally with { FirstProblem = Enumerable.Range(0, Count).Select(i => Result(i, 0).Problem).First(problem => problem is not null) };
        }
    }
}
