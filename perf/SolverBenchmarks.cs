using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>Each solver end to end, on every device and on the scalar reference; then how its cost grows, on <c>cpu</c>.</summary>
public class SolverBenchmarks
{
    private static readonly SolverOptions Collocation = new() { Method = SolveMethod.Collocation };

    private Action work = () => throw new InvalidOperationException("Nothing is prepared.");

    public static IEnumerable<Workload> Workloads => Present.KernelDevices.Append(DeviceName.Reference).SelectMany(EndToEnd).Concat(Growth());

    [ParamsSource(nameof(Workloads))]
    public Workload? Work { get; set; }

    [GlobalSetup]
    public void Prepare() => work = Work?.Prepare() ?? work;

    [Benchmark]
    public void Solve() => work();

    private static IEnumerable<Workload> EndToEnd(string device)
    {
        ChunkSizes chunks = Present.Device(device).Chunks;
        int many = device == DeviceName.IlgpuCpu ? 512 : 8 * chunks.WienerHopf, few = device == DeviceName.Cpu ? 64 : Math.Max(16, 2 * chunks.Collocation);
        return
        [
            Workload.Cases($"{device}: Wiener-Hopf, 1e-3", device, many, new() { ToleranceDeg = 1e-3 }),
            Workload.Cases($"{device}: Wiener-Hopf, 1e-6", device, many, new() { ToleranceDeg = 1e-6 }),
            Workload.Cases($"{device}: collocation, N = 6..16", device, few, Collocation, 6, 8, 10, 12, 14, 16),
            Workload.Cases($"{device}: collocation, 1e-4", device, few, Collocation),
        ];
    }

    private static IEnumerable<Workload> Growth()
    {
        const string Cpu = DeviceName.Cpu;
        int[] threads = [.. Enumerable.Range(0, 11).Select(power => Math.Min(1 << power, Environment.ProcessorCount)).Distinct()];
        return
        [
            .. Present.Choose([8, 32, 128], [4, 8, 16, 32, 64, 128, 256]).Select(n => Workload.Cases(Invariant($"N = {n}"), Cpu, 32, Collocation, n)),
            .. Present.Choose([256, 1024], [256, 512, 768, 1024]).Select(n => Workload.Cases(Invariant($"nodes = {n}, N = 16"), Cpu, 32, Collocation with { Nodes = n }, 16)),
            .. Present.Choose([2, 8, 64], [2, 4, 8, 16, 32, 64]).Select(n => Workload.Stacks(Invariant($"layers = {n}"), 4096, n)),
            .. Present.Choose([2, 4, 8], [2, 3, 4, 5, 6, 7, 8]).Select(n => Workload.Cases(Invariant($"tolerance = 1e-{n}"), Cpu, 16384, new() { ToleranceDeg = 1 / Math.Pow(10, n) })),
            .. Present.Choose([1, 64, 65536], [1, 4, 16, 64, 1024, 65536, 1 << 20]).Select(n => Workload.Cases(Invariant($"batch = {n}"), Cpu, n, new())),
            .. threads.Select(n => Workload.Cases(Invariant($"threads = {n}, Wiener-Hopf"), Cpu, 65536, new() { Threads = n })),
            .. threads.Select(n => Workload.Cases(Invariant($"threads = {n}, collocation"), Cpu, 32 * Environment.ProcessorCount, Collocation with { Threads = n })),
        ];
    }
}
