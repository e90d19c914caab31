namespace Omega.Cli.Jobs;

/// <summary>For the commands that do not call <see cref="Sweep"/> themselves.</summary>
internal sealed class JobRunner(Job job, long total) : IDisposable
{
    public Job Job => job;

    public Sweep Engine { get; } = job.Start(total);

    public Tally Solve(CrackCase[] cases, long first, Span<OmegaResult> results, Span<OmegaResult> others, CancellationToken cancellation)
    {
        others.Clear();
        Engine.Tally = new() { Cases = first };
        Engine.Solve(cases, cancellation).Select(row => row.Result).ToArray().CopyTo(results);
        return new(Engine.Tally);
    }

    public Tally Solve(CrackedLayers layers, out OmegaResult result)
    {
        result = Engine.Solve(layers).Omega;
        return new(Engine.Tally);
    }

    public void Dispose() => Engine.Dispose();
}

internal readonly record struct Tally(SweepTally Counts)
{
    public string? FirstProblem => Counts.FirstProblem;

    public ExitCode Conclude(Job job, Terminal terminal) => job.Conclude(Counts, terminal);
}
