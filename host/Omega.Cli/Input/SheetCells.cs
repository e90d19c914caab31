using System.Globalization;
using ExcelDataReader;

namespace Omega.Cli.Input;

/// <summary>A sheet's cells as text: their values, and not the rounded form that a spreadsheet shows.</summary>
internal static class SheetCells
{
    /// <summary>Every row of the reader's current sheet. A cell that is merged down over several rows gives each its value.</summary>
    public static IEnumerable<string[]> Rows(IExcelDataReader reader)
    {
        ILookup<int, CellRange> mergedFrom = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        int[] mergedUntil = new int[reader.FieldCount];
        string[] above = [];
        for (int row = 0; reader.Read(); row++)
        {
            string[] cells = new string[reader.FieldCount];
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = row > 0 && row <= mergedUntil[column] ? above[column] : Text(reader, column);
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
