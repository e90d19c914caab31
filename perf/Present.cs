using Omega.Gpu.Devices;
using Omega.Gpu.Measuring;

namespace Omega.Benchmarks;

/// <summary>The devices of this machine, each started once.</summary>
internal static class Present
{
    private static readonly Dictionary<string, Device> Started = [];
    private static readonly Dictionary<string, double> Peaks = [];

    public static bool IsDeep { get; set; }

    /// <summary>The devices that run kernels. ILGPU's CPU accelerator is slow enough to be left to the deep set.</summary>
    public static IEnumerable<string> KernelDevices =>
        [
            DeviceName.Cpu,
            .. from found in AcceleratorCatalog.All()
               where found.Problem is null && (IsDeep || found.Id != DeviceName.IlgpuCpu)
               select found.Id,
        ];

    public static Device Device(string id)
    {
        if (!Started.TryGetValue(id, out Device? device))
        {
            Started[id] = device = id switch
            {
                DeviceName.Cpu => Gpu.Devices.Device.Cpu(),
                DeviceName.Reference => Gpu.Devices.Device.Reference(),
                _ => AcceleratorCatalog.All().Single(found => found.Id == id).Open(),
            };
        }

        return device;
    }

    /// <summary>
    /// The FMA peak that one workspace can draw on, in flop/s: a GPU's own, one core's for <c>cpu</c>,
    /// and every core's for a device that is really this CPU.
    /// </summary>
    public static double PeakFlops(string id)
    {
        if (!Peaks.TryGetValue(id, out double peak))
        {
            bool isGpu = IsGpu(id);
            int threads = isGpu || id == DeviceName.Cpu ? 1 : Environment.ProcessorCount;
            Peaks[id] = peak = Throughput.PeakFlops(Device(isGpu ? id : DeviceName.Cpu), threads);
        }

        return peak;
    }

    public static bool IsGpu(string id) => AcceleratorCatalog.All().Any(found => found.Id == id && found.IsGpu);

    /// <summary>The deep set's values, or the quick set's.</summary>
    public static T[] Choose<T>(T[] quick, T[] deep) => IsDeep ? deep : quick;
}
