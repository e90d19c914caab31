using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>The cases of a sweep, read once and in order.</summary>
internal interface ICaseSource : IDisposable
{
    long Count { get; }

    /// <summary>The columns that are carried through to the output.</summary>
    IReadOnlyList<Column> Carried { get; }

    /// <summary>Whether some case has its crack on the interface, at λ = 0.</summary>
    bool HasInterfaceCrack();

    /// <summary>
    /// The same text exactly when the cases are the same. Checkpoints hold it, so its form must never change.
    /// </summary>
    string Identity(Checksum checksum);

    /// <summary>Fails if the cases are not those that <see cref="Identity"/> names any more.</summary>
    void RequireUnchanged()
    {
    }

    /// <summary>Takes a list's totals and notes for cases, as format version 1 did. Call it before reading.</summary>
    void CountTotalsAsCases()
    {
    }

    void Skip(long count);

    CaseBlock CreateBlock();
}

/// <summary>Why a row gives no case.</summary>
/// <param name="Message">The cause, in one line.</param>
/// <param name="Parameter">The parameter whose cell is at fault; null if the whole row is.</param>
internal sealed record UnreadableCase(string Message, CaseParameter? Parameter = null);

/// <summary>
/// Consecutive cases of a source. One block at a time may take cases; all else may happen on every thread at once.
/// </summary>
internal abstract class CaseBlock
{
    /// <summary>
    /// Takes the next cases, of which there are at least <paramref name="most"/>. Returns how many it took, at least one.
    /// </summary>
    public abstract int Take(int most);

    /// <summary>Gives the cases. One that cannot be read holds a NaN, so that the solver refuses it.</summary>
    public abstract void Read(Span<CrackCase> cases);

    /// <summary>Why a case could not be read; otherwise null.</summary>
    public virtual UnreadableCase? Problem(int index) => null;

    /// <summary>A problem, after the case's place in its file.</summary>
    public virtual string Placed(int index, string problem) => problem;

    /// <summary>Why a case was refused, after its place.</summary>
    public string Refusal(int index, OmegaResult result) =>
        Placed(index, Problem(index)?.Message ?? result.Problem ?? string.Empty);

    /// <summary>Writes a case's carried cells.</summary>
    public virtual void Carry(int index, RowWriter row)
    {
    }
}
