using Omega.Cli.Input;
using Omega.Gpu.Elasticity;

namespace Omega.Cli.Sweeping;

/// <summary>A list of cases in a user's file. A row that cannot be read becomes a case with a problem.</summary>
internal sealed class CaseFile : ICaseSource
{
    private static readonly string[] InverseKeys = ["1/lambda0", "invlambda0", "lambda0inv"];

    private static readonly TableSchema Schema = new(
        "alpha, beta, lambda0 (or 1/lambda0) and lambda",
        keys => [.. new[] { "alpha", "beta", "lambda0", "lambda" }.Where(name => !keys.Contains(name) && !(name == "lambda0" && keys.Any(InverseKeys.Contains)))]);

    private readonly TableReader table;
    private readonly int alpha;
    private readonly int beta;
    private readonly int lambda0;
    private readonly int inverse;
    private readonly int lambda;
    private readonly int[] extras;

    private CaseFile(TableReader table)
    {
        this.table = table;
        (alpha, beta, lambda) = (table.ColumnOf("alpha"), table.ColumnOf("beta"), table.ColumnOf("lambda"));
        (lambda0, inverse) = (table.ColumnOf("lambda0"), table.ColumnOf(InverseKeys));
        int[] numeric = [.. new[] { alpha, beta, lambda0, inverse, lambda }.Where(column => column >= 0)];
        table.Survey(numeric);
        extras = [.. Enumerable.Range(0, table.Header.Names.Length).Except(numeric).Where(table.IsInUse)];
        Extras = [.. extras.Select(table.NameOf)];
    }

    public long Count => table.Count;

    public IReadOnlyList<string> Extras { get; }

    public static CaseFile Open(string path, string? encoding, Terminal terminal)
    {
        TableReader table = TableReader.Open(path, encoding, Schema, terminal);
        try
        {
            return new(table);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public string Identity() => table.Identity();

    public void Skip(long count)
    {
        for (long i = 0; i < count; i++)
        {
            Advance();
        }
    }

    public void AddNext(Chunk chunk)
    {
        Advance();
        string? problem = table.RowProblem;
        CrackCase crack = problem is not null
            ? new(double.NaN, double.NaN, double.NaN, double.NaN)
            : new(Read(alpha, "alpha", ref problem), Read(beta, "beta", ref problem), ReadLambda0(ref problem), Read(lambda, "lambda", ref problem));
        problem ??= CaseRange.Problem(crack, SolveMethod.WienerHopf);
        chunk.Add(crack, problem is null ? null : $"{table.Place}: {problem}");
        foreach (int column in extras)
        {
            chunk.AddExtra(table[column]);
        }
    }

    public void Dispose() => table.Dispose();

    private void Advance()
    {
        if (!table.Read())
        {
            throw new IOException("the input file became shorter while it was being read");
        }
    }

    private double Read(int column, string name, ref string? problem)
    {
        string? own = table.Numbers.TryRead(table[column], name, out double value);
        problem ??= own;
        return value;
    }

    private double ReadLambda0(ref string? problem)
    {
        if (inverse < 0 || (lambda0 >= 0 && table[inverse].IsEmpty))
        {
            return Read(lambda0, "lambda0", ref problem);
        }

        double reciprocal = Read(inverse, "1/lambda0", ref problem);
        if (lambda0 < 0 || table[lambda0].IsEmpty)
        {
            return reciprocal == 0 ? double.PositiveInfinity : 1 / reciprocal;
        }

        // With both columns, the reciprocal is taken to be rounded.
        double direct = Read(lambda0, "lambda0", ref problem);
        if (Math.Abs((1 / direct) - reciprocal) <= 0.005 * (1 + reciprocal))
        {
            return direct;
        }

        problem ??= Invariant($"lambda0 = {direct} and 1/lambda0 = {reciprocal} disagree");
        return double.NaN;
    }
}
