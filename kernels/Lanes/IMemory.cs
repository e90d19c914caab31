using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>A position in a device's array of doubles. Counts and offsets kept there are whole doubles.</summary>
internal interface IMemory<TMemory>
    where TMemory : struct, IMemory<TMemory>
{
    ref double this[int index] { get; }

    TMemory Skip(int count);

    /// <summary>A lane's doubles. Going through a reference would cost native code an instruction for each access.</summary>
    T Read<T>(int index)
        where T : unmanaged, ILane<T>;

    void Write<T>(int index, T value)
        where T : unmanaged, ILane<T>;

    /// <summary>A hint that this double will be read soon.</summary>
    void Prefetch(int index);
}

/// <summary>Host memory, unchecked. ILGPU's CPU accelerator runs the same bodies with bounds checks.</summary>
internal readonly unsafe struct PointerMemory(double* start) : IMemory<PointerMemory>
{
    public ref double this[int index]
    {
        [MethodImpl(Inline)]
        get => ref start[index];
    }

    [MethodImpl(Inline)]
    public PointerMemory Skip(int count) => new(start + count);

    [MethodImpl(Inline)]
    public T Read<T>(int index)
        where T : unmanaged, ILane<T> => *(T*)(start + index);

    [MethodImpl(Inline)]
    public void Write<T>(int index, T value)
        where T : unmanaged, ILane<T> => *(T*)(start + index) = value;

    [MethodImpl(Inline)]
    public void Prefetch(int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(start + index);
        }
    }
}
