using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>Each solver end to end, on every device and on the scalar reference; then how its cost grows, on <c>cpu</c>.</summary>
public class SolverBenchmarks
{
    private static readonly SolverOptions Collocation = new() { Method = SolveMethod.Collocation };

    private Action work = () => throw new InvalidOperationException("Nothing is prepared.");

    public static IEnumerable<Workload> Workloads =>
        Present.KernelDevices.Append(DeviceName.Reference).SelectMany(EndToEnd).Concat(Growth());

    [ParamsSource(nameof(Workloads))]
    public Workload? Work { get; set; }

    [GlobalSetup]
    public void Prepare() => work = Work?.Prepare() ?? work;

    [Benchmark]
    public void Solve() => work();

    private static IEnumerable<Workload> EndToEnd(string device)
    {
        ChunkSizes chunks = Present.Device(device).Chunks;
        int many = device == DeviceName.IlgpuCpu ? 512 : 8 * chunks.WienerHopf;
        int few = device == DeviceName.Cpu ? 64 : Math.Max(16, 2 * chunks.Collocation);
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
        foreach (int terms in Present.Choose([8, 32, 128], [4, 8, 16, 32, 64, 128, 256]))
        {
            yield return Workload.Cases(Invariant($"N = {terms}"), Cpu, count: 32, Collocation, terms);
        }

        foreach (int nodes in Present.Choose([256, 1024], [256, 512, 768, 1024]))
        {
            yield return Workload.Cases(Invariant($"nodes = {nodes}, N = 16"), Cpu, count: 32, Collocation with { Nodes = nodes }, 16);
        }

        foreach (int layers in Present.Choose([2, 8, 64], [2, 4, 8, 16, 32, 64]))
        {
            yield return Workload.Stacks(Invariant($"layers = {layers}"), 1e-4, share => new(Alternating(layers), 1.5 + (4 * share)));
        }

        foreach (int digits in Present.Choose([2, 4, 8], [2, 3, 4, 5, 6, 7, 8]))
        {
            SolverOptions options = new() { ToleranceDeg = 1 / Math.Pow(10, digits) };
            yield return Workload.Cases(Invariant($"tolerance = 1e-{digits}"), Cpu, count: 16384, options);
        }

        foreach (int count in Present.Choose([1, 64, 65536], [1, 4, 16, 64, 1024, 65536, 1 << 20]))
        {
            yield return Workload.Cases(Invariant($"batch = {count}"), Cpu, count, new());
        }

        int cores = Environment.ProcessorCount;
        foreach (int threads in Enumerable.Range(0, 11).Select(power => Math.Min(1 << power, cores)).Distinct())
        {
            string label = Invariant($"threads = {threads}");
            yield return Workload.Cases($"{label}, Wiener-Hopf", Cpu, count: 65536, new() { Threads = threads });
            yield return Workload.Cases($"{label}, collocation", Cpu, count: 32 * cores, Collocation with { Threads = threads });
        }
    }

    // Stiff and soft layers, 1 thick in all, on a substrate.
    private static Layer[] Alternating(int layers) =>
    [
        .. Enumerable.Range(0, layers - 1).Select(i => new Layer(1.0 / (layers - 1), YoungsModulus: 1 + (i % 2), PoissonsRatio: 0.25)),
        new(Thickness: 10, YoungsModulus: 1, PoissonsRatio: 0.3),
    ];
}
