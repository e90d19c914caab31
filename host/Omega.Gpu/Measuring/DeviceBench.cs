using System.Diagnostics;
using Omega.Gpu.Devices;
using Omega.Gpu.Measuring;
using Omega.Gpu.Solving;

namespace Omega.Gpu;

/// <summary>Measures a device's speed inside this process.</summary>
public sealed class DeviceBench : IDisposable
{
    private readonly SolverOptions options;
    private readonly OmegaSolver solver;
    private readonly Engine started;
    private readonly bool hasDoubles;

    /// <summary>Starts and checks a device, for each method that it serves.</summary>
    /// <param name="options">The device and its threads. <c>auto</c> means its choice for a long job with these settings.</param>
    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    /// <exception cref="DeviceException">The device cannot be used.</exception>
    public DeviceBench(SolverOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        this.options = options.Device == DeviceName.Auto ? options with { Device = AutosChoice(options) } : options;
        Stopwatch clock = Stopwatch.StartNew();
        solver = new(this.options);
        try
        {
            started = solver.EngineFor(LongJob(SolveMethod.WienerHopf, Demand.SingleToleranceDeg));
            hasDoubles = started.Shares.All(share => HasDoubles(share.Device));
            if (hasDoubles)
            {
                solver.EngineFor(LongJob(SolveMethod.Collocation, options.ToleranceDeg));
            }
        }
        catch
        {
            solver.Dispose();
            throw;
        }

        StartUp = clock.Elapsed;
    }

    /// <summary>The device.</summary>
    public DeviceInfo Device => started.Info;

    /// <summary>How long it took to start and to pass its checks.</summary>
    public TimeSpan StartUp { get; }

    /// <summary>Runs a kernel of nothing but double-precision multiply-adds.</summary>
    /// <returns>Flops a second; NaN for the CPU reference, and for a GPU without fp64.</returns>
    /// <exception cref="DeviceException">The device failed.</exception>
    public double PeakFlops() =>
        started.Shares.Sum(share => Throughput.PeakFlops(share.Device, share.Device.Id == DeviceName.Cpu ? options.Threads : 1));

    /// <summary>Solves random cases in the paper's range by Wiener-Hopf, or an even sample of its grid by collocation.</summary>
    /// <param name="method">The method.</param>
    /// <param name="toleranceDeg">The tolerance.</param>
    /// <param name="duration">About how long the batch that is timed should take. The call takes about three times as long.</param>
    /// <param name="terms">For collocation, the N at which to solve each case; none to converge.</param>
    /// <returns>Cases a second; NaN if the job needs fp64 and the device has none.</returns>
    /// <exception cref="ArgumentException">The method, the tolerance or an N is out of range.</exception>
    /// <exception cref="DeviceException">The device failed, or left a case unconverged.</exception>
    public double CasesPerSecond(SolveMethod method, double toleranceDeg, TimeSpan duration, params ReadOnlySpan<int> terms)
    {
        Demand demand = LongJob(method, toleranceDeg) with { Terms = terms.ToArray() };
        string? termsProblem = terms.IsEmpty ? null
            : method == SolveMethod.Collocation ? SolverOptions.TermsProblem(terms)
            : "terms apply only to collocation";
        if ((demand.Options.Problem ?? termsProblem) is { } problem)
        {
            throw new ArgumentException(problem);
        }

        if (demand.NeedsDoubles && !hasDoubles)
        {
            return double.NaN;
        }

        (double rate, OmegaResult[] results) = SpeedTrial.Run(solver.EngineFor(demand), demand.Terms, duration.TotalSeconds, default);
        return terms.IsEmpty && Array.Exists(results, result => result.Status != SolveStatus.Converged)
            ? throw new DeviceException($"{Device.Id} left a case unconverged, so its speed means nothing")
            : rate;
    }

    /// <summary>Frees the device.</summary>
    public void Dispose() => solver.Dispose();

    private static string AutosChoice(SolverOptions options)
    {
        using OmegaSolver chooser = new(options);
        return chooser.DeviceFor(options.Method, int.MaxValue).Id;
    }

    private static bool HasDoubles(Device device)
    {
        using Workspace? workspace = device.RunsKernels ? device.CreateWorkspace() : null;
        return workspace?.HasDoubles ?? true;
    }

    private Demand LongJob(SolveMethod method, double toleranceDeg) =>
        new(options with { Method = method, ToleranceDeg = toleranceDeg }, int.MaxValue);
}
