using System.Text;
using System.Text.RegularExpressions;
using csFastFloat;

namespace Omega.Cli.Input;

/// <summary>
/// Reads a file's numbers with either decimal mark. Only 1,234 and 1.234 are in doubt, since the mark may set off thousands;
/// the file's other numbers settle which it is.
/// </summary>
internal sealed partial class CellNumbers(char separator)
{
    public const int RowsSampled = 1000;

    private bool sawPoint;
    private bool sawComma;

    // Spreadsheets write semicolons where the decimal mark is a comma.
    private bool UsesCommas => !sawPoint && (sawComma || separator == ';');

    /// <summary>As much of a cell as a message quotes.</summary>
    public static string Shortened(string text) =>
        text.Length <= 40 ? text : text[..(char.IsHighSurrogate(text[39]) ? 39 : 40)] + "...";

    /// <summary>Notes which decimal mark a cell proves.</summary>
    public void Observe(ReadOnlySpan<byte> cell)
    {
        if (cell.ContainsAny((byte)'.', (byte)',') && !MayBeThousands(cell) && (cell.Count((byte)'.') + cell.Count((byte)',')) == 1)
        {
            sawPoint |= cell.Contains((byte)'.');
            sawComma |= cell.Contains((byte)',');
        }
    }

    /// <summary>Returns what is wrong with the cell, or null.</summary>
    public string? TryRead(ReadOnlySpan<byte> cell, string column, out double value)
    {
        if (TryReadPlain(cell, out value))
        {
            return null;
        }

        string text = Encoding.UTF8.GetString(cell).Trim();
        value = double.NaN;
        if (text.Length == 0)
        {
            return $"{column} is empty";
        }

        if (WithPoint(text, column, out string plain) is { } doubt)
        {
            return doubt;
        }

        bool parsed = Numbers.TryParse(plain, out double number);
        value = parsed ? number : double.NaN;
        return parsed ? null : $"{column} '{Shortened(text)}' is not a number";
    }

    /// <summary>
    /// Rewrites a cell, which may go on with a unit, with decimal points. Returns why that cannot be done, or null.
    /// </summary>
    public string? WithPoint(string text, string column, out string plain)
    {
        plain = Numbers.Plain(text).TrimStart('\'');
        if (Grouped().Match(plain) is { Success: true } grouped)
        {
            // 1 234,5 and 1.234,5 and 1,234.5 can each be read in only one way.
            plain = plain.Replace(grouped.Groups["mark"].Value, string.Empty, StringComparison.Ordinal);
        }
        else if (MayBeThousands(Encoding.UTF8.GetBytes(plain)))
        {
            bool comma = plain.Contains(',', StringComparison.Ordinal);
            if (comma != UsesCommas)
            {
                string doubt = $"its {(comma ? "comma" : "point")} may set off thousands or decimals";
                return $"{column} '{text}' is ambiguous: {doubt}; write it without a thousands mark";
            }
        }

        plain = plain.Replace(',', '.');
        return null;
    }

    // The quick way, for digits with the file's own decimal mark.
    private bool TryReadPlain(ReadOnlySpan<byte> cell, out double value)
    {
        value = double.NaN;
        return cell is [.., >= (byte)'0' and <= (byte)'9']
            && FastDoubleParser.TryParseDouble(cell, out int used, out value, decimal_separator: (byte)(UsesCommas ? ',' : '.'))
            && used == cell.Length;
    }

    // One to three digits that do not start with 0, a mark, and exactly three digits.
    private static bool MayBeThousands(ReadOnlySpan<byte> cell)
    {
        cell = cell.TrimStart("+- "u8);
        int mark = cell.IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        if (mark is < 1 or > 3 || cell[0] == '0' || cell[mark] is not ((byte)'.' or (byte)','))
        {
            return false;
        }

        int end = cell[(mark + 1)..].IndexOfAnyExceptInRange((byte)'0', (byte)'9');
        return end < 0 ? cell.Length == mark + 4 : end == 3 && cell[mark + 4] is not ((byte)'e' or (byte)'E');
    }

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}(?:(?<mark>[ '\u00A0\u202F\u2009])\d{3}(?!\d)|(?<mark>[.,])\d{3}(?=[.,]\d))")]
    private static partial Regex Grouped();
}
