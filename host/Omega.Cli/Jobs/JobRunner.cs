using Omega.Gpu.Solving;

namespace Omega.Cli.Jobs;

/// <summary>Solves and checks the cases of a job, a chunk at a time. Safe from several threads.</summary>
internal sealed class JobRunner : IDisposable
{
    private readonly OmegaSolver solver;
    private readonly Engine? other;
    private readonly long total;

    /// <summary>Starts the devices for <paramref name="total"/> cases.</summary>
    public JobRunner(Job job, long total)
    {
        (Job, this.total) = (job, total);
        solver = new(job.Options);
        try
        {
            Engine = solver.EngineFor(job.Options.Method, total);
            other = job.CrossCheck ? solver.EngineFor(job.IsCollocation ? SolveMethod.WienerHopf : SolveMethod.Collocation, total) : null;
        }
        catch (DeviceException)
        {
            solver.Dispose();
            throw;
        }
    }

    public Job Job { get; }

    public Engine Engine { get; }

    public int ChunkSize => Math.Min(Math.Min(Engine.ChunkSize, other?.ChunkSize ?? int.MaxValue), Job.Verified > total / 64 ? 64 : int.MaxValue);

    public int Threads => Math.Min(Engine.Threads, other?.Threads ?? int.MaxValue);

    /// <summary>Solves the cases that start at number <paramref name="first"/> of the job.</summary>
    /// <param name="cases">The cases.</param>
    /// <param name="first">The first one's place in the job.</param>
    /// <param name="results">The rows of each case.</param>
    /// <param name="others">With a cross-check, the other method's result for each case.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Tally Solve(ReadOnlySpan<CrackCase> cases, long first, Span<OmegaResult> results, Span<OmegaResult> others, CancellationToken cancellation)
    {
        Engine.SolveChunk(cases, Job.Terms, results, cancellation);
        other?.SolveChunk(cases, [], others, cancellation);
        long invalid = 0, unconverged = 0;
        string? problem = null;
        Comparison verified = default, crossChecked = default;
        for (int i = 0; i < cases.Length; i++)
        {
            ReadOnlySpan<OmegaResult> rows = results.Slice(i * Job.RowsPerCase, Job.RowsPerCase);
            bool valid = rows[0].Status != SolveStatus.Invalid;
            invalid += valid ? 0 : 1;
            problem ??= rows[0].Problem;
            foreach (OmegaResult row in rows)
            {
                unconverged += row.Status == SolveStatus.Unconverged ? 1 : 0;
            }

            if (IsVerified(first + i))
            {
                cancellation.ThrowIfCancellationRequested();
                verified += Comparison.Of(valid ? ReferenceCheck.DifferenceDeg(cases[i], rows, Job.Options) : double.NaN);
            }

            if (other is not null)
            {
                crossChecked += Comparison.Of(Math.Abs(Difference(rows[^1], others[i])));
            }
        }

        return new(cases.Length, invalid, unconverged, problem, verified, crossChecked);
    }

    /// <summary>Solves a stack that is not one of the paper's cases, which only Wiener-Hopf can.</summary>
    public Tally Solve(CrackedLayers layers, out OmegaResult result)
    {
        result = solver.Solve(layers).Omega;
        Comparison verified = Job.Verified > 0 ? Comparison.Of(ReferenceCheck.DifferenceDeg(layers.Arms, result, Job.Options)) : default;
        return new(1, 0, result.Status == SolveStatus.Converged ? 0 : 1, null, verified, default);
    }

    /// <summary>A result minus the other method's; NaN unless that one claims convergence, and this one does too or is at a chosen N.</summary>
    public double Difference(OmegaResult result, OmegaResult otherMethod) =>
        otherMethod.ClaimsConvergence && (result.ClaimsConvergence || Job.Terms.Length > 0)
            ? result.OmegaDeg - otherMethod.OmegaDeg
            : double.NaN;

    public void Dispose() => solver.Dispose();

    // Exactly n of the cases, evenly spread, starting with the first.
    private bool IsVerified(long index) => Job.Verified >= total || (Job.Verified > 0 && index * Job.Verified % total < Job.Verified);
}
