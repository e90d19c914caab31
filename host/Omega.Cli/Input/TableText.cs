using CsvHelper;

namespace Omega.Cli.Input;

/// <summary>A table as separated text, with its header found. A workbook's sheet is copied into this form.</summary>
/// <param name="Source">The open file that holds the text.</param>
/// <param name="File">The text.</param>
/// <param name="Header">Its header.</param>
/// <param name="IsSheet">Whether it is a sheet, whose rows count in place of lines.</param>
internal sealed record TableText(InputFile Source, TextFile File, TableHeader Header, bool IsSheet) : IDisposable
{
    /// <summary>Takes over the closing of <paramref name="file"/>.</summary>
    public static TableText Of(InputFile file, TableSource source, TableSchema schema, Terminal terminal)
    {
        TableText? table = null;
        try
        {
            source.RequireFit(file);
            return table = file.Kind switch
            {
                FileKind.Text => OfText(file, source.Encoding, schema, terminal),
                _ when file.Name.EndsWith(".npz", StringComparison.OrdinalIgnoreCase) =>
                    throw new InputException($"{file.Name} is an archive of arrays; save the cases alone, with np.save"),
                FileKind.Workbook => Workbook.ReadSheet(file, source.Sheet, schema, terminal),
                FileKind.Npy => throw new InputException($"{file.Name} is a NumPy array, which can hold only cases; save it as CSV"),
                _ => throw new InputException($"{file.Name} is compressed; unpack it first"),
            };
        }
        finally
        {
            if (table?.Source != file)
            {
                file.Dispose();
            }
        }
    }

    /// <summary>The rows below the header. Only one reader may be in use at a time.</summary>
    public CsvReader ReadRows(bool quotesSpanLines, Action<CsvMalformedRecord>? onMalformed)
    {
        bool aligned = Header.Separator == ' ';
        CsvReaderOptions options = new()
        {
            Separator = aligned ? '\t' : Header.Separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            AllowLineBreaksInQuotes = quotesSpanLines && !aligned,
            MaxRecordSize = 4 * LineLimit.MaxBytes,
            OnMalformedRecord = onMalformed,
        };
        return aligned ? CsvReader.Create(new AlignedColumns(File.Read(Header.Line), Header), options)
            : File.ReadUtf8(Header.Line) is { } bytes ? CsvReader.Create(bytes, options, leaveOpen: true)
            : CsvReader.Create(File.Read(Header.Line), options);
    }

    public void Dispose() => Source.Dispose();

    private static TableText OfText(InputFile file, string? encoding, TableSchema schema, Terminal terminal)
    {
        TextFile text = new(file, encoding);
        TableHeader header = TableHeader.Find(text, schema);
        if (text.IsEncodingGuessed)
        {
            string guess = text.Encoding.WebName;
            terminal.Tell($"{file.Name} is not UTF-8, so its text is read as {guess}; --encoding names another code page");
        }

        return new(file, text, header, IsSheet: false);
    }
}
