using Omega.Gpu.Devices;
using Omega.Gpu.Solving;

namespace Omega.Tests.Kernels;

/// <summary>Launches every kernel, by <see cref="KernelSamples"/>. <see cref="PtxTests"/> holds that none is left out.</summary>
internal static class KernelTour
{
    private static readonly Lazy<Type[]> Launched = new(() =>
    {
        bool hasOpenCL = AcceleratorCatalog.Find(DeviceName.OpenCL).Any(found => found.Problem is null && found.HasDoubles);
        using Device device = Optional.Open(hasOpenCL ? DeviceName.OpenCL : DeviceName.IlgpuCpu);
        return Run(device);
    });

    /// <summary>What the tour launches on OpenCL, whose loops are CUDA's too; without that, on ILGPU's CPU accelerator.</summary>
    public static Type[] GpuKernels => Launched.Value;

    /// <summary>Returns the <see cref="IDeviceKernel"/> types that ran.</summary>
    public static Type[] Run(Device accelerator)
    {
        KernelCheck check = KernelCheck.Run(accelerator);
        Assert.Null(check.Problem);
        return check.Kernels;
    }
}
