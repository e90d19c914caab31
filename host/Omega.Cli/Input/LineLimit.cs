namespace Omega.Cli.Input;

/// <summary>Follows a text block by block, and refuses a line that is too long to be a row.</summary>
internal sealed class LineLimit(string name)
{
    public const int MaxBytes = 1 << 20;

    private long line = 1;
    private long unbroken;

    /// <summary>Takes the next block, which is no longer than a line may be.</summary>
    public void Check(ReadOnlySpan<byte> block)
    {
        int firstEnd = block.IndexOfAny("\r\n"u8);
        if (unbroken + (firstEnd < 0 ? block.Length : firstEnd) > MaxBytes)
        {
            string place = Invariant($"{name}, line {line}");
            throw new InputException(Invariant($"{place}: the line is too long; the allowed range is up to {MaxBytes} bytes"));
        }

        unbroken = firstEnd < 0 ? unbroken + block.Length : block.Length - 1 - block.LastIndexOfAny("\r\n"u8);
        line += block.Count((byte)'\n');
    }
}
