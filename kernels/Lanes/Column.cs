namespace Omega.Kernels.Lanes;

/// <summary>A thread's share of a tile's array: slot s lies at s·Pitch, so a warp's accesses coalesce.</summary>
internal readonly struct Column<T, TMemory>(TMemory start)
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private readonly TMemory start = start;

    public T this[int slot]
    {
        [MethodImpl(Inline)]
        get => start.Read<T>(slot * T.Pitch);
        [MethodImpl(Inline)]
        set => start.Write(slot * T.Pitch, value);
    }

    /// <summary>
    /// The column of one thread, in a region at <paramref name="offset"/> that gives each tile <paramref name="slots"/>
    /// slots.
    /// </summary>
    [MethodImpl(Inline)]
    public static Column<T, TMemory> At(TMemory memory, int offset, int slots, int tile, int lane) =>
        new(memory.Skip(offset + (tile * slots * T.Pitch) + lane));

    [MethodImpl(Inline)]
    public Column<T, TMemory> Skip(int slots) => new(start.Skip(slots * T.Pitch));

    [MethodImpl(Inline)]
    public ref double Element(int slot, int index) => ref start[(slot * T.Pitch) + index];
}
