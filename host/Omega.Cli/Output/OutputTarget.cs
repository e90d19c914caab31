using System.Text;

namespace Omega.Cli.Output;

/// <summary>A file, or standard output if <paramref name="Path"/> is null, and the form to write there.</summary>
internal sealed record OutputTarget(string? Path, OutputFormat Format)
{
    /// <summary>What a message calls it.</summary>
    public string Name => Path ?? "standard output";

    /// <summary>Refuses, before the work, a table that the format cannot hold.</summary>
    public void RequireRoom(long rows, int columns = 1)
    {
        if (Format == OutputFormat.Xlsx && (rows > WorkbookSink.MaxRows || columns > WorkbookSink.MaxColumns))
        {
            string excess = rows > WorkbookSink.MaxRows
                ? Invariant($"{WorkbookSink.MaxRows} rows, and there are {rows}")
                : Invariant($"{WorkbookSink.MaxColumns} columns, and there are {columns}");
            throw new InputException($"'{Name}' cannot be a workbook: a sheet holds {excess}; use .csv");
        }
    }

    public void Write(Report report, Terminal terminal, Func<RunRecord> record)
    {
        if (Format is OutputFormat.Table or OutputFormat.Json)
        {
            Write(report.Render(Format), terminal, record);
        }
        else
        {
            Write(Report.Tabulate([report]), terminal, record);
        }
    }

    public void Write(ResultTable table, Terminal terminal, Func<RunRecord> record)
    {
        RequireRoom(table.Rows.Count, table.Columns.Count);
        Write(table.Columns, table.Rows, terminal, record);
    }

    /// <summary>Writes each row as it is computed. The record is asked for after the last.</summary>
    public void Write(IReadOnlyList<Column> columns, IEnumerable<object?[]> rows, Terminal terminal, Func<RunRecord> record) =>
        Write(stream => RowStream.Write(stream, Name, Format, columns, rows), terminal, record);

    /// <summary>Writes text that is already in this target's format.</summary>
    public void Write(string text, Terminal terminal, Func<RunRecord> record) =>
        Write(stream => new Sink(stream, Name).Write(Encoding.UTF8.GetBytes(text)), terminal, record);

    private void Write(Action<Stream> write, Terminal terminal, Func<RunRecord> record)
    {
        if (Path is null)
        {
            write(terminal.Output);
        }
        else
        {
            OutputFile.Write(Path, write, record);
        }
    }
}
