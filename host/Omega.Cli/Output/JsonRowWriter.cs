using System.Buffers;
using System.Text.Json;

namespace Omega.Cli.Output;

/// <summary>Rows whose cells are JSON values.</summary>
internal abstract class JsonCellWriter : RowWriter
{
    public override void Number(double value)
    {
        if (double.IsInfinity(value))
        {
            Text(Infinity(value));
            return;
        }

        BeginCell();
        if (double.IsNaN(value))
        {
            Buffer.Write("null"u8);
        }
        else
        {
            Buffer.Advance(RoundTrip.Format(value, Buffer.GetSpan(NumberBytes)));
        }
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        bool plain = !text.ContainsAnyExceptInRange((byte)' ', (byte)'~') && !text.ContainsAny((byte)'"', (byte)'\\');
        BeginCell();
        Buffer.Write("\""u8);
        Buffer.Write(plain ? text : JsonEncodedText.Encode(text, Json.Encoder).EncodedUtf8Bytes);
        Buffer.Write("\""u8);
    }

    public override void Truth(bool value)
    {
        BeginCell();
        Buffer.Write(value ? "true"u8 : "false"u8);
    }

    protected abstract void BeginCell();
}

/// <summary>Rows as the objects of a JSON array.</summary>
internal sealed class JsonRowWriter(Column[] columns) : JsonCellWriter
{
    private int column;

    public override void Header(long rows = 0) => Buffer.Write("["u8);

    public override void Footer() => Buffer.Write("\n]\n"u8);

    public override void BeginRow(bool isFirst)
    {
        Buffer.Write(isFirst ? "\n  {"u8 : ",\n  {"u8);
        column = 0;
    }

    public override void EndRow() => Buffer.Write("}"u8);

    protected override void BeginCell()
    {
        Buffer.Write(column > 0 ? ", \""u8 : "\""u8);
        Buffer.Write(columns[column++].JsonKey);
        Buffer.Write("\": "u8);
    }
}

/// <summary>Rows on their way to a <see cref="WorkbookSink"/>: a JSON array a line, which unlike a workbook can be resumed.</summary>
internal sealed class SheetRowWriter(Column[] columns) : JsonCellWriter
{
    private bool rowHasCell;

    public override void Header(long rows = 0) => Names(columns);

    public override void EndRow()
    {
        Buffer.Write("]\n"u8);
        rowHasCell = false;
    }

    protected override void BeginCell()
    {
        Buffer.Write(rowHasCell ? ","u8 : "["u8);
        rowHasCell = true;
    }
}
