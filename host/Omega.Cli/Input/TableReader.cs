using System.Buffers;
using System.Text;
using CsvHelper;

namespace Omega.Cli.Input;

/// <summary>The rows of a table in a text file or a workbook, as a spreadsheet or a person wrote it.</summary>
internal sealed class TableReader : IDisposable
{
    // Empty rows, and rules drawn under a header, hold nothing else.
    private static readonly SearchValues<byte> Filler = SearchValues.Create(" \t,;|\"-=+:_\u001A"u8);

    private readonly TableText text;
    private readonly Terminal terminal;
    private readonly byte[] firstName;
    private readonly HashSet<int> unused;
    private CsvReader? csv;
    private bool quotesSpanLines = true;
    private int[] numericColumns = [];
    private string? firstCommentedRow;
    private SkippedRows? skipped;

    private TableReader(TableText text, Terminal terminal)
    {
        (this.text, this.terminal) = (text, terminal);
        firstName = Encoding.UTF8.GetBytes(Header.Names[0]);
        unused = [.. Enumerable.Range(0, Header.Names.Length).Where(column => string.IsNullOrWhiteSpace(Header.Names[column]))];
        Numbers = new(Header.Separator);
    }

    /// <summary>What a message calls the file, and its sheet if it has one.</summary>
    public string Name => text.File.Name;

    public TableHeader Header => text.Header;

    /// <summary>The number of cells in the current row.</summary>
    public int Width => Csv.FieldCount;

    public string HeaderPlace => PlaceOf(Header.Line);

    public CellNumbers Numbers { get; }

    /// <summary>The number of rows, known once <see cref="Survey"/> has run.</summary>
    public long Count { get; private set; }

    /// <summary>The file and line of the current row, to start a message with.</summary>
    public string Place => PlaceOf(Line);

    /// <summary>The current row's line in a text file, or its number in a sheet.</summary>
    public long Line => Header.Line + (text.IsSheet ? Csv.RowNumber : Csv.LineNumber);

    /// <summary>What is wrong with the shape of the current row, if anything.</summary>
    public string? RowProblem
    {
        get
        {
            for (int i = Header.Names.Length; i < Csv.FieldCount && !Csv.GetSpan(i).StartsWith("#"u8); i++)
            {
                if (!Csv.IsEmpty(i))
                {
                    return Invariant($"the row does not fit the header's {Header.Names.Length} columns")
                        + (Header.Separator == ',' ? " (a decimal comma needs quotes, or semicolons between the cells)" : string.Empty);
                }
            }

            return null;
        }
    }

    private CsvReader Csv => csv ?? throw new InvalidOperationException("The table has not been surveyed.");

    /// <summary>A cell of the current row in UTF-8; empty if the row ends before it.</summary>
    public ReadOnlySpan<byte> this[int column] => Csv.GetSpan(column);

    public static TableReader Open(TableSource source, TableSchema schema, Terminal terminal) =>
        Open(InputFile.Open(source.Path), source, schema, terminal);

    /// <summary>Reads a file that is already open, and takes over the closing of it.</summary>
    public static TableReader Open(InputFile file, TableSource source, TableSchema schema, Terminal terminal) =>
        new(TableText.Of(file, source, schema, terminal), terminal);

    public string PlaceOf(long line) => Invariant($"{Name}, {(text.IsSheet ? "row" : "line")} {line}");

    /// <summary>The one column with any of these keys, or −1.</summary>
    public int ColumnOf(params string[] keys) => Header.ColumnOf(keys, HeaderPlace);

    /// <summary>What identifies the table's content.</summary>
    public string Identity(Checksum checksum) => text.File.Identity(checksum);

    /// <inheritdoc cref="InputFile.RequireUnchanged"/>
    public void RequireUnchanged() => text.Source.RequireUnchanged();

