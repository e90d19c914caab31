using System.Runtime.InteropServices;
using System.Runtime.Loader;
using ILGPU.Runtime.CPU;
using ILGPU.Runtime.Cuda;
using ILGPU.Runtime.OpenCL;

namespace Omega.Gpu.Devices;

/// <summary>Finds the devices that ILGPU can drive.</summary>
internal static class AcceleratorCatalog
{
    private static readonly string[] LinuxGpuNodes =
        ["/dev/nvidiactl", "/dev/dri", "/dev/kfd", "/dev/dxg", "/dev/nvhost-gpu", "/dev/mali0"];

    // ILGPU asks for libcuda.so and libOpenCL.so, which only the drivers' development packages provide.
    private static readonly Lazy<bool> DriversResolve = new(() =>
    {
        AssemblyLoadContext.Default.ResolvingUnmanagedDll += (_, library) =>
            library is "cuda" or "OpenCL" && NativeLibrary.TryLoad($"lib{library}.so.1", out nint handle) ? handle : 0;
        return true;
    });

    /// <summary>The kinds of GPU that this machine may have, found without loading ILGPU or starting a driver.</summary>
    public static string[] LikelyGpuKinds()
    {
        bool cuda = NativeLibrary.TryLoad(OperatingSystem.IsWindows() ? "nvcuda.dll" : "libcuda.so.1", out _);
        bool opencl = !OperatingSystem.IsLinux() || LinuxGpuNodes.Any(Path.Exists);
        return [.. cuda ? [DeviceName.Cuda] : Array.Empty<string>(), .. opencl ? [DeviceName.OpenCL] : Array.Empty<string>()];
    }

    public static IEnumerable<Candidate> All() =>
        new[] { DeviceName.Cuda, DeviceName.OpenCL, DeviceName.IlgpuCpu }.SelectMany(Find);

    /// <summary>The candidates of one kind: at least one.</summary>
    public static Candidate[] Find(string kind)
    {
        try
        {
            AcceleratorSession.Prepare();
            ILGPU.Runtime.Device[] devices = DevicesOf(kind);
            string none = kind == DeviceName.Cuda ? "no NVIDIA driver or card was found" : "no OpenCL driver or device was found";
            return devices.Length == 0 ? [Missing(kind, none)] : [.. devices.Select((device, index) => Describe(kind, device, index))];
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return [Missing(kind, $"its driver will not load ({DriverFailure.Describe(failure)})") with { IsGpu = true }];
        }
    }

    public static ILGPU.Runtime.Device[] DevicesOf(string kind)
    {
        _ = DriversResolve.Value;
        switch (kind)
        {
            case DeviceName.Cuda:
                return [.. CudaDevice.GetDevices(_ => true)];
            case DeviceName.OpenCL:
                return [.. CLDevice.GetDevices(_ => true)];
            default:
                return [new CPUDevice(numThreadsPerWarp: 2, LaunchShape.MaxThreads / 2, Environment.ProcessorCount)];
        }
    }

    public static bool IsGpu(ILGPU.Runtime.Device device) =>
        device is CudaDevice or CLDevice { DeviceType: not CLDeviceType.CL_DEVICE_TYPE_CPU };

    public static Candidate Describe(string kind, ILGPU.Runtime.Device device, int index)
    {
        string id = kind == DeviceName.IlgpuCpu ? kind : Invariant($"{kind}:{index}");
        bool hasDoubles = device is not CLDevice { Capabilities.Float64: false };
        string description = device switch
        {
            CPUDevice => "ILGPU's CPU accelerator, a debugging aid",
            CLDevice opencl when !IsGpu(device) => $"{opencl.Name} ({opencl.PlatformName}), a CPU",
            _ => Invariant($"{device.Name}, {device.MemorySize >> 20} MiB"),
        };
        description += hasDoubles ? string.Empty : ", without fp64";
        string? problem = device switch
        {
            CudaDevice { Architecture: null } or CudaDevice { InstructionSet: null } => "ILGPU does not know this card or driver",
            CLDevice { Capabilities.GenericAddressSpace: false } opencl when !Pocl.Drives(opencl) =>
                "its driver lacks OpenCL's generic address space",
            _ => null,
        };
        return new(id, description, IsGpu(device), problem, () => AcceleratorSession.Open(device, id, description))
        {
            HasDoubles = hasDoubles,
        };
    }

    private static Candidate Missing(string kind, string problem) =>
        new(kind, string.Empty, IsGpu: false, problem, () => throw new DeviceException(problem));
}
