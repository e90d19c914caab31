namespace Omega.Cli.Output;

/// <summary>Writes rows as they come, in memory that does not grow with their number.</summary>
internal static class RowStream
{
    private const int RowsFitted = 10_000;
    private const int BlockBytes = 1 << 16;

    /// <summary>
    /// A cell is a number, a text, a truth value or null. A failure to write is reported under <paramref name="name"/>.
    /// </summary>
    public static void Write(
        Stream stream, string name, OutputFormat format, IReadOnlyList<Column> columns, IEnumerable<object?[]> rows)
    {
        // A table for people takes its widths from its first rows.
        using IEnumerator<object?[]> rest = rows.GetEnumerator();
        List<object?[]> first = [];
        while (format == OutputFormat.Table && first.Count < RowsFitted && rest.MoveNext())
        {
            first.Add([.. rest.Current]);
        }

        Sink sink = Sink.For(format, stream, name);
        RowWriter writer = RowWriter.Create(format, [.. columns.Select((column, index) => Fitted(column, index, first))]);
        writer.Header();
        for (int row = 0; row < first.Count || rest.MoveNext(); row++)
        {
            writer.BeginRow(isFirst: row == 0);
            foreach (object? cell in row < first.Count ? first[row] : rest.Current)
            {
                writer.Cell(cell);
            }

            writer.EndRow();
            if (writer.Written.Length > BlockBytes)
            {
                sink.Write(writer.Written);
                writer.Clear();
            }
        }

        writer.Footer();
        sink.Write(writer.Written);
        sink.Finish();
    }

    private static Column Fitted(Column column, int index, List<object?[]> rows)
    {
        int width = 0;
        foreach (object?[] row in rows)
        {
            width = Math.Max(width, ResultTable.Display(row[index], column).Length);
        }

        return column with { Width = width };
    }
}
