using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Symbols;

namespace Omega.Benchmarks;

/// <summary>
/// Each Wiener-Hopf kernel alone, on one batch of a case from the middle of the paper's grid. On <c>cpu</c> that is one
/// core.
/// </summary>
public class KernelBenchmarks : IDisposable
{
    private const int MostCases = 16384;

    private static readonly CrackCase Case = new(Alpha: 0.4, Beta: 0.1, Lambda0: 4, Lambda: 0.5);

    private Workspace? workspace;
    private Action repeat = () => throw new InvalidOperationException("Nothing is recorded.");

    public static IEnumerable<string> Devices => Present.KernelDevices;

    [ParamsSource(nameof(Devices))]
    public string Device { get; set; } = DeviceName.Cpu;

    [Params("Iterate, 1e-3", "Certify, 1e-3", "Iterate, 1e-6", "Certify, 1e-6")]
    public string Kernel { get; set; } = string.Empty;

    internal static Dictionary<(string Device, string Kernel), double> CountedFlops { get; } = [];

    /// <summary>The kernels that work in single precision.</summary>
    internal static HashSet<string> InSingle { get; } = [];

    [GlobalSetup]
    public void Record()
    {
        string[] parts = Kernel.Split(", ");
        (string name, double tolerance) = (parts[0], double.Parse(parts[1], System.Globalization.CultureInfo.InvariantCulture));
        Attempt attempt = Attempt.For(tolerance, retry: 0, forFilms: true)!.Value;
        using Workspace counter = new NativeWorkspace<CountingLane>();
        workspace = Present.Device(Device).CreateWorkspace();

        // One batch: a second would overwrite the first one's input.
        int cases = Math.Clamp(workspace.Fitting(200), CertifiedPass.LeastBatch, MostCases);
        repeat = Solve(workspace, attempt, cases).Single(launch => launch.Kernel == name).Repeat;
        CountedFlops[(Device, Kernel)] = cases * Solve(counter, attempt, 1).Single(launch => launch.Kernel == name).Flops;
        if (name == "Iterate" ? attempt.IteratesInSingle : attempt.CertifiesInSingle)
        {
            InSingle.Add(Kernel);
        }

        Present.PeakFlops(Device);
    }

    [GlobalCleanup]
    public void Dispose()
    {
        workspace?.Dispose();
        GC.SuppressFinalize(this);
    }

    [Benchmark]
    public void Run() => repeat();

    private static List<(string Kernel, Action Repeat, long Flops)> Solve(Workspace target, Attempt attempt, int count)
    {
        RecordingLauncher launcher = new(target);
        Films films = new([.. Enumerable.Repeat(Case, count)], new OmegaResult[count]);
        new CertifiedPass(launcher).Solve<Films, IsotropicSymbol>(films, attempt, [.. Enumerable.Range(0, count)]);
        return launcher.Launches;
    }
}
