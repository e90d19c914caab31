using System.Runtime.CompilerServices;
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
        // A host such as Python loads this library, and ILGPU with it, into a context of its own.
        AssemblyLoadContext.GetLoadContext(typeof(AcceleratorCatalog).Assembly)!.ResolvingUnmanagedDll += (_, library) =>
            library is "cuda" or "OpenCL" && NativeLibrary.TryLoad($"lib{library}.so.1", out nint handle) ? handle : 0;
        return true;
    });

    /// <summary>The kinds of GPU that this machine may have, found without loading ILGPU or starting a driver.</summary>
    public static string[] LikelyGpuKinds()
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return [];
        }

        bool cuda = NativeLibrary.TryLoad(OperatingSystem.IsWindows() ? "nvcuda.dll" : "libcuda.so.1", out _);
        bool opencl = !OperatingSystem.IsLinux() || LinuxGpuNodes.Any(Path.Exists);
        return [.. cuda ? [DeviceName.Cuda] : Array.Empty<string>(), .. opencl ? [DeviceName.OpenCL] : Array.Empty<string>()];
    }

    public static IEnumerable<Candidate> All() =>
        new[] { DeviceName.Cuda, DeviceName.OpenCL, DeviceName.IlgpuCpu }.SelectMany(Find);

    /// <summary>The candidates of one kind: at least one.</summary>
    public static Candidate[] Find(string kind) => RuntimeFeature.IsDynamicCodeSupported
        ? Search(kind)
        : [Missing(kind, "this native build of omega has no GPU support; use the .NET tool for cuda or opencl")];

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

    private static Candidate[] Search(string kind)
    {
        try
        {
            AcceleratorSession.Prepare();
            ILGPU.Runtime.Device[] devices = DevicesOf(kind);
            if (devices.Length > 0)
            {
                return [.. devices.Select((device, index) => Describe(kind, device, index))];
            }

            (string problem, bool isFault) = kind == DeviceName.Cuda ? CudaDriver.WhyNoCard() : WhyNoOpenCLDevice();
            return [Missing(kind, problem) with { IsGpu = isFault }];
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return [Missing(kind, $"its driver will not load ({DriverFailure.Describe(failure)})") with { IsGpu = true }];
        }
    }

    private static (string Problem, bool IsFault) WhyNoOpenCLDevice()
    {
        CLAPI api = CLAPI.CurrentAPI;
        if (api.IsSupported && api.GetNumPlatforms(out int count) == CLError.CL_SUCCESS && count > 0)
        {
            nint[] platforms = new nint[count];
            CLException.ThrowIfFailed(api.GetPlatforms(platforms, ref count));
            foreach (nint platform in platforms)
            {
                CLError error = api.GetDevices(platform, CLDeviceType.CL_DEVICE_TYPE_ALL, new nint[1], out _);
                if (error != CLError.CL_SUCCESS)
                {
                    string name = api.GetPlatformInfo(platform, CLPlatformInfoType.CL_PLATFORM_NAME);
                    string problem = $"the driver {name} lists no device: {DriverFailure.Describe(error)}";
                    return (problem, error != CLError.CL_DEVICE_NOT_FOUND);
                }
            }
        }

        return ("no OpenCL driver or device was found", false);
    }

    private static Candidate Missing(string kind, string problem) =>
        new(kind, string.Empty, IsGpu: false, problem, () => throw new DeviceException(problem));
}
