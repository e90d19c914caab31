using Omega.Gpu.Devices;

namespace Omega.Gpu.Solving;

/// <summary>Turns the names of devices into an engine for a job. Each device starts once, and is kept.</summary>
/// <param name="names">A valid <see cref="DeviceName"/>, or a list of them.</param>
/// <param name="notice">Told what <c>auto</c> chose.</param>
/// <param name="machine">The candidates, in place of this machine's own.</param>
internal sealed class DeviceSelector(string names, Action<string>? notice, Candidate[]? machine = null) : IDisposable
{
    private const int LeastChunksPerThread = 4;

    private readonly string[] list = DeviceName.List(names);
    private readonly Device cpu = Device.Cpu();
    private readonly Device reference = Device.Reference();
    private readonly Dictionary<string, CheckedDevice> named = [];
    private readonly Dictionary<string, Candidate[]> found = [];
    private AutoChoice? auto;
    private bool disposed;

    public Engine For(Demand demand)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        bool isAuto = list[0] == DeviceName.Auto;
        return list is [DeviceName.Cpu] || (isAuto && !AutoChoice.MayPay(demand)) ? new(cpu, demand.Options) : Accelerated(demand);
    }

    public void Dispose()
    {
        lock (named)
        {
            disposed = true;
            foreach (CheckedDevice device in named.Values)
            {
                device.Dispose();
            }

            auto?.Dispose();
            reference.Dispose();
            cpu.Dispose();
        }
    }

    private Engine Accelerated(Demand demand)
    {
        lock (named)
        {
            if (list[0] == DeviceName.Auto)
            {
                auto ??= new(cpu, machine is null ? AcceleratorCatalog.LikelyGpuKinds : () => [DeviceName.Auto], Find, notice);
                return auto.For(demand);
            }

            DeviceShare[] shares = [.. list.Select(name => Share(name, demand))];
            if (shares.CountBy(share => share.Device.Id).FirstOrDefault(uses => uses.Value > 1).Key is { } twice)
            {
                throw new DeviceException($"device '{names}' names {twice} twice");
            }

            // Every device should get a part of a short job, and the wait for a slow one's last chunk should be short.
            long largest = Math.Max(1, demand.Count / (LeastChunksPerThread * shares.Sum(share => share.Threads)));
            foreach (DeviceShare share in shares.Length > 1 ? shares : [])
            {
                share.ChunkSize = (int)Math.Min(share.ChunkSize, largest);
            }

            return new(shares);
        }
    }

    private DeviceShare Share(string name, Demand demand)
    {
        SolverOptions options = demand.Options;
        if (name is DeviceName.Cpu or DeviceName.Reference)
        {
            return new(name == DeviceName.Cpu ? cpu : reference, options);
        }

        Candidate candidate = Resolve(name, demand);
        if (!named.TryGetValue(candidate.Id, out CheckedDevice? device))
        {
            named[candidate.Id] = device = new(candidate);
        }

        // Where the CPU shares a job, no case is refused for lack of room on a card.
        return new(device.For(demand), options)
        {
            Checks = device,
            Fallback = options.FallsBackToCpu || list.Contains(DeviceName.Cpu) ? new(cpu, options) : null,
            SurvivesFailure = options.FallsBackToCpu,
            Notice = notice,
        };
    }

    // A kind without an index means the first of that kind that can do the job, and a GPU before a CPU.
    private Candidate Resolve(string name, Demand demand)
    {
        (string kind, int? index) = DeviceName.Split(name);
        if (!found.TryGetValue(kind, out Candidate[]? all))
        {
            found[kind] = all = Find(kind);
        }

        if (index is null || all[0].Id == kind)
        {
            Candidate[] able = Array.FindAll(all, candidate => candidate.Problem is null && (candidate.HasDoubles || !demand.NeedsDoubles));
            return Array.Find(able, candidate => candidate.IsGpu) ?? able.FirstOrDefault() ?? all[0];
        }

        return index < all.Length
            ? all[index.Value]
            : throw new DeviceException($"there is no device {name}; this machine has {string.Join(", ", all.Select(each => each.Id))}");
    }

    private Candidate[] Find(string kind) => machine ?? AcceleratorCatalog.Find(kind);
}
