namespace Omega.Kernels.Lanes;

/// <summary>A Hermitian 2×2 matrix in each lane.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Hermitian<T>(T xx, T yy, T re, T im)
    where T : unmanaged, IReal<T>
{
    public readonly T Xx = xx;
    public readonly T Yy = yy;

    /// <summary>The real part of the xy entry.</summary>
    public readonly T Re = re;

    /// <summary>The imaginary part of the xy entry.</summary>
    public readonly T Im = im;

    [MethodImpl(Inline)]
    public static Hermitian<T> Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore> => new(at[0], at[1], at[2], at[3]);

    /// <summary>xx² + yy² + |xy|².</summary>
    [MethodImpl(Inline)]
    public T SizeSquared() => T.MulAdd(Xx, Xx, Yy * Yy) + T.MulAdd(Re, Re, Im * Im);
}
