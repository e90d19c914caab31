using ILGPU;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>The one method that ILGPU compiles, for each kernel and kind of group.</summary>
internal static class KernelEntry
{
    public static void Run<TKernel, TGroup>(ArrayView<float> memory, TKernel kernel, int firstGroup)
        where TKernel : unmanaged, IDeviceKernel
        where TGroup : struct, IDeviceGroup<TGroup> => kernel.Run(TGroup.At(firstGroup + Grid.IdxX), memory);
}

/// <summary>Runs a kernel's tiles with one double to a thread.</summary>
internal readonly record struct TileLoop<TKernel>(TKernel Kernel, int Tiles) : IDeviceKernel
    where TKernel : unmanaged, IKernel
{
    public void Run<TGroup>(TGroup group, ArrayView<float> memory)
        where TGroup : struct, IDeviceGroup<TGroup>
    {
        int thread = (group.Index * group.Threads) + group.Thread;
        int tile = thread / ScalarLane.Pitch;
        if (tile < Tiles)
        {
            Kernel.Run<ScalarLane, ViewMemory>(tile, thread % ScalarLane.Pitch, new(memory.Cast<double>(), 0));
        }
    }
}

/// <summary>Runs a kernel's groups with one double to a thread.</summary>
internal readonly record struct GroupLoop<TKernel>(TKernel Kernel) : IDeviceKernel
    where TKernel : unmanaged, IGroupKernel
{
    public void Run<TGroup>(TGroup group, ArrayView<float> memory)
        where TGroup : struct, IDeviceGroup<TGroup>
    {
        ViewMemory shared = new(SharedMemory.GetDynamic<double>(), 0);
        Kernel.Run<ScalarLane, ViewMemory, TGroup>(group, new(memory.Cast<double>(), 0), shared);
    }
}
