namespace Omega.Gpu.Solving;

/// <summary>A GPU with the CPU behind it. The CPU solves what does not fit on it, and everything once it has failed.</summary>
internal sealed class FallbackEngine(Engine gpu, Engine cpu, Action<string>? notice) : Engine(gpu.Device, gpu.Options)
{
    private DeviceException? failure;

    /// <summary>Whether a failure ends the job, so that the CPU takes only what does not fit.</summary>
    public bool FailureIsFatal { get; init; }

    public bool HasFailed => Volatile.Read(ref failure) is not null;

    public override DeviceInfo Info => HasFailed ? DeviceInfo.Sharing([gpu.Info, cpu.Info]) : gpu.Info;

    public override void SolveChunk(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
    {
        if (HasFailed || !TryGpu(cases, terms, results, cancellation))
        {
            // A GPU's chunks are large and its threads few, so each chunk is spread over the cores.
            cpu.Solve(cases, terms.ToArray(), results, null, cancellation);
            return;
        }

        // Only collocation's tables can be too large for a card.
        int rows = Math.Max(1, terms.Length);
        for (int i = 0; Options.Method == SolveMethod.Collocation && i < cases.Length; i++)
        {
            if (results[i * rows].Status == SolveStatus.Invalid)
            {
                cpu.SolveChunk(cases.Slice(i, 1), terms, results.Slice(i * rows, rows), cancellation);
            }
        }
    }

    private bool TryGpu(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
    {
        try
        {
            gpu.SolveChunk(cases, terms, results, cancellation);
            return true;
        }
        catch (DeviceException failed) when (!FailureIsFatal)
        {
            if (Interlocked.CompareExchange(ref failure, failed, null) is null)
            {
                notice?.Invoke($"{failed.Message}; going on with the CPU");
            }

            return false;
        }
    }
}
