using System.Globalization;
using System.Text;

namespace Omega.Cli.Output;

/// <summary>A table small enough to hold whole. A cell is a number, a text, a truth value or null.</summary>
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
        bool truth => truth ? "true" : "false",
        double number => number.ToString(column.TableFormat, CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    public void Add(params object?[] cells) => rows.Add(cells);

    /// <summary>The table in a format that is text.</summary>
    public string Render(OutputFormat format)
    {
        using MemoryStream bytes = new();
        RowStream.Write(bytes, "the table", format, columns, rows);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
