using Omega.Cli.Arguments;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>Cases that are a function of their number.</summary>
internal sealed class ComputedCases(string identity, long total, Func<long, CrackCase> caseAt, bool hasInterfaceCrack = false)
    : ICaseSource
{
    private long next;

    public long Count => total;

    public IReadOnlyList<Column> Carried => [];

    public static ComputedCases Paper() => Of("the paper's grid", PaperGrid.Cases());

    public static ComputedCases Of(string identity, CrackCase[] cases) =>
        new(identity, cases.Length, index => cases[index], Array.Exists(cases, crack => crack.Lambda == 0));

    /// <summary>Every combination of α, β, λ0 and λ, with λ changing fastest.</summary>
    public static ComputedCases Product(Axis[] axes)
    {
        double count = axes.Aggregate(1.0, (product, axis) => product * axis.Count);
        if (count > Axis.MaxCount)
        {
            throw new InputException(Invariant($"the ranges expand to {count:G3} cases; the allowed range is up to {Axis.MaxCount}"));
        }

        (Axis alphas, Axis betas, Axis lambda0s, Axis lambdas) = (axes[0], axes[1], axes[2], axes[3]);
        CrackCase At(long index)
        {
            (index, long lambda) = Math.DivRem(index, lambdas.Count);
            (index, long lambda0) = Math.DivRem(index, lambda0s.Count);
            (long alpha, long beta) = Math.DivRem(index, betas.Count);
            return new(alphas[alpha], betas[beta], lambda0s[lambda0], lambdas[lambda]);
        }

        return new(string.Join(" x ", axes.Select(axis => axis.Canonical)), (long)count, At, lambdas.HasZero);
    }

    public bool HasInterfaceCrack() => hasInterfaceCrack;

    public string Identity(Checksum checksum) => identity;

    public void Skip(long count) => next += count;

    public CaseBlock CreateBlock() => new Block(this, caseAt);

    public void Dispose()
    {
        // Nothing is open.
    }

    private sealed class Block(ComputedCases source, Func<long, CrackCase> caseAt) : CaseBlock
    {
        private long first;

        public override int Take(int most)
        {
            first = source.next;
            source.Skip(most);
            return most;
        }

        public override void Read(Span<CrackCase> cases)
        {
            for (int i = 0; i < cases.Length; i++)
            {
                cases[i] = caseAt(first + i);
            }
        }
    }
}
