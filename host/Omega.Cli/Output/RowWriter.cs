using System.Buffers;
using System.Globalization;
using System.Text;

namespace Omega.Cli.Output;

/// <summary>Formats rows, a cell at a time, into a buffer that it reuses.</summary>
internal abstract class RowWriter
{
    /// <summary>Room enough for any number.</summary>
    protected const int NumberBytes = 32;

    public ReadOnlySpan<byte> Written => Buffer.WrittenSpan;

    protected ArrayBufferWriter<byte> Buffer { get; } = new();

    public static RowWriter Create(OutputFormat format, Column[] columns) => format switch
    {
        OutputFormat.Table => new AlignedWriter(columns),
        OutputFormat.Csv => new DelimitedWriter(columns, (byte)','),
        OutputFormat.Tsv => new DelimitedWriter(columns, (byte)'\t'),
        OutputFormat.Json => new JsonRowWriter(columns),
        OutputFormat.Xlsx => new SheetRowWriter(columns),
        _ => new NpyWriter(columns),
    };

    public void Clear() => Buffer.ResetWrittenCount();

    /// <summary>Only a NumPy array needs to be told how many rows will follow.</summary>
    public abstract void Header(long rows = 0);

    public virtual void Footer()
    {
    }

    public virtual void BeginRow(bool isFirst)
    {
    }

    public abstract void EndRow();

    /// <summary>NaN leaves the cell empty. Only a table for people rounds.</summary>
    public abstract void Number(double value);

    /// <summary>A text in UTF-8.</summary>
    public abstract void Text(ReadOnlySpan<byte> text);

    public virtual void Truth(bool value) => Text(value ? "true"u8 : "false"u8);

    public void Text(string text)
    {
        Span<byte> bytes = text.Length <= 16 ? stackalloc byte[48] : new byte[3 * text.Length];
        Text(bytes[..Encoding.UTF8.GetBytes(text, bytes)]);
    }

    /// <summary>A number, a text, a truth value or null.</summary>
    public void Cell(object? cell)
    {
        switch (cell)
        {
            case string text:
                Text(text);
                break;
            case bool truth:
                Truth(truth);
                break;
            default:
                Number(cell is null ? double.NaN : Convert.ToDouble(cell, CultureInfo.InvariantCulture));
                break;
        }
    }

    protected static ReadOnlySpan<byte> Infinity(double value) => value > 0 ? "inf"u8 : "-inf"u8;

    /// <summary>A row of the columns' names.</summary>
    protected void Names(Column[] columns)
    {
        BeginRow(isFirst: true);
        foreach (Column column in columns)
        {
            Text(column.Name);
        }

        EndRow();
    }
}
