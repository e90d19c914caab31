using System.Runtime.InteropServices;
using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>What one thread does to feed a card at 1e-3°: it checks, sorts, stages and judges. The kernels are left out.</summary>
public class HostBenchmarks
{
    private const string Card = "card";

    private static readonly ChunkSizes Chunks = new(WienerHopf: 65536, Collocation: 64);

    private Action work = () => throw new InvalidOperationException("Nothing is prepared.");

    public static IEnumerable<Workload> Workloads =>
    [
        Workload.Cases("Wiener-Hopf, 1e-3", IdleCard, 4 * Chunks.WienerHopf, new() { ToleranceDeg = 1e-3, Threads = 1 }),
    ];

    [ParamsSource(nameof(Workloads))]
    public Workload? Work { get; set; }

    [GlobalSetup]
    public void Prepare() => work = Work?.Prepare() ?? work;

    [Benchmark]
    public void Feed() => work();

    private static Device IdleCard()
    {
        using AcceleratorWorkspace any = (AcceleratorWorkspace)Present.Device(DeviceName.IlgpuCpu).CreateWorkspace();
        MemoryPlan memory = new(freeBytes: 16L << 30, largestBytes: long.MaxValue, batchBytes: 1L << 30);
        AcceleratorSession session = new(Card, any.Session.Accelerator, memory);
        return new(Card, "a card that takes no time", Chunks, maxWorkers: 1, () => new IdleWorkspace(session));
    }

    // It launches and copies nothing. Every float that it returns is 1e-4, which passes as a phase and as its error.
    private sealed class IdleWorkspace(AcceleratorSession session) : AcceleratorWorkspace(session)
    {
        private readonly byte[] staged = new byte[64 * Chunks.WienerHopf];
        private readonly float[] found = [.. Enumerable.Repeat(1e-4f, 4 * Chunks.WienerHopf)];

        public override void LaunchOnDevice<TKernel>(TKernel kernel, LaunchShape shape)
        {
        }

        protected override Span<byte> StageBytes(int offset, int bytes) => staged.AsSpan(0, bytes);

        protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes) => MemoryMarshal.AsBytes(found.AsSpan())[..bytes];

        protected override int Resize(int least, int wanted) => wanted;
    }
}
