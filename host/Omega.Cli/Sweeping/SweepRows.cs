using System.Runtime.CompilerServices;
using Omega.Cli.Input;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>The columns of a sweep's output, and its rows.</summary>
internal sealed class SweepRows
{
    private const string Invalid = "invalid";
    private const int MaxBatchBytes = 1 << 24;

    private readonly Job job;
    private readonly bool hasEpsilon;

    public SweepRows(Job job, OutputFormat format, IReadOnlyList<Column> carried, bool hasEpsilon)
    {
        (this.job, Format, this.hasEpsilon) = (job, format, hasEpsilon);
        string angle = ResultText.AngleFormat(job.Options.ToleranceDeg / 10);
        string statusType = NpyWriter.TextOf($"{Invalid}: lambda0".Length);
        Column status = Column.Text("status", ResultText.Unconverged.Length) with { NpyType = statusType };
        List<Column> results = [new("alpha"), new("beta"), new("lambda0"), new("lambda")];
        results.AddRange([new("omega_deg", angle, Width: 13), new("error_deg", "0.0e0"), status]);
        results.AddRange(job.IsCollocation ? [new("terms", Width: 5) { NpyType = NpyWriter.Integer }] : []);
        results.Add(new("gamma_deg", angle, Width: 13));
        results.AddRange(job.CrossCheck ? [new("cross_check_deg", "0.0e0")] : []);
        Column[] last = hasEpsilon ? [new("epsilon")] : [];

        // A carried column never takes the name of a result, so an earlier output can be an input.
        HashSet<string> taken = new(results.Concat(last).Select(column => column.Name), StringComparer.OrdinalIgnoreCase);
        Columns = [.. results, .. carried.Select(column => column with { Name = Claim(column.Name, taken) }), .. last];

        // In an array every row is as wide as the longest carried text, however little the input's rows hold.
        long caseBytes = job.RowsPerCase * Columns.Sum(column => (long)NpyField.SizeOf(column.NpyType));
        MostCases = format == OutputFormat.Npy ? (int)Math.Max(1, MaxBatchBytes / caseBytes) : int.MaxValue;
    }

    public OutputFormat Format { get; }

    public Column[] Columns { get; }

    /// <summary>The most cases whose rows a batch should hold.</summary>
    public int MostCases { get; }

    public RowWriter CreateWriter() => RowWriter.Create(Format, Columns);

    public byte[] Header(long cases) => Bytes(writer => writer.Header(cases * job.RowsPerCase));

    public byte[] Footer() => Bytes(writer => writer.Footer());

    /// <summary>Writes the rows of a block's cases. <paramref name="startsOutput"/> says that no row comes before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(
        RowWriter writer,
        CaseBlock block,
        bool startsOutput,
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<OmegaResult> results,
        ReadOnlySpan<double> crossCheckDeg)
    {
        int rowsPerCase = job.RowsPerCase;
        for (int index = 0, row = 0; index < cases.Length; index++)
        {
            for (int term = 0; term < rowsPerCase; term++, row++)
            {
                writer.BeginRow(startsOutput && row == 0);
                WriteCase(writer, cases[index]);
                WriteResult(writer, in cases[index], in results[row], block, index, term);
                if (job.CrossCheck)
                {
                    writer.Number(crossCheckDeg[row]);
                }

                block.Carry(index, writer);
                if (hasEpsilon)
                {
                    writer.Number(results[row].Epsilon);
                }

                writer.EndRow();
            }
        }
    }

    /// <summary>Why a case was refused, after its place.</summary>
    public static string Refusal(CaseBlock block, int index, OmegaResult result) =>
        block.Placed(index, block.Problem(index)?.Message ?? result.Problem ?? string.Empty);

    private static string Claim(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int copy = 1; !taken.Add(name); copy++)
        {
            name = copy == 1 ? $"input_{wanted}" : Invariant($"input{copy}_{wanted}");
        }

        return name;
    }

    private static void WriteCase(RowWriter writer, in CrackCase crack)
    {
        writer.Number(crack.Alpha);
        writer.Number(crack.Beta);
        writer.Number(crack.Lambda0);
        writer.Number(crack.Lambda);
    }

    private void WriteResult(
        RowWriter writer, in CrackCase crack, in OmegaResult result, CaseBlock block, int index, int term)
    {
        writer.Number(result.OmegaDeg);
        writer.Number(ResultText.Error(result, job.Options.ToleranceDeg));
        if (result.Status == SolveStatus.Converged)
        {
            writer.Text("ok"u8);
        }
        else
        {
            bool isInvalid = result.Status == SolveStatus.Invalid;
            writer.Text(isInvalid ? InvalidStatus(block, index, crack, result) : ResultText.Unconverged);
        }

        if (job.IsCollocation)
        {
            writer.Number(job.Terms.Length > 0 ? job.Terms[term] : result.Terms > 0 ? result.Terms : double.NaN);
        }

        writer.Number(result.GammaDeg);
    }

    private string InvalidStatus(CaseBlock block, int index, CrackCase crack, OmegaResult result)
    {
        if (Format != OutputFormat.Npy)
        {
            return $"{Invalid}: {Refusal(block, index, result)}";
        }

        // Every row of an array has the width of the longest, so there is room only for the parameter at fault.
        CaseParameter? parameter = block.Problem(index) is { } unreadable
            ? unreadable.Parameter
            : crack.ParameterAtFault(job.Options.Method);
        return parameter is null ? Invalid : $"{Invalid}: {CaseFile.Parameters[(int)parameter]}";
    }

    private byte[] Bytes(Action<RowWriter> write)
    {
        RowWriter writer = CreateWriter();
        write(writer);
        return writer.Written.ToArray();
    }
}
