using Omega.Gpu.Batching;
using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Solving;

/// <summary>A method, its settings and a device. Work is cut into chunks, each solved by one thread on one of the device's workers.</summary>
internal sealed class Engine(Device device, SolverOptions options)
{
    public Device Device => device;

    public SolverOptions Options => options;

    /// <summary>Cases that a thread takes at a time. It changes the speed, never a result.</summary>
    public int ChunkSize => options.Method == SolveMethod.WienerHopf ? device.Chunks.WienerHopf : device.Chunks.Collocation;

    /// <summary>Threads to use: for collocation, no more than have memory for a table of a quarter the largest size.</summary>
    public int Threads => Math.Min(
        Math.Min(options.Threads, device.MaxWorkers),
        options.Method == SolveMethod.WienerHopf
            ? int.MaxValue
            : (int)Math.Max(1, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (TablePlan.MaxEntries / 4L * TableLayout.Entry * sizeof(double))));

    /// <summary>Solves on the calling thread. There is a result for each case and each of <paramref name="terms"/>, or one if that is empty.</summary>
    public void SolveChunk(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using Device.Lease lease = device.Rent();
        lease.Worker.Solve(cases, terms, options, results, cancellation);
    }

    public void Solve(ReadOnlySpan<CrackCase> cases, int[] terms, Span<OmegaResult> results, IProgress<int>? progress, CancellationToken cancellation) =>
        Chunked.Run(cases, results, ChunkSize, Threads, (chunk, solved) => SolveChunk(chunk, terms, solved, cancellation), progress, cancellation);

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, Span<StackResult> results, IProgress<int>? progress, CancellationToken cancellation) =>
        Chunked.Run(stacks, results, Math.Max(1, ChunkSize / 8), Threads, SolveStacks, progress, cancellation);

    private void SolveStacks(ReadOnlySpan<CrackedLayers> stacks, Span<StackResult> results)
    {
        using Device.Lease lease = device.Rent();
        lease.Worker.WienerHopf.Solve(stacks, options.ToleranceDeg, results);
    }
}
