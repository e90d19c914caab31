using Omega.Gpu.Batching;
using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Solving;

/// <summary>
/// A method, its settings and a device. Work is cut into chunks, each solved by one thread on one of the device's
/// workers.
/// </summary>
internal class Engine(Device device, SolverOptions options)
{
    // A stack costs several cases.
    private const int CasesPerStack = 8;

    public Device Device => device;

    public SolverOptions Options => options;

    public WorkerPool Workers { get; } = WorkerPool.Of(device);

    public virtual DeviceInfo Info => DeviceInfo.Of(device);

    /// <summary>An engine for each device that shares the job.</summary>
    public virtual IReadOnlyList<Engine> Shares => [this];

    /// <summary>Cases that a thread takes at a time. It changes the speed, never a result.</summary>
    public int ChunkSize { get; init; } = options.Method == SolveMethod.WienerHopf ? device.Chunks.WienerHopf : device.Chunks.Collocation;

    public virtual int Threads => Math.Min(
        Math.Min(options.Threads, device.MaxWorkers),
        options.Method == SolveMethod.WienerHopf ? int.MaxValue : TablesThatFit());

    /// <summary>
    /// Solves on the calling thread: a result for each case and each of <paramref name="terms"/>, or one if that is
    /// empty.
    /// </summary>
    public virtual void SolveChunk(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using WorkerPool.Lease lease = Workers.Rent();
        lease.Worker.Solve(cases, terms, options, results, cancellation);
    }

    /// <summary>Solves on the calling thread.</summary>
    public virtual void SolveChunk(ReadOnlySpan<CrackedLayers> stacks, Route route, Span<StackResult> results)
    {
        using WorkerPool.Lease lease = Workers.Rent();
        lease.Worker.Solve(stacks, options.ToleranceDeg, route, results);
    }

    public void Solve(
        ReadOnlySpan<CrackCase> cases, int[] terms, Span<OmegaResult> results, IProgress<int>? progress, CancellationToken cancellation)
    {
        Crew<CrackCase, OmegaResult> CrewOf(Engine share) =>
            new(share.Threads, share.ChunkSize, (chunk, solved) => share.SolveChunk(chunk, terms, solved, cancellation));

        Chunked.Run(cases, results, Crews(CrewOf), progress, cancellation);
    }

    public void Solve(
        ReadOnlySpan<CrackedLayers> stacks, Span<StackResult> results, IProgress<int>? progress, CancellationToken cancellation)
    {
        static Crew<CrackedLayers, StackResult> CrewOf(Engine share) =>
            new(share.Threads, Math.Max(1, share.ChunkSize / CasesPerStack), (chunk, solved) =>
                share.SolveChunk(chunk, Route.Certify, solved));

        Chunked.Run(stacks, results, Crews(CrewOf), progress, cancellation);
    }

    // Each of collocation's threads should have memory for a table of a quarter the largest size.
    private static int TablesThatFit()
    {
        const long TableBytes = TablePlan.MaxEntries / 4L * TableLayout.Entry * sizeof(double);
        return (int)Math.Max(1, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / TableBytes);
    }

    private Crew<TIn, TOut>[] Crews<TIn, TOut>(Func<Engine, Crew<TIn, TOut>> crewOf)
    {
        IReadOnlyList<Engine> shares = Shares;
        var crews = new Crew<TIn, TOut>[shares.Count];
        for (int i = 0; i < crews.Length; i++)
        {
            crews[i] = crewOf(shares[i]);
        }

        return crews;
    }
}
