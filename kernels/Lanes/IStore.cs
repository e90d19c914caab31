namespace Omega.Kernels.Lanes;

/// <summary>A position in an array of a lane's own numbers, floats or doubles.</summary>
internal interface IStore<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    /// <summary>The lane that starts <paramref name="slot"/> whole lanes further on.</summary>
    T this[int slot] { get; set; }

    TStore Skip(int numbers);

    /// <summary>One number, in every lane.</summary>
    T Broadcast(int index);

    /// <summary>A lane from the same memory seen as floats, which <paramref name="index"/> counts.</summary>
    T Singles(int index);
}

/// <summary>Host memory, unchecked.</summary>
[method: MethodImpl(Inline)]
internal readonly unsafe struct PointerStore<T>(void* start) : IStore<T, PointerStore<T>>
    where T : unmanaged, IReal<T>
{
    public T this[int slot]
    {
        [MethodImpl(Inline)]
        get => ((T*)start)[slot];
        [MethodImpl(Inline)]
        set => ((T*)start)[slot] = value;
    }

    [MethodImpl(Inline)]
    public PointerStore<T> Skip(int numbers) =>
        new(T.IsSingle ? (float*)start + numbers : (void*)((double*)start + numbers));

    [MethodImpl(Inline)]
    public T Broadcast(int index) => T.IsSingle ? T.OfSingle(((float*)start)[index]) : T.Of(((double*)start)[index]);

    [MethodImpl(Inline)]
    public T Singles(int index) => T.LoadSingles(ref ((float*)start)[index]);
}
