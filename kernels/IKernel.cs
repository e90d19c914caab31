[module: SkipLocalsInit]

namespace Omega.Kernels;

/// <summary>
/// One stage of a solver, written once for every device. Its fields are sizes and offsets into a single array of doubles.
/// Work comes in tiles of <c>T.Pitch</c> elements: one SIMD vector on a CPU, one warp of threads on a GPU.
/// </summary>
internal interface IKernel
{
    /// <summary>Computes the <c>T.Width</c> elements of a tile that start at <paramref name="lane"/>.</summary>
    void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>;
}
