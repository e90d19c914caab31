using Omega.Cli.Arguments;

namespace Omega.Cli.Sweeping;

/// <summary>The cases of a sweep, read once and in order.</summary>
internal interface ICaseSource : IDisposable
{
    long Count { get; }

    /// <summary>The names of the columns that are carried through to the output.</summary>
    IReadOnlyList<string> Extras { get; }

    /// <summary>The same text exactly when the cases are the same.</summary>
    string Identity();

    void Skip(long count);

    void AddNext(Chunk chunk);
}

/// <summary>Cases that are a function of their number.</summary>
internal sealed class ComputedCases(string identity, long total, Func<long, CrackCase> caseAt) : ICaseSource
{
    private long next;

    public long Count => total;

    public IReadOnlyList<string> Extras => [];

    public static ComputedCases Paper() => Of("the paper's grid", PaperGrid.Cases());

    public static ComputedCases Of(string identity, CrackCase[] cases) => new(identity, cases.Length, index => cases[index]);

    /// <summary>Every combination of α, β, λ0 and λ, with λ changing fastest.</summary>
    public static ComputedCases Product(Axis[] axes)
    {
        double count = axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        if (count > Axis.MaxCount)
        {
            throw new InputException(Invariant($"the ranges expand to {count:G3} cases; the allowed range is up to {Axis.MaxCount}"));
        }

        return new(string.Join(" x ", axes.Select(axis => axis.Canonical)), (long)count, index =>
        {
            (index, long lambda) = Math.DivRem(index, axes[3].Count);
            (index, long lambda0) = Math.DivRem(index, axes[2].Count);
            (long alpha, long beta) = Math.DivRem(index, axes[1].Count);
            return new(axes[0][alpha], axes[1][beta], axes[2][lambda0], axes[3][lambda]);
        });
    }

    public string Identity() => identity;

    public void Skip(long count) => next += count;

    public void AddNext(Chunk chunk) => chunk.Add(caseAt(next++));

    public void Dispose()
    {
        // Nothing is open.
    }
}
