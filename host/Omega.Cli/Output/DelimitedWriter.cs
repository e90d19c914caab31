using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Omega.Cli.Output;

/// <summary>Rows as CSV or TSV.</summary>
internal sealed partial class DelimitedWriter(Column[] columns, byte separator) : RowWriter
{
    // Every separator is quoted, not only ours: some locale's spreadsheet splits at it, which could start a formula.
    private static readonly SearchValues<byte> NeedsQuotes = SearchValues.Create(",\"\r\n;\t"u8);

    // Bytes of separator before the next cell.
    private int gap;

    public override void Header(long rows = 0) => Names(columns);

    public override void EndRow()
    {
        Buffer.GetSpan(1)[0] = (byte)'\n';
        Buffer.Advance(1);
        gap = 0;
    }

    public override void Number(double value)
    {
        if (double.IsFinite(value))
        {
            Close(RoundTrip.Format(value, Open(NumberBytes)));
        }
        else
        {
            Text(double.IsNaN(value) ? [] : Infinity(value));
        }
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        bool quoted = text.ContainsAny(NeedsQuotes);
        Span<byte> cell = Open((2 * text.Length) + "\"'\"".Length);
        int length = 0;
        if (quoted)
        {
            cell[length++] = (byte)'"';
        }

        if (LooksLikeFormula(text))
        {
            cell[length++] = (byte)'\'';
        }

        foreach (byte letter in text)
        {
            cell[length++] = letter;
            if (letter == '"')
            {
                cell[length++] = letter;
            }
        }

        if (quoted)
        {
            cell[length++] = (byte)'"';
        }

        Close(length);
    }

    // A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. A number is harmless.
    private static bool LooksLikeFormula(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> trimmed = text.TrimStart(" \t\r\n"u8);
        return trimmed is [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@', ..] && !IsNumber(text);
    }

    private static bool IsNumber(ReadOnlySpan<byte> text)
    {
        Span<char> letters = text.Length <= 64 ? stackalloc char[64] : new char[text.Length];
        return SignedNumber().IsMatch(letters[..Encoding.UTF8.GetChars(text, letters)]);
    }

    // In any locale: either decimal mark, marks between thousands, an exponent, and a percent or currency sign.
    [GeneratedRegex(@"\A *[+-](?:Infinity|\p{Sc}?[.,]?[0-9](?:[0-9.,'’\p{Zs}]*[0-9])?[.,]?"
        + @"(?:[eE][+-]?[0-9]+)?\p{Zs}?[%‰\p{Sc}]?) *\z")]
    private static partial Regex SignedNumber();

    private Span<byte> Open(int room)
    {
        Span<byte> target = Buffer.GetSpan(room + 1);
        target[0] = separator;
        return target[gap..];
    }

    private void Close(int length)
    {
        Buffer.Advance(gap + length);
        gap = 1;
    }
}
