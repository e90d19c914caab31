namespace Omega.Kernels.Laminates;

/// <summary>A Hermitian 2×2 matrix in each lane. In memory it takes four slots: xx, yy, Re xy, Im xy.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Hermitian<T>(T xx, T yy, T re, T im)
    where T : unmanaged, ILane<T>
{
    public readonly T Xx = xx;
    public readonly T Yy = yy;
    public readonly T Re = re;
    public readonly T Im = im;

    [MethodImpl(Inline)]
    public static Hermitian<T> Load<TMemory>(Column<T, TMemory> at)
        where TMemory : struct, IMemory<TMemory> => new(at[0], at[1], at[2], at[3]);

    /// <summary>x where a &lt; b, otherwise y.</summary>
    [MethodImpl(Inline)]
    public static Hermitian<T> IfLess(T a, T b, Hermitian<T> x, Hermitian<T> y) =>
        new(T.IfLess(a, b, x.Xx, y.Xx), T.IfLess(a, b, x.Yy, y.Yy), T.IfLess(a, b, x.Re, y.Re), T.IfLess(a, b, x.Im, y.Im));

    [MethodImpl(Inline)]
    public void Store<TMemory>(Column<T, TMemory> at)
        where TMemory : struct, IMemory<TMemory>
    {
        at[0] = Xx;
        at[1] = Yy;
        at[2] = Re;
        at[3] = Im;
    }

    [MethodImpl(Inline)]
    public Hermitian<T> Inverse()
    {
        T scale = T.Of(1.0) / T.NegMulAdd(Re, Re, T.NegMulAdd(Im, Im, Xx * Yy));
        return new(Yy * scale, Xx * scale, -scale * Re, -scale * Im);
    }
}
