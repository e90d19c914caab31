using System.Runtime.CompilerServices;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>A sweep's rows in any format whose cells vary in length, a cell at a time.</summary>
internal sealed class TextFormatter(SweepRows rows, CaseBlock block) : IBlockFormatter
{
    private readonly RowWriter writer = RowWriter.Create(rows.Format, rows.Columns);
    private readonly Job job = rows.Job;

    public ReadOnlySpan<byte> Written => writer.Written;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Format(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<OmegaResult> results,
        ReadOnlySpan<double> crossCheckDeg,
        bool startsOutput)
    {
        writer.Clear();
        int rowsPerCase = job.RowsPerCase;
        for (int index = 0, row = 0; index < cases.Length; index++)
        {
            for (int term = 0; term < rowsPerCase; term++, row++)
            {
                writer.BeginRow(startsOutput && row == 0);
                WriteCase(cases[index]);
                WriteResult(in results[row], index, term);
                if (job.CrossCheck)
                {
                    writer.Number(crossCheckDeg[row]);
                }

                block.Carry(index, writer);
                if (rows.HasEpsilon)
                {
                    writer.Number(results[row].Epsilon);
                }

                writer.EndRow();
            }
        }
    }

    private void WriteCase(in CrackCase crack)
    {
        writer.Number(crack.Alpha);
        writer.Number(crack.Beta);
        writer.Number(crack.Lambda0);
        writer.Number(crack.Lambda);
    }

    private void WriteResult(in OmegaResult result, int index, int term)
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
            writer.Text(isInvalid ? $"invalid: {block.Refusal(index, result)}" : ResultText.Unconverged);
        }

        if (job.IsCollocation)
        {
            writer.Number(rows.TermsOf(result, term) is > 0 and int terms ? terms : double.NaN);
        }

        writer.Number(result.GammaDeg);
    }
}
