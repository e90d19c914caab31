using System.Runtime.CompilerServices;
using System.Text;
using Omega.Cli.Jobs;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>Leads a source's cases through a sweep, and their rows to a destination.</summary>
/// <param name="source">The cases, standing at the first one that the destination lacks.</param>
/// <param name="count">The cases that the destination is to hold in the end.</param>
/// <param name="rows">The form of the rows.</param>
/// <param name="destination">Where they go.</param>
internal sealed class SweepStream(ICaseSource source, long count, SweepRows rows, IDestination destination)
{
    private long taken = destination.Tally.Cases;

    private ICaseSource Source => source;

    /// <summary>The CSV that <c>omega sweep</c> gives for these cases.</summary>
    public static string Csv(CrackCase[] cases, SolverOptions options, Terminal terminal)
    {
        Job job = new(options, Terms: [], Verified: 0, CrossCheck: false);
        using MemoryStream bytes = new();
        using Sweep sweep = job.Start(cases.Length);
        using ComputedCases source = ComputedCases.Of(string.Empty, cases);
        StreamDestination destination = new(bytes, new(Path: null, OutputFormat.Csv));
        SweepRows rows = new(job, OutputFormat.Csv, source.Carried, source.HasInterfaceCrack());
        new SweepStream(source, cases.Length, rows, destination).Run(sweep, terminal, silent: true);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>Completes the destination, or else keeps what it can and says so.</summary>
    public void Run(Sweep sweep, Terminal terminal, bool silent)
    {
        using Interruption interruption = new(destination, terminal);
        try
        {
            using ProgressLine? progress = silent ? null : new(terminal, count, "cases", taken);
            destination.Begin(rows.Header(count));
            sweep.Tally = destination.Tally;
            sweep.Run(() => new Batch(this, source.CreateBlock(), rows, destination, progress), interruption.Token);
            destination.Complete(rows.Footer());
        }
        catch (Exception failure) when (failure is not IOException closed || !StandardOutput.IsClosedPipe(closed))
        {
            terminal.Tell(destination.Suspend());
            throw;
        }
    }

    private int Take(CaseBlock block, int most)
    {
        int cases = taken < count ? block.Take((int)Math.Min(most, count - taken)) : 0;
        taken += cases;
        return cases;
    }

    private sealed class Batch(
        SweepStream stream, CaseBlock block, SweepRows rows, IDestination destination, ProgressLine? progress)
        : ISweepBatch
    {
        private readonly IBlockFormatter formatter = rows.CreateFormatter(block);
        private bool startsOutput;
        private string? firstProblem;

        public int Take(int most)
        {
            startsOutput = stream.taken == 0;
            return stream.Take(block, Math.Min(most, rows.MostCases));
        }

        public void Read(Span<CrackCase> cases) => block.Read(cases);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Format(
            ReadOnlySpan<CrackCase> cases, ReadOnlySpan<OmegaResult> results, ReadOnlySpan<double> crossCheckDeg)
        {
            formatter.Format(cases, results, crossCheckDeg, startsOutput);
            firstProblem = null;
            for (int row = 0; firstProblem is null && row < results.Length; row++)
            {
                if (results[row].Status == SolveStatus.Invalid)
                {
                    firstProblem = block.Refusal(row / (results.Length / cases.Length), results[row]);
                }
            }
        }

        public void Write(SweepTally tally)
        {
            stream.Source.RequireUnchanged();
            destination.Write(formatter.Written, tally with { FirstProblem = firstProblem });
            progress?.Report(destination.Tally.Cases);
        }
    }
}
