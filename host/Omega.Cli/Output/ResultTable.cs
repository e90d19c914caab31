using System.Globalization;
using System.Text;

namespace Omega.Cli.Output;

/// <summary>A table small enough to hold whole. A cell is a number, a text or null.</summary>
internal sealed class ResultTable(params Column[] columns)
{
    private readonly List<object?[]> rows = [];

    public IReadOnlyList<Column> Columns => columns;

    public IReadOnlyList<object?[]> Rows => rows;

    /// <summary>A cell as a person reads it.</summary>
    public static string Display(object? cell, Column column) => cell switch
    {
        null or double.NaN => string.Empty,
        double.PositiveInfinity => "inf",
        double number => number.ToString(column.TableFormat, CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    public void Add(params object?[] cells) => rows.Add(cells);

    public string Render(OutputFormat format)
    {
        RowWriter writer = new(format, format != OutputFormat.Table ? columns : [.. columns.Select(FitWidth)]);
        writer.Header();
        for (int i = 0; i < rows.Count; i++)
        {
            writer.BeginRow(i == 0);
            foreach (object? cell in rows[i])
            {
                if (cell is string text)
                {
                    writer.Text(text);
                }
                else
                {
                    writer.Number(cell is null ? double.NaN : Convert.ToDouble(cell, CultureInfo.InvariantCulture));
                }
            }

            writer.EndRow();
        }

        writer.Footer();
        return Encoding.UTF8.GetString(writer.Written);
    }

    private Column FitWidth(Column column, int index) =>
        column with { Width = rows.Select(row => Display(row[index], column).Length).DefaultIfEmpty().Max() };
}
