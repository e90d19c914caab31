using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Omega.Cli.Input;

/// <summary>Chooses a workbook's sheet, and copies it into text so that it is read by the same rules as CSV.</summary>
internal static class Workbook
{
    // Not inlined, so that only a run that reads a workbook loads the library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TableText ReadSheet(InputFile file, string? wanted, TableSchema schema, Terminal terminal)
    {
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            file.Stream.Position = 0;
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(file.Stream, new() { LeaveOpen = true });
            Sheet[] sheets = Sheets(reader, file.Stream, schema);
            Sheet sheet = wanted is null ? Fittest(sheets, file.Name, terminal) : Named(sheets, wanted, file.Name);
            string name = $"{file.Name}, sheet '{sheet.Name}'";
            TableHeader header = TableHeader.Accepted(sheet.Header, schema, name, "row");
            if (SheetXml.FirstUncomputedFormula(file.Stream, sheet.Name) is { } cell)
            {
                throw new InputException($"{name}, cell {cell}: the formula has no saved value; save it from a spreadsheet");
            }

            InputFile copy = new(name, Copy(reader, sheet, header));
            return new(copy, new(copy, "utf-8"), header, IsSheet: true);
        }
        catch (InvalidPasswordException)
        {
            throw new InputException($"{file.Name} needs a password; save it without one");
        }
        catch (Exception damage) when (damage is not (InputException or IOException or OutOfMemoryException))
        {
            // The library passes on whatever a damaged file made it run into.
            throw new InputException($"{file.Name} is damaged, or is an archive but no workbook; save it as CSV or .xlsx");
        }
    }

    private static Sheet[] Sheets(IExcelDataReader reader, Stream workbook, TableSchema schema)
    {
        List<Sheet> sheets = [];
        do
        {
            Sheet best = new(sheets.Count, reader.Name, IsHidden: reader.VisibleState is not (null or "visible"))
            {
                Widths = SheetCells.WidthsIfSparse(reader, workbook),
            };
            using IEnumerator<string[]> rows = SheetCells.Rows(reader, best.Widths).GetEnumerator();
            TableHeader? above = null;

            // The row after a header may be its second half.
            bool GoesOn() => best.Missing > 0 || best.Header == above;
            for (int row = 1; row <= TableHeader.LinesSearched && GoesOn() && rows.MoveNext(); row++)
            {
                TableHeader own = new(row, '\t', string.Empty, [.. rows.Current.Select(name => name.ReplaceLineEndings(" "))]);
                TableHeader? joined = above is null ? null : TwoRowHeader.Join(above, own, schema);
                int missing = schema.Missing((joined ?? own).Keys).Count;
                bool completesBest = joined is not null && best.Header == above && missing == best.Missing;
                if ((missing < best.Missing || completesBest) && rows.Current.Any(name => name.Length > 0))
                {
                    best = best with { Header = joined ?? own, Missing = missing };
                }

                above = own;
            }

            sheets.Add(best);
        }
        while (reader.NextResult());
        return [.. sheets];
    }

    private static Sheet Fittest(Sheet[] sheets, string file, Terminal terminal)
    {
        Sheet[] ranked = [.. sheets.OrderBy(sheet => sheet.Missing).ThenBy(sheet => sheet.IsHidden)];
        Sheet[] others = [.. ranked.Skip(1).Where(sheet => sheet.Header is not null && !sheet.IsHidden)];
        if (others.Length > 0 && ranked[0].Missing == 0)
        {
            terminal.Tell($"{file}: the sheet '{ranked[0].Name}' is read, and not {Listed(others)}; --sheet names another");
        }

        return ranked[0];
    }

    private static Sheet Named(Sheet[] sheets, string wanted, string file)
    {
        Sheet? named = Array.Find(sheets, sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        bool isNumber = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return named
            ?? (isNumber ? sheets.ElementAtOrDefault(number - 1) : null)
            ?? throw new InputException($"{file} has no sheet '{wanted}'; it has {Listed(sheets)}");
    }

    private static string Listed(Sheet[] sheets) => string.Join(", ", sheets.Select(sheet => $"'{sheet.Name}'"));

    // A record for each row, with a tab after each cell. An empty line stands for the header and each row above it.
    private static FileStream Copy(IExcelDataReader reader, Sheet sheet, TableHeader header)
    {
        reader.Reset();
        for (int skipped = 0; skipped < sheet.Index; skipped++)
        {
            reader.NextResult();
        }

        FileStream copy = InputFile.Temporary();
        using StreamWriter text = new(copy, leaveOpen: true);
        text.Write(new string('\n', header.Line));
        foreach (string[] row in SheetCells.Rows(reader, sheet.Widths).Skip(header.Line))
        {
            foreach (string cell in row)
            {
                bool needsQuotes = cell.AsSpan().ContainsAny("\"\t\r\n");
                text.Write(needsQuotes ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell);
                text.Write('\t');
            }

            text.Write("\"\"\n");
        }

        return copy;
    }

    /// <summary>A sheet, with the row that comes nearest to being the header, and the number of columns which that lacks.</summary>
    private sealed record Sheet(int Index, string Name, bool IsHidden, TableHeader? Header = null, int Missing = int.MaxValue)
    {
        public Dictionary<int, int>? Widths { get; init; }
    }
}
