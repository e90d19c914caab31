using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Several devices on one job. Each takes chunks of its own size as it falls idle, so the faster ones do more.</summary>
internal sealed class SharedEngine : Engine
{
    // Enough that every device gets a part of a short job, and that the wait for a slow one's last chunk stays short.
    private const int LeastChunksPerThread = 4;

    private readonly Engine[] shares;
    private int turn;

    /// <summary><paramref name="backed"/> gives each device's engine whatever stands behind it.</summary>
    public SharedEngine(Device[] devices, Demand demand, Func<Engine, Engine> backed)
        : base(devices[0], demand.Options)
    {
        Engine[] alone = [.. devices.Select(device => new Engine(device, demand.Options))];
        Threads = alone.Sum(engine => engine.Threads);
        long largest = Math.Max(1, demand.Count / (LeastChunksPerThread * Threads));
        Engine Share(Engine engine) => new(engine.Device, Options) { ChunkSize = (int)Math.Min(engine.ChunkSize, largest) };
        shares = [.. alone.Select(Share).Select(backed)];
        ChunkSize = shares.Min(share => share.ChunkSize);
    }

    public override DeviceInfo Info => DeviceInfo.Sharing([.. shares.Select(share => share.Info)]);

    public override IReadOnlyList<Engine> Shares => shares;

    public override int Threads { get; }

    public override void SolveChunk(
        ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation) =>
        Idlest().SolveChunk(cases, terms, results, cancellation);

    public override void SolveChunk(ReadOnlySpan<CrackedLayers> stacks, Route route, Span<StackResult> results) =>
        Idlest().SolveChunk(stacks, route, results);

    // Equally idle devices take turns.
    private Engine Idlest()
    {
        int first = (int)((uint)Interlocked.Increment(ref turn) % shares.Length);
        return shares[first..].Concat(shares[..first]).MinBy(share => (double)share.Workers.Busy / share.Threads)!;
    }
}
