using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Omega.Cli.Output;

/// <summary>Formats rows as CSV, as the objects of a JSON array, or as aligned text, into a buffer that it reuses.</summary>
internal sealed class RowWriter(OutputFormat format, Column[] columns)
{
    // Semicolons and tabs are quoted too: some locales' spreadsheets split at them, which could start a formula.
    private static readonly SearchValues<byte> NeedsQuotes = SearchValues.Create(",\"\r\n;\t"u8);

    private readonly ArrayBufferWriter<byte> buffer = new();
    private int column;

    public ReadOnlySpan<byte> Written => buffer.WrittenSpan;

    public void Clear() => buffer.ResetWrittenCount();

    public void Header()
    {
        if (format == OutputFormat.Json)
        {
            buffer.Write("["u8);
            return;
        }

        foreach (Column each in columns)
        {
            Text(each.Name);
        }

        EndRow();
    }

    public void Footer() => buffer.Write(format == OutputFormat.Json ? "\n]\n"u8 : []);

    public void BeginRow(bool isFirst)
    {
        if (format == OutputFormat.Json)
        {
            buffer.Write(isFirst ? "\n  {"u8 : ",\n  {"u8);
        }
    }

    public void EndRow()
    {
        buffer.Write(format == OutputFormat.Json ? "}"u8 : "\n"u8);
        column = 0;
    }

    /// <summary>NaN leaves the cell empty. CSV and JSON get the shortest digits that read back as the same double.</summary>
    public void Number(double value)
    {
        if (double.IsFinite(value))
        {
            Span<byte> digits = stackalloc byte[64];
            int length = 0;
            if (format != OutputFormat.Table || !value.TryFormat(digits, out length, columns[column].TableFormat, CultureInfo.InvariantCulture))
            {
                length = RoundTrip.Format(value, digits);
            }

            Cell(digits[..length]);
        }
        else if (double.IsNaN(value))
        {
            Cell(format == OutputFormat.Json ? "null"u8 : []);
        }
        else
        {
            Text(value > 0 ? "inf"u8 : "-inf"u8);
        }
    }

    public void Text(string text)
    {
        Span<byte> bytes = text.Length <= 16 ? stackalloc byte[48] : new byte[3 * text.Length];
        Text(bytes[..Encoding.UTF8.GetBytes(text, bytes)]);
    }

    public void Text(ReadOnlySpan<byte> text)
    {
        if (format == OutputFormat.Json)
        {
            bool plain = !text.ContainsAnyExceptInRange((byte)' ', (byte)'~') && !text.ContainsAny((byte)'"', (byte)'\\');
            Cell("\""u8);
            buffer.Write(plain ? text : JsonEncodedText.Encode(text, Json.Encoder).EncodedUtf8Bytes);
            buffer.Write("\""u8);
        }
        else if (format == OutputFormat.Csv)
        {
            CsvText(text);
        }
        else
        {
            Cell(text.ContainsAnyInRange((byte)0, (byte)31) ? [.. text.ToArray().Select(b => Math.Max(b, (byte)' '))] : text);
        }
    }

    // A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first. A plain number is harmless.
    private static bool LooksLikeFormula(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> trimmed = text.TrimStart(" \t\r\n"u8);
        return !trimmed.IsEmpty && "=+-@"u8.Contains(trimmed[0]) && !(Utf8Parser.TryParse(text, out double _, out int used) && used == text.Length);
    }

    private void CsvText(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> quote = text.ContainsAny(NeedsQuotes) ? "\""u8 : [];
        Cell(quote);
        buffer.Write(LooksLikeFormula(text) ? "'"u8 : []);
        for (int at; (at = text.IndexOf((byte)'"')) >= 0; text = text[(at + 1)..])
        {
            buffer.Write(text[..(at + 1)]);
            buffer.Write(quote);
        }

        buffer.Write(text);
        buffer.Write(quote);
    }

    private void Cell(ReadOnlySpan<byte> content)
    {
        Column current = columns[column++];
        if (format == OutputFormat.Csv)
        {
            Span<byte> target = buffer.GetSpan(content.Length + 1);
            int start = column > 1 ? 1 : 0;
            target[0] = (byte)',';
            content.CopyTo(target[start..]);
            buffer.Advance(start + content.Length);
        }
        else if (format == OutputFormat.Json)
        {
            buffer.Write(column > 1 ? ", \""u8 : "\""u8);
            buffer.Write(current.JsonKey);
            buffer.Write("\": "u8);
            buffer.Write(content);
        }
        else
        {
            int padding = Math.Max(0, Math.Max(current.Width, current.Name.Length) - Encoding.UTF8.GetCharCount(content));
            Spaces((column > 1 ? 2 : 0) + (current.IsText ? 0 : padding));
            buffer.Write(content);
            Spaces(current.IsText && column < columns.Length ? padding : 0);
        }
    }

    private void Spaces(int count)
    {
        buffer.GetSpan(count)[..count].Fill((byte)' ');
        buffer.Advance(count);
    }
}
