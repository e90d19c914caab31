using ILGPU;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>A position in a device buffer.</summary>
internal readonly struct ViewMemory(ArrayView<double> view, int offset) : IMemory<ViewMemory>
{
    // Adding the index to the offset as ints would cost a GPU a new 64-bit address for each access.
    public ref double this[int index] => ref view.SubView(offset)[index];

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
