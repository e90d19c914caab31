namespace Omega.Kernels.Lanes;

/// <summary>An n×n Hermitian matrix in each lane. It takes n² slots: its real parts, and then its imaginary ones.</summary>
internal interface IHermitian<T, TSelf>
    where T : unmanaged, IReal<T>
    where TSelf : struct, IHermitian<T, TSelf>
{
    /// <summary>n.</summary>
    static abstract int Order { get; }

    static abstract TSelf Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>;

    static abstract TSelf operator *(T factor, TSelf a);

    /// <summary>factor · A + B.</summary>
    static abstract TSelf MulAdd(T factor, TSelf a, TSelf b);

    void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>;

    /// <summary>factor · A + shift · I.</summary>
    TSelf Shifted(T factor, T shift);

    /// <summary>Re A + i · factor · Im A.</summary>
    TSelf WithImaginaryTimes(T factor);

    /// <summary>(Re A)^(−1/2).</summary>
    TSelf InverseRoot();

    T Trace();

    /// <summary>The sum of the squares of its slots.</summary>
    T SizeSquared();
}

/// <summary>An n×n complex matrix in each lane. It takes 2n² slots: row by row, each real part before its imaginary one.</summary>
internal interface IMatrix<T, TSelf, THermitian>
    where T : unmanaged, IReal<T>
    where TSelf : struct, IMatrix<T, TSelf, THermitian>
    where THermitian : struct, IHermitian<T, THermitian>
{
    static abstract TSelf Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>;

    /// <summary>A + iB.</summary>
    static abstract TSelf FromParts(in THermitian a, in THermitian b);

    /// <summary>A ← A B⁻¹, for the A that lies at <paramref name="a"/>. A row at a time needs the fewest registers.</summary>
    static abstract void Divide<TStore>(TStore a, in TSelf b)
        where TStore : struct, IStore<T, TStore>;

    /// <summary>Gᴴ W G + shift · I.</summary>
    static abstract THermitian Congruence(in THermitian w, in TSelf g, T shift);

    void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>;
}
