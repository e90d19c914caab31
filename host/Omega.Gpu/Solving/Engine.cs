using System.Buffers;
using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;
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

    /// <summary>Solves like-shaped stacks by Wiener-Hopf on the calling thread.</summary>
    public void SolveChunk(StackBatch stacks, Span<OmegaResult> results)
    {
        using Device.Lease lease = device.Rent();
        lease.Worker.WienerHopf.Solve(stacks, options.ToleranceDeg, results);
    }

    public void Solve(ReadOnlySpan<CrackCase> cases, int[] terms, Span<OmegaResult> results, IProgress<int>? progress, CancellationToken cancellation) =>
        Chunked.Run(cases, results, ChunkSize, Threads, (chunk, solved) => SolveChunk(chunk, terms, solved, cancellation), progress, cancellation);

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, Span<StackResult> results, IProgress<int>? progress, CancellationToken cancellation) =>
        Chunked.Run(stacks, results, Math.Max(1, ChunkSize / 8), Threads, SolveStacks, progress, cancellation);

    private void SolveStacks(ReadOnlySpan<CrackedLayers> stacks, Span<StackResult> results)
    {
        // Sorting by shape brings together the stacks that can share a launch.
        int[] order = [.. Enumerable.Range(0, stacks.Length)], shapes = new int[stacks.Length];
        for (int i = 0; i < stacks.Length; i++)
        {
            shapes[i] = (stacks[i].Arms.Layers.Length << 8) + stacks[i].Arms.Upper.Length;
        }

        Array.Sort(shapes, order);
        OmegaResult[] omegas = new OmegaResult[stacks.Length];
        for (int from = 0, to; from < stacks.Length; from = to)
        {
            to = Array.LastIndexOf(shapes, shapes[from]) + 1;
            int each = shapes[from] >> 8;
            PlaneLayer[] layers = ArrayPool<PlaneLayer>.Shared.Rent((to - from) * each);
            for (int i = from; i < to; i++)
            {
                stacks[order[i]].Arms.Layers.CopyTo(layers.AsSpan((i - from) * each));
            }

            SolveChunk(new StackBatch(layers.AsSpan(0, (to - from) * each), each, shapes[from] & 0xFF), omegas.AsSpan(from..to));
            ArrayPool<PlaneLayer>.Shared.Return(layers);
        }

        for (int i = 0; i < stacks.Length; i++)
        {
            CrackedLayers stack = stacks[order[i]];
            results[order[i]] = new(omegas[i], new(stack.Arms), stack.PlaneModulus);
        }
    }
}
