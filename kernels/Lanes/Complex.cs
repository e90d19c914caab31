namespace Omega.Kernels.Lanes;

/// <summary>A complex number in each lane.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Complex<T>(T re, T im) : IArithmetic<Complex<T>>
    where T : unmanaged, IReal<T>
{
    public readonly T Re = re;
    public readonly T Im = im;

    [MethodImpl(Inline)]
    public static Complex<T> Of(double value) => new(T.Of(value), T.Of(0.0));

    [MethodImpl(Inline)]
    public static Complex<T> operator +(Complex<T> a, Complex<T> b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(Inline)]
    public static Complex<T> operator -(Complex<T> a, Complex<T> b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(Inline)]
    public static Complex<T> operator -(Complex<T> a) => new(-a.Re, -a.Im);

    [MethodImpl(Inline)]
    public static Complex<T> operator *(T a, Complex<T> b) => new(a * b.Re, a * b.Im);

    [MethodImpl(Inline)]
    public static Complex<T> operator *(Complex<T> a, Complex<T> b) =>
        new(T.NegMulAdd(a.Im, b.Im, a.Re * b.Re), T.MulAdd(a.Im, b.Re, a.Re * b.Im));

    [MethodImpl(Inline)]
    public static Complex<T> operator /(Complex<T> a, Complex<T> b) => a * b.Reciprocal();

    [MethodImpl(Inline)]
    public static Complex<T> MulAdd(Complex<T> a, Complex<T> b, Complex<T> c) =>
        new(T.NegMulAdd(a.Im, b.Im, T.MulAdd(a.Re, b.Re, c.Re)), T.MulAdd(a.Im, b.Re, T.MulAdd(a.Re, b.Im, c.Im)));

    [MethodImpl(Inline)]
    public static Complex<T> NegMulAdd(Complex<T> a, Complex<T> b, Complex<T> c) =>
        new(T.MulAdd(a.Im, b.Im, T.NegMulAdd(a.Re, b.Re, c.Re)), T.NegMulAdd(a.Im, b.Re, T.NegMulAdd(a.Re, b.Im, c.Im)));

    /// <summary>conj(a) b + c.</summary>
    [MethodImpl(Inline)]
    public static Complex<T> ConjugateMulAdd(Complex<T> a, Complex<T> b, Complex<T> c) =>
        new(T.MulAdd(a.Im, b.Im, T.MulAdd(a.Re, b.Re, c.Re)), T.NegMulAdd(a.Im, b.Re, T.MulAdd(a.Re, b.Im, c.Im)));

    /// <summary>conj(a) b.</summary>
    [MethodImpl(Inline)]
    public static Complex<T> ConjugateMul(Complex<T> a, Complex<T> b) =>
        new(T.MulAdd(a.Im, b.Im, a.Re * b.Re), T.NegMulAdd(a.Im, b.Re, a.Re * b.Im));

    /// <summary>Re(conj(a) b) + c.</summary>
    [MethodImpl(Inline)]
    public static T DotAdd(Complex<T> a, Complex<T> b, T c) => T.MulAdd(a.Im, b.Im, T.MulAdd(a.Re, b.Re, c));

    /// <summary>x where a &lt; b, otherwise y.</summary>
    [MethodImpl(Inline)]
    public static Complex<T> IfLess(T a, T b, Complex<T> x, Complex<T> y) =>
        new(T.IfLess(a, b, x.Re, y.Re), T.IfLess(a, b, x.Im, y.Im));

    [MethodImpl(Inline)]
    public void Write<TStore>(TStore at, int slot)
        where TStore : struct, IStore<T, TStore>
    {
        at[slot] = Re;
        at[slot + 1] = Im;
    }

    [MethodImpl(Inline)]
    public T NormSquared() => T.MulAdd(Re, Re, Im * Im);

    [MethodImpl(Inline)]
    public Complex<T> Reciprocal()
    {
        T scale = T.Of(1.0) / NormSquared();
        return new(Re * scale, -(Im * scale));
    }
}
