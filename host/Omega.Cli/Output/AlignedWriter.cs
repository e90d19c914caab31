using System.Buffers;
using System.Globalization;
using System.Text;

namespace Omega.Cli.Output;

/// <summary>Rows as aligned text, rounded for a person to read.</summary>
internal sealed class AlignedWriter(Column[] columns) : RowWriter
{
    private const int Gutter = 2;

    private int column;

    public override void Header(long rows = 0) => Names(columns);

    public override void EndRow()
    {
        Buffer.Write("\n"u8);
        column = 0;
    }

    public override void Number(double value)
    {
        if (!double.IsFinite(value))
        {
            Place(double.IsNaN(value) ? [] : Infinity(value));
            return;
        }

        Span<byte> digits = stackalloc byte[2 * NumberBytes];
        if (!value.TryFormat(digits, out int length, columns[column].TableFormat, CultureInfo.InvariantCulture))
        {
            length = RoundTrip.Format(value, digits);
        }

        Place(digits[..length]);
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        bool hasControl = text.ContainsAnyInRange((byte)0, (byte)(' ' - 1));
        Place(hasControl ? [.. text.ToArray().Select(letter => Math.Max(letter, (byte)' '))] : text);
    }

    private void Place(ReadOnlySpan<byte> content)
    {
        Column current = columns[column++];
        int width = Math.Max(current.Width, current.Name.Length);
        int padding = Math.Max(0, width - Encoding.UTF8.GetCharCount(content));
        Spaces((column > 1 ? Gutter : 0) + (current.IsText ? 0 : padding));
        Buffer.Write(content);
        Spaces(current.IsText && column < columns.Length ? padding : 0);
    }

    private void Spaces(int count)
    {
        Buffer.GetSpan(count)[..count].Fill((byte)' ');
        Buffer.Advance(count);
    }
}
