using System.Runtime.Intrinsics.X86;

namespace Omega.Kernels.Lanes;

/// <summary>A position in a device's array of doubles. Counts and offsets kept there are whole doubles.</summary>
internal interface IMemory<TMemory>
    where TMemory : struct, IMemory<TMemory>
{
    ref double this[int index] { get; }

    TMemory Skip(int count);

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
    public void Prefetch(int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(start + index);
        }
    }
}
