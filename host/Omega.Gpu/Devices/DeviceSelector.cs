using Omega.Gpu.Solving;

namespace Omega.Gpu.Devices;

/// <summary>A device that ILGPU can see, or the reason why it sees none of that kind.</summary>
/// <param name="Id">What <c>--device</c> calls it.</param>
/// <param name="Description">What it is, in words.</param>
/// <param name="IsGpu">Whether <c>auto</c> considers it.</param>
/// <param name="Problem">Why it is unusable, if it is.</param>
/// <param name="Open">Starts it.</param>
internal sealed record Candidate(string Id, string Description, bool IsGpu, string? Problem, Func<Device> Open);

/// <summary>Turns a device's name into a running device, once, and only after it has agreed with the CPU reference.</summary>
/// <param name="name">A valid <see cref="DeviceName"/>.</param>
/// <param name="notice">Told why <c>auto</c> passed over a GPU.</param>
/// <param name="find">Lists the candidates of one kind, or for <c>auto</c> of every kind.</param>
internal sealed class DeviceSelector(string name, Action<string>? notice, Func<string, IEnumerable<Candidate>>? find = null) : IDisposable
{
    // Starting a GPU and compiling its kernels takes a second or two. A shorter job is done sooner on the CPU.
    private const double WorthAGpuSeconds = 2;

    private readonly Device host = name == DeviceName.Reference ? Device.Reference() : Device.Cpu();
    private readonly Dictionary<SolveMethod, Device> accelerated = [];
    private bool disposed;

    public Device For(SolveMethod method, long cases, int threads)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        double cpuSeconds = cases * (method == SolveMethod.WienerHopf ? 3e-6 : 6e-3) / Math.Min(threads, Environment.ProcessorCount);
        if (name is DeviceName.Cpu or DeviceName.Reference || (name == DeviceName.Auto && cpuSeconds < WorthAGpuSeconds))
        {
            return host;
        }

        lock (accelerated)
        {
            if (!accelerated.TryGetValue(method, out Device? device))
            {
                accelerated[method] = device = name == DeviceName.Auto ? FirstTrustedGpu(method) : Trusted(Named(), method);
            }

            return device;
        }
    }

    public void Dispose()
    {
        lock (accelerated)
        {
            disposed = true;
            foreach (Device device in accelerated.Values)
            {
                device.Dispose();
            }

            accelerated.Clear();
            host.Dispose();
        }
    }

    /// <summary>Opens a candidate and has it solve a few cases beside the reference.</summary>
    public static Device Trusted(Candidate candidate, SolveMethod method)
    {
        if (candidate.Problem is not null)
        {
            throw new DeviceException($"{candidate.Id} is unusable: {candidate.Problem}");
        }

        Device device = candidate.Open();
        try
        {
            SolverOptions options = new() { Method = method, ToleranceDeg = 1e-6, FineStep = 1e-3 };
            CrackCase[] cases = [new(0.6, 0.4, 1, 0.3), new(-0.6, -0.3, 2, 1.2), new(0.1, 0, 0.5, 0.25)];
            OmegaResult[] results = new OmegaResult[cases.Length];
            new Engine(device, options).SolveChunk(cases, method == SolveMethod.Collocation ? [12] : [], results, CancellationToken.None);
            double difference = cases.Select((crack, i) => results[i].Status == SolveStatus.Invalid
                ? double.PositiveInfinity
                : ReferenceCheck.DifferenceDeg(crack, [results[i]], options)).Max();
            return difference <= options.ToleranceDeg
                ? device
                : throw new DeviceException(Invariant($"{candidate.Id} failed its check: it differs from the CPU reference by {difference:G2} degrees"));
        }
        catch (DeviceException)
        {
            device.Dispose();
            throw;
        }
    }

    private Candidate Named()
    {
        (string kind, int? index) = DeviceName.Split(name);
        Candidate[] all = [.. (find ?? AcceleratorCatalog.Find)(kind)];
        if (index is null || all[0].Id == kind)
        {
            return all.OrderBy(candidate => candidate.Problem is not null).ThenBy(candidate => !candidate.IsGpu).First();
        }

        return index < all.Length
            ? all[index.Value]
            : throw new DeviceException($"there is no device {name}; this machine has {string.Join(", ", all.Select(candidate => candidate.Id))}");
    }

    private Device FirstTrustedGpu(SolveMethod method)
    {
        Candidate[] gpus = [.. (find ?? AcceleratorCatalog.Find)(DeviceName.Auto).Where(candidate => candidate.IsGpu)];
        for (int i = 0; i < gpus.Length; i++)
        {
            try
            {
                return Trusted(gpus[i], method);
            }
            catch (DeviceException failure)
            {
                notice?.Invoke($"{failure.Message}; {(i == gpus.Length - 1 ? "using the CPU" : "trying the next GPU")}");
            }
        }

        return host;
    }
}
