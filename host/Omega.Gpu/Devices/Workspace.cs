using System.Numerics;
using Omega.Kernels;

namespace Omega.Gpu.Devices;

/// <summary>One thread's array of doubles on a device, allocated like a stack, and the means to run kernels on it.</summary>
internal abstract class Workspace(int pitch, int budget) : IDisposable
{
    // 256 bytes: whole cache lines on a CPU, and one warp's access on a GPU.
    private const int Alignment = 32;

    private readonly int pitchBits = BitOperations.Log2((uint)pitch);
    private int capacity;

    /// <summary>Elements in a tile, a power of two.</summary>
    public int Pitch => pitch;

    /// <summary>The doubles that a batch should fill. A CPU has 0, for the smallest batches, which stay in its caches.</summary>
    public int Budget => budget;

    public int Used { get; private set; }

    public int TilesFor(int elements) => (elements + pitch - 1) >> pitchBits;

    /// <summary>How many things of this size make a batch: at least one.</summary>
    public int Fitting(int size) => Math.Max(1, budget / size);

    /// <summary>Where an element's column starts, in a region that gives each tile <paramref name="slots"/> slots.</summary>
    public int ColumnStart(int element, int slots) => ((element & -pitch) * slots) + (element & (pitch - 1));

    public int Allocate(int count)
    {
        int offset = Used, end = checked(offset + count + Alignment - 1) & -Alignment;
        if (end > capacity)
        {
            // A batch may pass the budget for its last allocations, so grow gently there.
            int larger = Math.Max(end + (end / 4), budget == 0 ? 2 * capacity : Math.Min(2 * capacity, budget));
            Resize(larger, offset);
            capacity = larger;
        }

        Used = end;
        return offset;
    }

    public int Upload(ReadOnlySpan<double> values)
    {
        int offset = Allocate(values.Length);
        Write(offset, values);
        return offset;
    }

    /// <summary>Frees everything allocated since <see cref="Used"/> was <paramref name="mark"/>.</summary>
    public void Release(int mark) => Used = mark;

    public abstract void Write(int offset, ReadOnlySpan<double> values);

    public abstract void Read(int offset, Span<double> values);

    /// <summary>Runs a kernel on tiles 0 to <paramref name="tiles"/> − 1. A rough cost lets a GPU keep each launch short.</summary>
    public abstract void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
        where TKernel : unmanaged, IKernel;

    public void LaunchItems<TBody>(TBody body, int items, double flopsPerItem)
        where TBody : unmanaged, IItemKernel => Launch(new EachItem<TBody>(body, items), TilesFor(items), flopsPerItem);

    public abstract void Dispose();

    /// <summary>Moves to an array of <paramref name="size"/> doubles, keeping the first <paramref name="keep"/>.</summary>
    protected abstract void Resize(int size, int keep);
}
