using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>Each of collocation's kernels alone, on one batch of a case from the middle of the paper's grid.</summary>
public class CollocationKernelBenchmarks : IDisposable
{
    private const int Terms = 56;
    private const int MostCases = 32;

    private static readonly CrackCase Case = new(Alpha: 0.4, Beta: 0.1, Lambda0: 4, Lambda: 0.5);

    private RecordingWorkspace? workspace;
    private Action[] launches = [];

    public static IEnumerable<string> Devices => Present.KernelDevices;

    [ParamsSource(nameof(Devices))]
    public string Device { get; set; } = DeviceName.Cpu;

    [Params("Ray", "Quadrature", "Fit", "Fill", "Survey", "Integral")]
    public string Kernel { get; set; } = string.Empty;

    [GlobalSetup]
    public void Record()
    {
        using RecordingWorkspace counter = new(new NativeWorkspace<CountingLane>());
        workspace = new(Present.Device(Device).CreateWorkspace());
        int cases = Solve(workspace);
        Solve(counter);
        launches = [.. workspace.Launches.Where(launch => launch.Kernel == Kernel).Select(launch => launch.Repeat)];
        long flopsPerCase = counter.Launches.Where(launch => launch.Kernel == Kernel).Sum(launch => launch.Flops);
        KernelBenchmarks.CountedFlops[(Device, Kernel)] = cases * flopsPerCase;
        Present.PeakFlops(Device);
    }

    [GlobalCleanup]
    public void Dispose()
    {
        workspace?.Dispose();
        GC.SuppressFinalize(this);
    }

    [Benchmark]
    public void Run()
    {
        foreach (Action launch in launches)
        {
            launch();
        }
    }

    // Fills one batch, and returns its cases.
    private static int Solve(Workspace target)
    {
        KernelCollocator collocator = new(target);
        int loaded = collocator.Load([.. Enumerable.Repeat(Case, MostCases)], new(), new string?[MostCases]);
        collocator.Solve([.. Enumerable.Range(0, loaded)], Terms, new double[loaded]);
        return loaded;
    }
}
