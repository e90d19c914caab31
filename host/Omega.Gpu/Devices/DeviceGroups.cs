using ILGPU;
using ILGPU.Algorithms;
using ILGPU.Algorithms.ScanReduceOperations;

namespace Omega.Gpu.Devices;

/// <summary>A block on an NVIDIA card, which reduces within each warp by shuffles.</summary>
internal readonly struct CudaGroup(int index) : IDeviceGroup<CudaGroup>
{
    private const int WarpSize = 32;

    public int Index => index;

    public int Thread => Group.IdxX;

    public int Threads => Group.DimX;

    public static CudaGroup At(int index) => new(index);

    public void Barrier() => Group.Barrier();

    public double Max(double value) => AllReduce<double, MaxDouble>(value);

    public double Sum(double value) => AllReduce<double, AddDouble>(value);

    // The library's reduction over a whole group joins the warps by atomics, whose order would change a sum from run to run.
    public T AllReduce<T, TReduction>(T value)
        where T : unmanaged
        where TReduction : struct, IScanReduceOperation<T>
    {
        T ofWarp = WarpExtensions.AllReduce<T, TReduction>(value);
        if (Threads == WarpSize)
        {
            return ofWarp;
        }

        ArrayView<T> parts = SharedMemory.Allocate<T>(LaunchShape.MaxThreads / WarpSize);
        if (Thread % WarpSize == 0)
        {
            parts[Thread / WarpSize] = ofWarp;
        }

        return PortableGroup.Combine<T, TReduction>(parts, Threads / WarpSize);
    }
}

/// <summary>A group that needs only shared memory and barriers, since not every OpenCL driver has shuffles or atomics.</summary>
internal readonly struct PortableGroup(int index) : IDeviceGroup<PortableGroup>
{
    public int Index => index;

    public int Thread => Group.IdxX;

    public int Threads => Group.DimX;

    public static PortableGroup At(int index) => new(index);

    /// <summary>Combines what the threads have just stored, and leaves <paramref name="parts"/> free for the next reduction.</summary>
    public static T Combine<T, TReduction>(ArrayView<T> parts, int count)
        where T : unmanaged
        where TReduction : struct, IScanReduceOperation<T>
    {
        Group.Barrier();
        T total = parts[0];
        for (int i = 1; i < count; i++)
        {
            total = default(TReduction).Apply(total, parts[i]);
        }

        Group.Barrier();
        return total;
    }

    public void Barrier() => Group.Barrier();

    public double Max(double value) => AllReduce<double, MaxDouble>(value);

    public double Sum(double value) => AllReduce<double, AddDouble>(value);

    public T AllReduce<T, TReduction>(T value)
        where T : unmanaged
        where TReduction : struct, IScanReduceOperation<T>
    {
        ArrayView<T> parts = SharedMemory.Allocate<T>(LaunchShape.MaxThreads);
        parts[Thread] = value;
        return Combine<T, TReduction>(parts, Threads);
    }
}
