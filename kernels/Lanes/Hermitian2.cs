namespace Omega.Kernels.Lanes;

/// <summary>A Hermitian 2×2 matrix in each lane. <paramref name="re"/> and <paramref name="im"/> make its xy entry.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Hermitian2<T>(T xx, T yy, T re, T im) : IHermitian<T, Hermitian2<T>>
    where T : unmanaged, IReal<T>
{
    public readonly T Xx = xx;
    public readonly T Yy = yy;
    public readonly T Re = re;
    public readonly T Im = im;

    public static int Order => 2;

    [MethodImpl(Inline)]
    public static Hermitian2<T> Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore> => new(at[0], at[1], at[2], at[3]);

    [MethodImpl(Inline)]
    public static Hermitian2<T> operator *(T factor, Hermitian2<T> a) =>
        new(factor * a.Xx, factor * a.Yy, factor * a.Re, factor * a.Im);

    [MethodImpl(Inline)]
    public static Hermitian2<T> MulAdd(T factor, Hermitian2<T> a, Hermitian2<T> b) => new(
        T.MulAdd(factor, a.Xx, b.Xx), T.MulAdd(factor, a.Yy, b.Yy), T.MulAdd(factor, a.Re, b.Re), T.MulAdd(factor, a.Im, b.Im));

    /// <summary>x where a &lt; b, otherwise y.</summary>
    [MethodImpl(Inline)]
    public static Hermitian2<T> IfLess(T a, T b, Hermitian2<T> x, Hermitian2<T> y) =>
        new(T.IfLess(a, b, x.Xx, y.Xx), T.IfLess(a, b, x.Yy, y.Yy), T.IfLess(a, b, x.Re, y.Re), T.IfLess(a, b, x.Im, y.Im));

    [MethodImpl(Inline)]
    public void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>
    {
        at[0] = Xx;
        at[1] = Yy;
        at[2] = Re;
        at[3] = Im;
    }

    [MethodImpl(Inline)]
    public Hermitian2<T> Shifted(T factor, T shift) =>
        new(T.MulAdd(factor, Xx, shift), T.MulAdd(factor, Yy, shift), factor * Re, factor * Im);

    [MethodImpl(Inline)]
    public Hermitian2<T> WithImaginaryTimes(T factor) => new(Xx, Yy, Re, Im * factor);

    [MethodImpl(Inline)]
    public Hermitian2<T> Inverse()
    {
        T scale = T.Of(1.0) / T.NegMulAdd(Re, Re, T.NegMulAdd(Im, Im, Xx * Yy));
        T negative = -scale;
        return new(Yy * scale, Xx * scale, Re * negative, Im * negative);
    }

    [MethodImpl(Inline)]
    public Hermitian2<T> InverseRoot()
    {
        T root = T.Sqrt(T.NegMulAdd(Re, Re, Xx * Yy));
        T scale = T.Of(1.0) / (root * T.Sqrt(Xx + Yy + root + root));
        return new((Yy + root) * scale, (Xx + root) * scale, -(Re * scale), T.Of(0.0));
    }

    [MethodImpl(Inline)]
    public T Trace() => Xx + Yy;

    [MethodImpl(Inline)]
    public T SizeSquared() => T.MulAdd(Xx, Xx, Yy * Yy) + T.MulAdd(Re, Re, Im * Im);
}
