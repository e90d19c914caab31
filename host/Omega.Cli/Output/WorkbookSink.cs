using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace Omega.Cli.Output;

/// <summary>
/// Turns the lines of a <see cref="SheetRowWriter"/> into a workbook of one sheet. Text stays text, never a formula.
/// </summary>
internal sealed partial class WorkbookSink : Sink
{
    /// <summary>A sheet's rows, less the header.</summary>
    public const int MaxRows = (1 << 20) - 1;

    public const int MaxColumns = 1 << 14;
    private const int MaxCellLength = short.MaxValue;

    private readonly string name;
    private readonly Spreadsheet workbook;
    private readonly List<DataCell> cells = [];

    private WorkbookSink(Stream stream, string name)
        : base(stream, name)
    {
        this.name = name;
        SpreadCheetahOptions options = new()
        {
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
            DocumentProperties = null,
        };
        workbook = Spreadsheet.CreateNewAsync(stream, options).AsTask().GetAwaiter().GetResult();
        WorksheetOptions sheet = new() { FrozenRows = 1, DefaultColumnWidth = 16 };
        Wait(() => workbook.StartWorksheetAsync("results", sheet));
    }

    // Not inlined, so that only a run that writes a workbook loads the library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Sink Create(Stream stream, string name) => new WorkbookSink(stream, name);

    /// <summary>Makes a workbook of lines that were stored.</summary>
    public static void Convert(Stream lines, Stream target, string name)
    {
        Sink sink = Create(target, name);
        using StreamReader reader = new(lines, Encoding.UTF8, bufferSize: 1 << 16, leaveOpen: true);
        while (reader.ReadLine() is { } line)
        {
            sink.Write(Encoding.UTF8.GetBytes(line));
        }

        sink.Finish();
    }

    public override void Write(ReadOnlySpan<byte> bytes)
    {
        Func<ValueTask> addRow = () => workbook.AddRowAsync(cells);
        Utf8JsonReader json = new(bytes, new JsonReaderOptions { AllowMultipleValues = true });
        while (!bytes.IsEmpty && json.Read())
        {
            if (json.TokenType == JsonTokenType.StartArray)
            {
                cells.Clear();
            }
            else if (json.TokenType == JsonTokenType.EndArray)
            {
                Wait(addRow);
            }
            else
            {
                cells.Add(CellAt(ref json));
            }
        }
    }

    public override void Finish()
    {
        Wait(() => workbook.FinishAsync());
        Wait(workbook.DisposeAsync);
    }

    // What XML cannot hold goes into a workbook as _xHHHH_, and so does the start of a text that already looks like that.
    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsEscape();

    private DataCell CellAt(ref Utf8JsonReader json) => json.TokenType switch
    {
        JsonTokenType.Number => new(json.GetDouble()),
        JsonTokenType.True or JsonTokenType.False => new(json.GetBoolean()),
        _ => json.GetString() is { Length: > 0 } text ? new(Fitting(text)) : default,
    };

    private string Fitting(string text) => text.Length <= MaxCellLength
        ? NeedsEscape().Replace(text, letter => Invariant($"_x{(int)letter.Value[0]:X4}_"))
        : throw new IOException(Invariant(
            $"cannot write '{name}': a cell in row {workbook.NextRowNumber} has over {MaxCellLength} characters; use .csv"));

    private void Wait(Func<ValueTask> step)
    {
        try
        {
            step().AsTask().GetAwaiter().GetResult();
        }
        catch (Exception failure) when (IsWriteFailure(failure))
        {
            throw Named(failure);
        }
    }
}
