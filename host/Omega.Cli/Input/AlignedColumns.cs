using System.Text.RegularExpressions;

namespace Omega.Cli.Input;

/// <summary>Presents columns that are set apart by spaces as tab-separated text, line for line.</summary>
internal sealed partial class AlignedColumns(TextReader source, TableHeader header) : TextReader
{
    private readonly Match[] headings = Split(header.Text, wide: true) is var wide && wide.Length == header.Names.Length
        ? wide
        : Split(header.Text, wide: false);
    private string pending = string.Empty;
    private int position;

    /// <summary>The cells of a line; with <paramref name="wide"/>, only two spaces or a tab end a cell.</summary>
    public static Match[] Split(string line, bool wide) => [.. (wide ? WideCell() : Word()).Matches(line).AsEnumerable()];

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (position == pending.Length)
        {
            (pending, position) = (source.ReadLine() is { } line ? Tabbed(line) + "\n" : string.Empty, 0);
        }

        int length = Math.Min(buffer.Length, pending.Length - position);
        pending.AsSpan(position, length).CopyTo(buffer);
        position += length;
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex("\"[^\"]*\"|\\S+(?: \\S+)*")]
    private static partial Regex WideCell();

    private static bool Overlap(Match a, Match b) => a.Index < b.Index + b.Length && b.Index < a.Index + a.Length;

    private string Tabbed(string line)
    {
        if (line.TrimStart().StartsWith('#'))
        {
            return string.Empty;
        }

        int comment = line.IndexOf(" # ", StringComparison.Ordinal);
        line = comment < 0 ? line : line[..comment];
        Match[] cells = Split(line, wide: true), words = Split(line, wide: false);
        IEnumerable<string> values = cells.Length == headings.Length ? cells.Select(cell => cell.Value)
            : ByPosition(cells) is { } placed && (words.Length != headings.Length || cells.Length > 1) ? placed
            : words.Length == headings.Length ? words.Select(word => word.Value)

            // One cell too many makes the reader report the row, instead of a guess at where its values belong.
            : Enumerable.Repeat(string.Empty, headings.Length).Append(line.Replace('\t', ' ').Trim());
        return string.Join('\t', values);
    }

    // With empty cells, each value must lie under exactly one heading.
    private string[]? ByPosition(Match[] cells)
    {
        string[] values = [.. headings.Select(_ => string.Empty)];
        foreach (Match cell in cells)
        {
            int column = Array.FindIndex(headings, heading => Overlap(heading, cell));
            if (column < 0 || values[column].Length > 0 || column != Array.FindLastIndex(headings, heading => Overlap(heading, cell)))
            {
                return null;
            }

            values[column] = cell.Value;
        }

        return values;
    }
}
