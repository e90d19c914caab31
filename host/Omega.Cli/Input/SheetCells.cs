using System.Globalization;
using ExcelDataReader;

namespace Omega.Cli.Input;

/// <summary>A sheet's cells as text: their values, and not the rounded form that a spreadsheet shows.</summary>
internal static class SheetCells
{
    // A sheet with more cells than this is looked at first: one formatted cell in a far corner gives it billions.
    private const long ManyCells = 20_000_000;
    private const int OrdinaryWidth = 256;

    /// <summary>The widths of the rows that hold values, if the reader's current sheet is vast and nearly empty.</summary>
    public static Dictionary<int, int>? WidthsIfSparse(IExcelDataReader reader, Stream workbook)
    {
        long cells = (long)reader.FieldCount * reader.RowCount;
        Dictionary<int, int>? widths = cells > ManyCells ? SheetXml.RowWidths(workbook, reader.Name) : null;
        return 16 * widths?.Values.Sum(width => (long)width) < cells ? widths : null;
    }

    /// <summary>Every row of the reader's current sheet. A cell that is merged down over several rows gives each its value.</summary>
    /// <param name="reader">The workbook, before the sheet's first row.</param>
    /// <param name="widths">From <see cref="WidthsIfSparse"/>.</param>
    public static IEnumerable<string[]> Rows(IExcelDataReader reader, Dictionary<int, int>? widths)
    {
        ILookup<int, CellRange> mergedFrom = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        int[] mergedUntil = new int[reader.FieldCount];
        string[] above = [];
        int lastRow = widths?.Keys.DefaultIfEmpty(-1).Max() ?? int.MaxValue;
        int usualWidth = widths?.Values.Where(width => width <= OrdinaryWidth).DefaultIfEmpty().Max() ?? reader.FieldCount;
        for (int row = 0; row <= lastRow && reader.Read(); row++)
        {
            int width = Math.Max(usualWidth, widths?.GetValueOrDefault(row) ?? 0);
            string[] cells = new string[Math.Min(width, reader.FieldCount)];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = column < above.Length && row <= mergedUntil[column] ? above[column] : Text(reader, column);
            }

            foreach (CellRange range in mergedFrom[row].Where(range => range.FromColumn < cells.Length))
            {
                mergedUntil[range.FromColumn] = range.ToRow;
            }

            yield return above = cells;
        }
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? ErrorText(error) : string.Empty,
        bool truth => truth ? "TRUE" : "FALSE",
        DateTime { TimeOfDay.Ticks: 0 } day => Invariant($"{day:yyyy-MM-dd}"),
        DateTime moment => Invariant($"{moment:yyyy-MM-dd HH:mm:ss}"),
        object value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    private static string ErrorText(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
