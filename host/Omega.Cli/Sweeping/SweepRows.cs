using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>The columns of a sweep's output, and its rows.</summary>
internal sealed class SweepRows
{
    private readonly JobRunner runner;
    private readonly OutputFormat format;
    private readonly Column[] columns;
    private readonly int extras;

    public SweepRows(JobRunner runner, OutputFormat format, IReadOnlyList<string> extraNames)
    {
        (this.runner, this.format, extras) = (runner, format, extraNames.Count);
        string angle = ResultText.AngleFormat(runner.Job.Options.ToleranceDeg / 10);
        List<Column> all =
        [
            new("alpha"), new("beta"), new("lambda0"), new("lambda"),
            new("omega_deg", angle, 13), new("error_deg", "0.0e0"), Column.Text("status", ResultText.Unconverged.Length),
            .. runner.Job.IsCollocation ? [new Column("terms", Width: 5)] : Array.Empty<Column>(),
            new("gamma_deg", angle, 13),
            .. runner.Job.CrossCheck ? [new Column("cross_check_deg", "0.0e0")] : Array.Empty<Column>(),
        ];

        // A carried column never takes the name of a result, so an earlier output can be an input.
        HashSet<string> taken = new(all.Select(column => column.Name), StringComparer.OrdinalIgnoreCase);
        foreach (string extra in extraNames)
        {
            string name = extra;
            for (int copy = 1; !taken.Add(name); copy++)
            {
                name = copy == 1 ? $"input_{extra}" : Invariant($"input{copy}_{extra}");
            }

            all.Add(Column.Text(name));
        }

        columns = [.. all];
    }

    public RowWriter CreateWriter() => RowWriter.Create(format, columns);

    public byte[] Header() => Bytes(writer => writer.Header());

    public byte[] Footer() => Bytes(writer => writer.Footer());

    public void Format(Chunk chunk)
    {
        RowWriter rows = chunk.Rows;
        rows.Clear();
        for (int i = 0; i < chunk.Count; i++)
        {
            for (int row = 0; row < runner.Job.RowsPerCase; row++)
            {
                rows.BeginRow(chunk.First + i + row == 0);
                WriteCase(rows, chunk.Cases[i]);
                WriteResult(rows, chunk.Result(i, row), row, chunk.Other(i));
                for (int extra = 0; extra < extras; extra++)
                {
                    rows.Text(chunk.Extra((i * extras) + extra));
                }

                rows.EndRow();
            }
        }
    }

    private static void WriteCase(RowWriter rows, CrackCase crack)
    {
        rows.Number(crack.Alpha);
        rows.Number(crack.Beta);
        rows.Number(crack.Lambda0);
        rows.Number(crack.Lambda);
    }

    private void WriteResult(RowWriter rows, OmegaResult result, int row, OmegaResult other)
    {
        Job job = runner.Job;
        rows.Number(result.OmegaDeg);
        rows.Number(ResultText.Error(result, job.Options.ToleranceDeg));
        rows.Text(ResultText.Status(result));
        if (job.IsCollocation)
        {
            rows.Number(job.Terms.Length > 0 ? job.Terms[row] : result.Terms > 0 ? result.Terms : double.NaN);
        }

        rows.Number(result.GammaDeg);
        if (job.CrossCheck)
        {
            rows.Number(runner.Difference(result, other));
        }
    }

    private byte[] Bytes(Action<RowWriter> write)
    {
        RowWriter writer = CreateWriter();
        write(writer);
        return writer.Written.ToArray();
    }
}
