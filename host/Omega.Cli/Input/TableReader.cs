using System.Buffers;
using System.Text;
using CsvHelper;

namespace Omega.Cli.Input;

/// <summary>The rows of a table in a text file, as a spreadsheet or a person wrote it. Every file that the tool reads comes through here.</summary>
internal sealed class TableReader : IDisposable
{
    // Empty rows, and rules drawn under a header, hold nothing else.
    private static readonly SearchValues<byte> Filler = SearchValues.Create(" \t,;|\"-=+:_\u001A"u8);

    private readonly TextFile file;
    private readonly Terminal terminal;
    private readonly byte[] firstName;
    private readonly HashSet<int> unused;
    private CsvReader? csv;
    private bool quotesSpanLines = true;
    private int[] numericColumns = [];
    private string? firstCommentedRow;

    private TableReader(TextFile file, TableSchema schema, Terminal terminal)
    {
        (this.file, this.terminal) = (file, terminal);
        Header = TableHeader.Find(file, schema);
        firstName = Encoding.UTF8.GetBytes(Header.Names[0]);
        unused = [.. Enumerable.Range(0, Header.Names.Length).Where(column => string.IsNullOrWhiteSpace(Header.Names[column]))];
        Numbers = new(Header.Separator);
    }

    public TableHeader Header { get; }

    public CellNumbers Numbers { get; }

    /// <summary>The number of rows, known once <see cref="Survey"/> has run.</summary>
    public long Count { get; private set; }

    /// <summary>The file and line of the current row, to start a message with.</summary>
    public string Place => Invariant($"{file.Name}, line {Header.Line + Csv.LineNumber}");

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

    public static TableReader Open(string path, string? encoding, TableSchema schema, Terminal terminal)
    {
        TextFile file = TextFile.Open(path, encoding);
        try
        {
            TableReader table = new(file, schema, terminal);
            if (file.IsEncodingGuessed)
            {
                terminal.Tell($"{file.Name} is not UTF-8, so its text is read as {file.Encoding.WebName}; --encoding names another code page");
            }

            return table;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>The one column with any of these keys, or −1.</summary>
    public int ColumnOf(params string[] keys)
    {
        int first = Array.FindIndex(Header.Keys, keys.Contains), last = Array.FindLastIndex(Header.Keys, keys.Contains);
        return first == last
            ? first
            : throw new InputException(Invariant($"{file.Name}, line {Header.Line}: the columns '{Header.Names[first]}' and '{Header.Names[last]}' give the same quantity; remove one"));
    }

    /// <summary>What identifies the table's content.</summary>
    public string Identity() => $"sha256 {file.Sha256()} as {file.Encoding.WebName}";

    /// <summary>Reads the file once, to count its rows and to learn its decimal mark, and goes back to the first row.</summary>
    public void Survey(int[] numeric)
    {
        bool swallowed = false;
        Predicate<int> hasValue = column => !this[column].IsEmpty;
        numericColumns = numeric;
        Rewind(record => swallowed |= record.Reason != CsvMalformedReason.StrayQuote && record.RawRecord.AsSpan().ContainsAny('\r', '\n'));
        try
        {
            for (Count = 0; !swallowed && Read(); Count++)
            {
                for (int i = 0; Count < CellNumbers.RowsSampled && i < numericColumns.Length; i++)
                {
                    Numbers.Observe(this[numericColumns[i]]);
                }

                _ = unused.Count > 0 ? unused.RemoveWhere(hasValue) : 0;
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
            Survey(numeric);
            return;
        }

        if (firstCommentedRow is not null)
        {
            terminal.Tell($"{firstCommentedRow}: this row is commented out; it and any like it are skipped");
        }

        Rewind();
    }

    /// <summary>Moves to the next row, past comments, empty rows and repeats of the header.</summary>
    public bool Read()
    {
        while (Csv.Read())
        {
            ReadOnlySpan<byte> raw = Csv.RawRecord;
            if (raw.ContainsAnyExcept(Filler) && !IsComment(raw) && !(this[0].SequenceEqual(firstName) && IsHeader()))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False for the column without a name or a value that a trailing separator makes.</summary>
    public bool IsInUse(int column) => !unused.Contains(column);

    public string NameOf(int column) => string.IsNullOrWhiteSpace(Header.Names[column]) ? Invariant($"column_{column + 1}") : Header.Names[column].Trim();

    public string Text(int column) => column < 0 ? string.Empty : Encoding.UTF8.GetString(this[column]).Trim();

    public void Dispose()
    {
        csv?.Dispose();
        file.Dispose();
    }

    private bool IsHeader() => Header.Names.Select((name, i) => Text(i) == name.Trim()).All(same => same);

    // A full row is data if its first cell is a label such as #12, an error such as #N/A, or a quoted text. Else it was commented out.
    private bool IsComment(ReadOnlySpan<byte> raw)
    {
        ReadOnlySpan<byte> text = raw.TrimStart(" \t\""u8);
        if (!text.StartsWith("#"u8) && !text.StartsWith("//"u8))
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

    private void Rewind(Action<CsvMalformedRecord>? onMalformed = null)
    {
        csv?.Dispose();
        StreamReader text = file.Read();
        for (int i = 0; i < Header.Line; i++)
        {
            text.ReadLine();
        }

        bool aligned = Header.Separator == ' ';
        csv = CsvReader.Create(aligned ? new AlignedColumns(text, Header) : text, new()
        {
            Separator = aligned ? '\t' : Header.Separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            AllowLineBreaksInQuotes = quotesSpanLines && !aligned,
            MaxRecordSize = 4 * TextFile.MaxLineBytes,
            OnMalformedRecord = onMalformed,
        });
    }
}
