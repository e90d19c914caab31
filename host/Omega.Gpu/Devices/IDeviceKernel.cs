using ILGPU;
using ILGPU.Algorithms.ScanReduceOperations;
using Omega.Kernels;

namespace Omega.Gpu.Devices;

/// <summary>A launch loop for ILGPU alone, free to use its API. If it names no double, it runs on a GPU without fp64.</summary>
internal interface IDeviceKernel
{
    /// <param name="group">This thread's group. Long launches are split, so take the index from here and not from ILGPU's grid.</param>
    /// <param name="memory">The workspace, in floats: an offset counts twice here. Cast it for other types.</param>
    void Run<TGroup>(TGroup group, ArrayView<float> memory)
        where TGroup : struct, IDeviceGroup<TGroup>;
}

/// <summary>A group on an accelerator.</summary>
internal interface IDeviceGroup<TGroup> : IGroup
    where TGroup : struct, IDeviceGroup<TGroup>
{
    static abstract TGroup At(int index);

    /// <summary>Combines the threads' values in a fixed order, for every thread.</summary>
    T AllReduce<T, TReduction>(T value)
        where T : unmanaged
        where TReduction : struct, IScanReduceOperation<T>;
}
