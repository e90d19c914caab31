namespace Omega.Kernels.Lanes;

/// <summary>What real and complex lanes have in common.</summary>
internal interface IArithmetic<T>
    where T : unmanaged, IArithmetic<T>
{
    static abstract T Of(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T operator -(T a);

    /// <summary>ab + c.</summary>
    static abstract T MulAdd(T a, T b, T c);

    /// <summary>c − ab.</summary>
    static abstract T NegMulAdd(T a, T b, T c);
}

/// <summary>The doubles that one thread computes on at once: one on a GPU, a SIMD vector on a CPU.</summary>
internal interface ILane<T> : IArithmetic<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>Doubles in one value of this type.</summary>
    static abstract int Width { get; }

    /// <summary>Doubles in one tile, which Pitch / Width threads share.</summary>
    static abstract int Pitch { get; }

    /// <summary>0, 1, …, Width − 1.</summary>
    static abstract T Indices { get; }

    /// <summary>ab − c.</summary>
    static abstract T MulSub(T a, T b, T c);

    /// <summary>The value in the first lane.</summary>
    static abstract double First(T a);

    /// <summary>Stores a₀, b₀, c₀, a₁, b₁, c₁, ….</summary>
    static abstract void StoreTriples<TMemory>(TMemory target, T a, T b, T c)
        where TMemory : struct, IMemory<TMemory>;

    /// <summary>For each lane, the two doubles at its own offset in <paramref name="source"/>. See <see cref="Offsets"/>.</summary>
    static abstract void GatherPairs<TMemory>(TMemory source, ref double offsets, out T first, out T second)
        where TMemory : struct, IMemory<TMemory>;

    static abstract T Sqrt(T a);

    /// <summary>x where a &lt; b, otherwise y. With a NaN, devices differ on which.</summary>
    static abstract T IfLess(T a, T b, T x, T y);

    static abstract bool AnyLess(T a, T b);

    /// <summary>Moves the lowest 12 bits of each double into its sign and exponent.</summary>
    static abstract T LowBitsAsExponent(T a);
}
