using Omega.Cli.Input;

namespace Omega.Cli.Sweeping;

/// <summary>Part <paramref name="Index"/>, from 1, of <paramref name="Count"/> consecutive parts of a sweep.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    private const int MaxCount = 1_000_000;

    public static Shard Parse(string? text)
    {
        if ((text ?? "1/1").Split('/') is not [string index, string count])
        {
            throw new InputException($"--shard '{text}' is not of the form i/n, with i from 1 to n");
        }

        int parts = Numbers.ParseInteger(count, "--shard's n", 1, MaxCount);
        return new(Numbers.ParseInteger(index, "--shard's i", 1, parts), parts);
    }

    public long First(long cases) => cases * (Index - 1) / Count;

    public long Size(long cases) => (cases * Index / Count) - First(cases);

    public override string ToString() => Invariant($"{Index}/{Count}");
}
