using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Collocation;

namespace Omega.Benchmarks;

/// <summary>Each kernel alone, on one batch of a case from the middle of the paper's grid. On <c>cpu</c> that is one core.</summary>
public class KernelBenchmarks : IDisposable
{
    private const int Terms = 56;

    // The finer of the two grids that give 1e-3°, and the finer of those that give 1e-6°.
    private static readonly Dictionary<string, double> WienerHopfSteps = new() { ["Symbol"] = 0.43, ["Newton"] = 0.43, ["Newton, fine grid"] = 0.215 };
    private static readonly CrackCase Case = new(0.4, 0.1, 4, 0.5);

    private RecordingWorkspace? workspace;
    private Action[] launches = [];

    public static IEnumerable<string> Devices => Present.KernelDevices;

    [ParamsSource(nameof(Devices))]
    public string Device { get; set; } = DeviceName.Cpu;

    [Params("Ray", "Quadrature", "Fit", "Fill", "Survey", "Integral", "Assemble", "Symbol", "Newton", "Newton, fine grid")]
    public string Kernel { get; set; } = string.Empty;

    internal static Dictionary<(string Device, string Kernel), double> CountedFlops { get; } = [];

    [GlobalSetup]
    public void Record()
    {
        string name = Kernel.Split(',')[0];
        using RecordingWorkspace counter = new(new NativeWorkspace<CountingLane>());
        workspace = new(Present.Device(Device).CreateWorkspace() ?? throw new InvalidOperationException("The reference has no kernels."));
        (int cases, double scalarFlops) = Solve(workspace);
        Solve(counter);
        launches = [.. workspace.Launches.Where(launch => launch.Kernel == name).Select(launch => launch.Repeat)];
        CountedFlops[(Device, Kernel)] = cases * (scalarFlops + counter.Launches.Where(launch => launch.Kernel == name).Sum(launch => launch.Flops));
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

    // Fills one batch. Returns its cases, and the flops of one that are plain scalar code, which a lane cannot count.
    private (int Cases, double ScalarFlops) Solve(Workspace target)
    {
        if (WienerHopfSteps.TryGetValue(Kernel, out double step))
        {
            int count = target.Pitch * Math.Min(512, target.Fitting(2000 * target.Pitch));
            Arms arms = Case.ToArms(new PlaneLayer[CrackCase.Layers]);
            PendingStack[] stacks = [.. Enumerable.Repeat(PendingStack.Of(0, arms), count)];
            new KernelFactoriser(target).Factorise(new(arms.Layers, CrackCase.Layers, CrackCase.UpperLayers), stacks, step, step > 0.3 ? 6e-6 : 6e-9, new MomentResponse[count]);
            return (count, 0);
        }

        KernelCollocator collocator = new(target);
        int loaded = collocator.Load([.. Enumerable.Repeat(Case, 32)], new(), new string?[32]);
        collocator.Solve([.. Enumerable.Range(0, loaded)], Terms, new double[loaded]);
        double[] record = collocator.Tables.Record(0).ToArray();
        return (loaded, Kernel switch
        {
            "Fit" => record[CaseRecord.Panels] * TableLayout.Entry * 5 * TableLayout.Order * (TableLayout.Order - 1) / 2,
            "Survey" => 11 * record[CaseRecord.CoarseTable + TableRecord.Count],
            "Assemble" => 9 * target.Pitch * Terms * (Terms + 1),
            _ => 0,
        });
    }
}
