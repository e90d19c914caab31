using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>
/// A job's settings, its devices and their fallbacks. Each device takes chunks of its own size as it falls idle,
/// so the faster ones do more.
/// </summary>
internal sealed class Engine(params DeviceShare[] shares)
{
    // A stack costs several cases.
    private const int CasesPerStack = 8;

    private int turn;

    public Engine(Device device, SolverOptions options)
        : this(new DeviceShare(device, options))
    {
    }

    /// <summary>The first device.</summary>
    public Device Device => shares[0].Device;

    public SolverOptions Options => shares[0].Options;

    public DeviceInfo Info => shares is [DeviceShare only] ? only.Info : DeviceInfo.Sharing([.. shares.Select(share => share.Info)]);

    /// <summary>An engine for each device.</summary>
    public IReadOnlyList<Engine> Shares => [.. shares.Select(share => new Engine(share))];

    /// <summary>The cases in a chunk that suits every device.</summary>
    public int ChunkSize => shares.Min(share => share.ChunkSize);

    public int Threads => shares.Sum(share => share.Threads);

    /// <summary>Solves on the calling thread: a result for each case and each of <paramref name="terms"/>, or one if none.</summary>
    public void SolveChunk(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation) =>
        Idlest().Solve(cases, terms, results, cancellation);

    /// <summary>Solves on the calling thread.</summary>
    public void SolveChunk(ReadOnlySpan<CrackedLayers> stacks, Route route, Span<StackResult> results) =>
        Idlest().Solve(stacks, route, results);

    public void Solve(
        ReadOnlySpan<CrackCase> cases, int[] terms, Span<OmegaResult> results, IProgress<int>? progress, CancellationToken cancellation)
    {
        ChunkConsumer<CrackCase, OmegaResult>[] consumers = Array.ConvertAll(shares, share => new ChunkConsumer<CrackCase, OmegaResult>(
            share.Threads, share.ChunkSize, (chunk, solved) => share.Solve(chunk, terms, solved, cancellation)));
        Chunked.Run(cases, results, consumers, progress, cancellation);
    }

    public void Solve(
        ReadOnlySpan<CrackedLayers> stacks,
        Span<StackResult> results,
        IProgress<int>? progress,
        CancellationToken cancellation,
        Route route = Route.Certify)
    {
        ChunkConsumer<CrackedLayers, StackResult>[] consumers = Array.ConvertAll(shares, share => new ChunkConsumer<CrackedLayers, StackResult>(
            share.Threads, Math.Max(1, share.ChunkSize / CasesPerStack), (chunk, solved) => share.Solve(chunk, route, solved)));
        Chunked.Run(stacks, results, consumers, progress, cancellation);
    }

    // Equally idle devices take turns.
    private DeviceShare Idlest()
    {
        int first = (int)((uint)Interlocked.Increment(ref turn) % shares.Length);
        DeviceShare idlest = shares[first];
        foreach (DeviceShare share in shares)
        {
            idlest = share.Load < idlest.Load ? share : idlest;
        }

        return idlest;
    }
}