    /// <summary>
    /// Reads the file once, to count its rows, to learn its decimal mark and to find its totals and notes, which are
    /// skipped aloud. Then it goes back to the first row.
    /// </summary>
    /// <param name="numeric">The columns that hold numbers.</param>
    /// <param name="look">Called at each row, at some of them twice.</param>
    /// <param name="words">The columns whose words are input, and not labels.</param>
    public void Survey(int[] numeric, Action? look = null, int[]? words = null)
    {
        SkippedRows found = new(this, numeric, words ?? []);
        bool swallowed = false;
        Predicate<int> hasValue = column => !this[column].IsEmpty;
        numericColumns = numeric;
        Rewind(record => swallowed |= record.Reason != CsvMalformedReason.StrayQuote && record.RawRecord.ContainsAny('\r', '\n'));
        try
        {
            for (Count = 0; !swallowed && Read(); Count++)
            {
                for (int i = 0; Count < CellNumbers.RowsSampled && i < numericColumns.Length; i++)
                {
                    Numbers.Observe(this[numericColumns[i]]);
                }

                _ = unused.Count > 0 ? unused.RemoveWhere(hasValue) : 0;
                look?.Invoke();
                found.Look();
            }
        }
        catch (CsvFormatException) when (quotesSpanLines)
        {
            swallowed = true;
        }

        // A quote that never closes would swallow the rows after it. Ending quotes at line ends confines the harm to its own row.
        if (swallowed && quotesSpanLines)
        {
            quotesSpanLines = false;
            Survey(numeric, look, words);
            return;
        }

        if (firstCommentedRow is not null)
        {
            terminal.Tell($"{firstCommentedRow}: this row is commented out; it and any like it are skipped");
        }

        foreach (string notice in found.Notices)
        {
            terminal.Tell(notice);
        }

        (skipped, Count) = (found.Count > 0 ? found : null, Count - found.Count);
        Rewind();
    }

    /// <summary>Counts totals and notes as rows again, as a sweep did that was begun in format 1. Call it before reading.</summary>
    public void KeepSkippedRows() => (skipped, Count) = (null, Count + (skipped?.Count ?? 0));

    /// <summary>Goes back to before the first row.</summary>
    public void Rewind() => Rewind(onMalformed: null);

    /// <summary>Moves to the next row, past comments, empty rows, repeats of the header, totals and notes.</summary>
    public bool Read()
    {
        while (Csv.Read())
        {
            ReadOnlySpan<byte> raw = Csv.RawRecord;
            if (raw.ContainsAnyExcept(Filler) && !IsComment(raw) && !(this[0].SequenceEqual(firstName) && IsHeader())
                && skipped?.Holds(Line) is not true)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False for the column without a name or a value that a trailing separator makes.</summary>
    public bool IsInUse(int column) => !unused.Contains(column);

    public string NameOf(int column) =>
        string.IsNullOrWhiteSpace(Header.Names[column]) ? Invariant($"column_{column + 1}") : Header.Names[column].Trim();

    public string Text(int column) => column < 0 ? string.Empty : Encoding.UTF8.GetString(this[column]).Trim();

    public void Dispose()
    {
        csv?.Dispose();
        text.Dispose();
    }

    private bool IsHeader() => Header.Names.Select((name, i) => Text(i) == name.Trim()).All(same => same);

    // A full row is data if its first cell is a label such as #12, an error such as #N/A, or a quoted text. Else it was commented out.
    private bool IsComment(ReadOnlySpan<byte> raw)
    {
        if (raw[0] > '/' || raw.TrimStart(" \t\""u8) is not ([(byte)'#', ..] or [(byte)'/', (byte)'/', ..]))
        {
            return false;
        }

        if (Csv.FieldCount < Header.Names.Length || numericColumns.All(column => column == 0 || this[column].IsEmpty))
        {
            return true;
        }

        string first = Text(0);
        bool isData = numericColumns.Contains(0)
            ? first is "#N/A" or [.., '!' or '?']
            : raw.TrimStart(" \t"u8).StartsWith("\""u8) || first is ['#', >= '0' and <= '9', ..];
        if (!isData && numericColumns.Any(column => column > 0 && Numbers.TryRead(this[column], string.Empty, out _) is null))
        {
            firstCommentedRow ??= Place;
        }

        return !isData;
    }

    private void Rewind(Action<CsvMalformedRecord>? onMalformed)
    {
        csv?.Dispose();
        csv = text.ReadRows(quotesSpanLines, onMalformed);
    }
}
