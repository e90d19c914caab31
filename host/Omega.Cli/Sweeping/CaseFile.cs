using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>A list of cases in a text file or a workbook.</summary>
internal sealed class CaseFile : ICaseSource
{
    /// <summary>The keys of a case's columns, in the order of <see cref="CaseParameter"/>.</summary>
    public static readonly string[] Parameters = ["alpha", "beta", "lambda0", "lambda"];

    private static readonly string[] InverseKeys = ["1/lambda0", "invlambda0", "lambda0inv"];

    private static readonly TableSchema Schema = new(
        "alpha, beta, lambda0 (or 1/lambda0) and lambda",
        keys => [.. Parameters.Where(name => !keys.Contains(name) && !(name == "lambda0" && keys.Any(InverseKeys.Contains)))]);

    private readonly TableReader table;
    private readonly CaseColumns columns;
    private bool hasInterfaceCrack;

    private CaseFile(TableReader table)
    {
        this.table = table;
        columns = new(
            table.ColumnOf("alpha"),
            table.ColumnOf("beta"),
            table.ColumnOf("lambda0"),
            table.ColumnOf(InverseKeys),
            table.ColumnOf("lambda"));
        int[] others = [.. Enumerable.Range(0, table.Header.Names.Length).Except(columns.Numeric)];
        int[] longest = new int[table.Header.Names.Length];
        table.Survey(columns.Numeric, () =>
        {
            hasInterfaceCrack = hasInterfaceCrack || IsZero(table[columns.Lambda]);
            foreach (int column in others)
            {
                longest[column] = Math.Max(longest[column], table[column].Length);
            }
        });
        columns = columns with { Carried = [.. others.Where(table.IsInUse)] };
        Column Described(int column) => Column.Text(table.NameOf(column)) with { NpyType = NpyWriter.TextOf(longest[column]) };
        Carried = Array.ConvertAll(columns.Carried, Described);
    }

    public long Count => table.Count;

    public IReadOnlyList<Column> Carried { get; }

    /// <summary>Opens a list of cases of any kind, a NumPy array too.</summary>
    public static ICaseSource Open(TableSource source, Terminal terminal)
    {
        InputFile file = InputFile.Open(source.Path);
        IDisposable opened = file;
        try
        {
            source.RequireFit(file);
            if (file.Kind == FileKind.Npy)
            {
                return new NpyCases(file, terminal);
            }

            TableReader table = TableReader.Open(file, source, Schema, terminal);
            opened = table;
            return new CaseFile(table);
        }
        catch
        {
            opened.Dispose();
            throw;
        }
    }

    public bool HasInterfaceCrack() => hasInterfaceCrack;

    public string Identity(Checksum checksum) => table.Identity(checksum);

    public void RequireUnchanged() => table.RequireUnchanged();

    public void CountTotalsAsCases() => table.KeepSkippedRows();

    public void Skip(long count)
    {
        for (long i = 0; i < count; i++)
        {
            TableBlock.Advance(table);
        }
    }

    public CaseBlock CreateBlock() => new TableBlock(table, columns);

    public void Dispose() => table.Dispose();

    // Nearly every cell shows within its first digits that it is not zero, and need not be parsed.
    private bool IsZero(ReadOnlySpan<byte> cell)
    {
        int first = 0;
        while (first < cell.Length && cell[first] is (byte)'0' or (byte)'.' or (byte)',')
        {
            first++;
        }

        return cell[first..] is not [>= (byte)'1' and <= (byte)'9', ..]
            && table.Numbers.TryRead(cell, string.Empty, out double value) is null
            && value == 0;
    }
}

/// <summary>Where a table has each parameter. Of λ0 and its inverse, one may be −1.</summary>
internal sealed record CaseColumns(int Alpha, int Beta, int Lambda0, int Inverse, int Lambda)
{
    public int[] Numeric => Array.FindAll([Alpha, Beta, Lambda0, Inverse, Lambda], column => column >= 0);

    public int[] Carried { get; init; } = [];
}
