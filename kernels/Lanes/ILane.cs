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

/// <summary>The numbers that one thread computes on at once, of either precision: one on a GPU, a SIMD vector on a CPU.</summary>
internal interface IReal<T> : IArithmetic<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>Numbers in one value of this type.</summary>
    static abstract int Width { get; }

    /// <summary>Whether they are floats. <c>Of</c> must then be given only constants, or a GPU would need fp64.</summary>
    static abstract bool IsSingle { get; }

    static abstract T OfSingle(float value);

    /// <summary>The <see cref="Width"/> floats that start at <paramref name="first"/>.</summary>
    static abstract T LoadSingles(ref float first);

    /// <summary>ab − c.</summary>
    static abstract T MulSub(T a, T b, T c);

    static abstract T Sqrt(T a);

    /// <summary>x where a &lt; b, otherwise y. With a NaN, devices differ on which.</summary>
    static abstract T IfLess(T a, T b, T x, T y);

    static abstract bool AnyLess(T a, T b);

    /// <summary>Moves the lowest bits of each number into its sign and exponent.</summary>
    static abstract T LowBitsAsExponent(T a);
}

/// <summary>A lane of doubles, which works on tiles of an <see cref="IMemory{TMemory}"/>.</summary>
internal partial interface ILane<T> : IReal<T>
    where T : unmanaged, ILane<T>
{
    /// <summary>Doubles in one tile, which Pitch / Width threads share.</summary>
    static abstract int Pitch { get; }

    /// <summary>0, 1, …, Width − 1.</summary>
    static abstract T Indices { get; }

    /// <summary>The value in the first lane.</summary>
    static abstract double First(T a);

    /// <summary>The sum of the lanes.</summary>
    static abstract double Sum(T a);
}
