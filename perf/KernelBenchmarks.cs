using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;

namespace Omega.Benchmarks;

/// <summary>Each kernel alone, on one batch of a case from the middle of the paper's grid. On <c>cpu</c> that is one core.</summary>
public class KernelBenchmarks : IDisposable
{
    // The finer of the two grids that give 1e-3°, and the finer of those that give 1e-6°.
    private static readonly Dictionary<string, double> WienerHopfSteps = new() { ["Symbol"] = 0.43, ["Newton"] = 0.43, ["Newton, fine grid"] = 0.215 };
    private static readonly CrackCase Case = new(0.4, 0.1, 4, 0.5);

    private RecordingWorkspace? workspace;
    private Action[] launches = [];

    public static IEnumerable<string> Devices => Present.KernelDevices;

    [ParamsSource(nameof(Devices))]
    public string Device { get; set; } = DeviceName.Cpu;

    [Params("Symbol", "Newton", "Newton, fine grid")]
    public string Kernel { get; set; } = string.Empty;

    internal static Dictionary<(string Device, string Kernel), double> CountedFlops { get; } = [];

    [GlobalSetup]
    public void Record()
    {
        string name = Kernel.Split(',')[0];
        using RecordingWorkspace counter = new(new NativeWorkspace<CountingLane>());
        workspace = new(Present.Device(Device).CreateWorkspace() ?? throw new InvalidOperationException("The reference has no kernels."));
        int cases = Solve(workspace);
        Solve(counter);
        launches = [.. workspace.Launches.Where(launch => launch.Kernel == name).Select(launch => launch.Repeat)];
        CountedFlops[(Device, Kernel)] = cases * counter.Launches.Where(launch => launch.Kernel == name).Sum(launch => launch.Flops);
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
    private int Solve(Workspace target)
    {
        double step = WienerHopfSteps[Kernel];
        int count = target.Pitch * Math.Min(512, target.Fitting(2000 * target.Pitch));
        Arms arms = Case.ToArms(new PlaneLayer[CrackCase.Layers]);
        PendingStack[] stacks = [.. Enumerable.Repeat(PendingStack.Of(0, arms), count)];
        StackBatch batch = new(arms.Layers, CrackCase.Layers, CrackCase.UpperLayers);
        new KernelFactoriser(target).Factorise(batch, stacks, step, step > 0.3 ? 6e-6 : 6e-9, new MomentResponse[count]);
        return count;
    }
}
