namespace Omega.Kernels;

/// <summary>A light stage that gains nothing from SIMD: plain scalar code for one item.</summary>
internal interface IItemKernel
{
    void Run<TMemory>(int item, int pitch, TMemory memory)
        where TMemory : struct, IMemory<TMemory>;
}

/// <summary>Runs a scalar stage on items 0 to <paramref name="Count"/> − 1, one to a lane.</summary>
internal readonly record struct EachItem<TBody>(TBody Body, int Count) : IKernel
    where TBody : unmanaged, IItemKernel
{
    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int first = (tile * T.Pitch) + lane;
        int end = Math.Min(first + T.Width, Count);
        for (int item = first; item < end; item++)
        {
            Body.Run(item, T.Pitch, memory);
        }
    }
}
