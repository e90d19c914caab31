using ILGPU;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>What ILGPU compiles: a kernel's body with one double to a thread.</summary>
internal static class KernelEntry
{
    public static void Run<TKernel>(Index1D thread, int firstTile, TKernel kernel, ArrayView<double> memory)
        where TKernel : unmanaged, IKernel =>
        kernel.Run<ScalarLane, ViewMemory>(firstTile + (thread.X / ScalarLane.Pitch), thread.X % ScalarLane.Pitch, new(memory, 0));
}

/// <summary>A position in a device buffer.</summary>
internal readonly struct ViewMemory(ArrayView<double> view, int offset) : IMemory<ViewMemory>
{
    public ref double this[int index] => ref view[offset + index];

    public ViewMemory Skip(int count) => new(view, offset + count);

    public T Read<T>(int index)
        where T : unmanaged, ILane<T> => T.Of(this[index]);

    public void Write<T>(int index, T value)
        where T : unmanaged, ILane<T> => this[index] = T.First(value);

    public void Prefetch(int index)
    {
        // A GPU hides its latency behind other warps.
    }
}
