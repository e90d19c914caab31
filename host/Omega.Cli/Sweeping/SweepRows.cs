using Omega.Cli.Input;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>The columns of a sweep's output, and the formatters that fill them.</summary>
internal sealed class SweepRows
{
    private const int MaxBatchBytes = 1 << 24;

    public SweepRows(Job job, OutputFormat format, IReadOnlyList<Column> carried, bool hasEpsilon)
    {
        (Job, Format, HasEpsilon) = (job, format, hasEpsilon);
        string angle = ResultText.AngleFormat(job.Options.ToleranceDeg / 10);
        string statusType = NpyWriter.TextOf(ArrayFormatter.StatusLength);
        Column status = Column.Text("status", ResultText.Unconverged.Length) with { NpyType = statusType };
        List<Column> results = [new("alpha"), new("beta"), new("lambda0"), new("lambda")];
        results.AddRange([new("omega_deg", angle, Width: 13), new("error_deg", "0.0e0"), status]);
        results.AddRange(job.IsCollocation ? [new("terms", Width: 5) { NpyType = NpyWriter.Integer }] : []);
        results.Add(new("gamma_deg", angle, Width: 13));
        results.AddRange(job.CrossCheck ? [new("cross_check_deg", "0.0e0")] : []);
        Column[] last = hasEpsilon ? [new("epsilon")] : [];

        // A carried column never takes the name of a result, so an earlier output can be an input.
        HashSet<string> taken = new(results.Concat(last).Select(each => each.Name), StringComparer.OrdinalIgnoreCase);
        Carried = [.. carried.Select(column => column with { Name = Claim(column.Name, taken) })];
        Columns = [.. results, .. Carried, .. last];

        // In an array every row is as wide as the longest carried text, however little the input's rows hold.
        long caseBytes = job.RowsPerCase * Columns.Sum(column => (long)NpyField.SizeOf(column.NpyType));
        MostCases = format == OutputFormat.Npy ? (int)Math.Max(1, MaxBatchBytes / caseBytes) : int.MaxValue;
    }

    public Job Job { get; }

    public OutputFormat Format { get; }

    public Column[] Columns { get; }

    /// <summary>Those of the <see cref="Columns"/> that come from the input.</summary>
    public Column[] Carried { get; }

    public bool HasEpsilon { get; }

    /// <summary>The most cases whose rows a batch should hold.</summary>
    public int MostCases { get; }

    /// <summary>A formatter for the cases that <paramref name="block"/> will hold.</summary>
    public IBlockFormatter CreateFormatter(CaseBlock block) =>
        Format == OutputFormat.Npy ? new ArrayFormatter(this, block) : new TextFormatter(this, block);

    public byte[] Header(long cases) => Bytes(writer => writer.Header(cases * Job.RowsPerCase));

    public byte[] Footer() => Bytes(writer => writer.Footer());

    /// <summary>The N of a case's row number <paramref name="term"/>; 0 if a refused case has none.</summary>
    public int TermsOf(in OmegaResult result, int term) => Job.Terms.Length > 0 ? Job.Terms[term] : result.Terms;

    private static string Claim(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int copy = 1; !taken.Add(name); copy++)
        {
            name = copy == 1 ? $"input_{wanted}" : Invariant($"input{copy}_{wanted}");
        }

        return name;
    }

    private byte[] Bytes(Action<RowWriter> write)
    {
        RowWriter writer = RowWriter.Create(Format, Columns);
        write(writer);
        return writer.Written.ToArray();
    }
}

/// <summary>Turns a block's results into the bytes of their rows, in a buffer that it reuses.</summary>
internal interface IBlockFormatter
{
    ReadOnlySpan<byte> Written { get; }

    /// <summary><paramref name="startsOutput"/> says that no row comes before these.</summary>
    void Format(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<OmegaResult> results,
        ReadOnlySpan<double> crossCheckDeg,
        bool startsOutput);
}
