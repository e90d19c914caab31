using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Solving;

/// <summary>One device's part in a job. It solves a chunk on the calling thread, and any number may call it at once.</summary>
internal sealed class DeviceShare(Device device, SolverOptions options)
{
    private readonly SolverPool solvers = SolverPool.Of(device);
    private DeviceException? failure;

    public Device Device => device;

    public SolverOptions Options => options;

    /// <summary>Cases that a thread takes at a time. It changes the speed, never a result.</summary>
    public int ChunkSize { get; set; } = options.Method == SolveMethod.WienerHopf ? device.Chunks.WienerHopf : device.Chunks.Collocation;

    public int Threads => Math.Min(
        Math.Min(options.Threads, device.MaxWorkers),
        options.Method == SolveMethod.WienerHopf ? int.MaxValue : TablesThatFit());

    /// <summary>Checks an accelerator's kernels before stacks first need them.</summary>
    public CheckedDevice? Checks { get; init; }

    /// <summary>The CPU behind the device, which solves what does not fit on it.</summary>
    public Engine? Fallback { get; init; }

    /// <summary>Whether the CPU also takes over once the device has failed. Otherwise a failure ends the job.</summary>
    public bool SurvivesFailure { get; init; }

    public Action<string>? Notice { get; init; }

    public bool HasFailed => Volatile.Read(ref failure) is not null;

    public DeviceInfo Info => HasFailed ? DeviceInfo.Sharing([DeviceInfo.Of(device), Fallback!.Info]) : DeviceInfo.Of(device);

    /// <summary>The part of its threads that are at work.</summary>
    public double Load => (double)solvers.Busy / Math.Min(options.Threads, device.MaxWorkers);

    public void Solve(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            using SolverPool.Lease lease = Rent();
            lease.Solver.Solve(cases, terms, options, results, cancellation);
        }
        catch (DeviceException failed) when (SurvivesFailure)
        {
            FallBack(failed).Solve(cases, terms.ToArray(), results, null, cancellation);
            return;
        }

        // Only collocation's tables can be too large for a card.
        int rows = Math.Max(1, terms.Length);
        for (int i = 0; Fallback is not null && options.Method == SolveMethod.Collocation && i < cases.Length; i++)
        {
            if (results[i * rows].Status == SolveStatus.Invalid)
            {
                Fallback.SolveChunk(cases.Slice(i, 1), terms, results.Slice(i * rows, rows), cancellation);
            }
        }
    }

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, Route route, Span<StackResult> results)
    {
        try
        {
            using SolverPool.Lease lease = Rent();
            Checks?.Check(lease.Solver, stacks, options.ToleranceDeg, route);
            lease.Solver.Solve(stacks, options.ToleranceDeg, route, results);
        }
        catch (DeviceException failed) when (SurvivesFailure)
        {
            FallBack(failed).Solve(stacks, results, null, CancellationToken.None, route);
        }
    }

    // Each of collocation's threads should have memory for a table of a quarter the largest size.
    private static int TablesThatFit()
    {
        const long TableBytes = TablePlan.MaxEntries / 4L * TableLayout.Functions * sizeof(double);
        return (int)Math.Max(1, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / TableBytes);
    }

    // A device that has failed once is not used again.
    private SolverPool.Lease Rent() =>
        Volatile.Read(ref failure) is { } earlier ? throw new DeviceException(earlier.Message) : solvers.Rent();

    // A GPU's chunks are large and its threads few, so the CPU's engine spreads each over the cores.
    private Engine FallBack(DeviceException failed)
    {
        if (Interlocked.CompareExchange(ref failure, failed, null) is null)
        {
            Notice?.Invoke($"{failed.Message}; going on with the CPU");
        }

        return Fallback!;
    }
}
