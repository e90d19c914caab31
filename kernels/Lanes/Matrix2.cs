namespace Omega.Kernels.Lanes;

/// <summary>A complex 2×2 matrix in each lane.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Matrix2<T>(Complex<T> xx, Complex<T> xy, Complex<T> yx, Complex<T> yy)
    : IMatrix<T, Matrix2<T>, Hermitian2<T>>
    where T : unmanaged, IReal<T>
{
    public readonly Complex<T> Xx = xx;
    public readonly Complex<T> Xy = xy;
    public readonly Complex<T> Yx = yx;
    public readonly Complex<T> Yy = yy;

    [MethodImpl(Inline)]
    public static Matrix2<T> Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore> =>
        new(new(at[0], at[1]), new(at[2], at[3]), new(at[4], at[5]), new(at[6], at[7]));

    [MethodImpl(Inline)]
    public static Matrix2<T> FromParts(in Hermitian2<T> a, in Hermitian2<T> b) =>
        new(new(a.Xx, b.Xx), new(a.Re - b.Im, b.Re + a.Im), new(a.Re + b.Im, b.Re - a.Im), new(a.Yy, b.Yy));

    /// <summary>The S in A B⁻¹ = iS, where that is known to be Hermitian.</summary>
    [MethodImpl(Hot)]
    public static Hermitian2<T> ImaginaryQuotient(in Matrix2<T> a, in Matrix2<T> b)
    {
        Complex<T> scale = b.Determinant().Reciprocal(), xy = b.Right(a.Xx, a.Xy) * scale;
        return new((b.Left(a.Xx, a.Xy) * scale).Im, (b.Right(a.Yx, a.Yy) * scale).Im, re: xy.Im, im: -xy.Re);
    }

    [MethodImpl(Inline)]
    public static void Divide<TStore>(TStore a, in Matrix2<T> b)
        where TStore : struct, IStore<T, TStore>
    {
        Complex<T> scale = b.Determinant().Reciprocal(), x = new(a[0], a[1]), y = new(a[2], a[3]);
        (b.Left(x, y) * scale).Write(a, 0);
        (b.Right(x, y) * scale).Write(a, 2);
        (x, y) = (new(a[4], a[5]), new(a[6], a[7]));
        (b.Left(x, y) * scale).Write(a, 4);
        (b.Right(x, y) * scale).Write(a, 6);
    }

    [MethodImpl(Inline)]
    public static Hermitian2<T> Congruence(in Hermitian2<T> w, in Matrix2<T> g, T shift)
    {
        Complex<T> coupling = new(w.Re, w.Im);
        Complex<T> u = Complex<T>.MulAdd(coupling, g.Yx, w.Xx * g.Xx);
        Complex<T> v = Complex<T>.ConjugateMulAdd(coupling, g.Xx, w.Yy * g.Yx);
        T xx = Complex<T>.DotAdd(g.Xx, u, Complex<T>.DotAdd(g.Yx, v, shift));
        Complex<T> xy = Complex<T>.ConjugateMulAdd(u, g.Xy, Complex<T>.ConjugateMul(v, g.Yy));
        u = Complex<T>.MulAdd(coupling + coupling, g.Yy, w.Xx * g.Xy);
        T yy = Complex<T>.DotAdd(g.Xy, u, T.MulAdd(w.Yy, g.Yy.NormSquared(), shift));
        return new(xx, yy, xy.Re, xy.Im);
    }

    [MethodImpl(Inline)]
    public void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>
    {
        Xx.Write(at, 0);
        Xy.Write(at, 2);
        Yx.Write(at, 4);
        Yy.Write(at, 6);
    }

    [MethodImpl(Inline)]
    private Complex<T> Determinant() => Complex<T>.NegMulAdd(Xy, Yx, Xx * Yy);

    // The two entries of the row (x, y) times the adjugate.
    [MethodImpl(Inline)]
    private Complex<T> Left(Complex<T> x, Complex<T> y) => Complex<T>.NegMulAdd(y, Yx, x * Yy);

    [MethodImpl(Inline)]
    private Complex<T> Right(Complex<T> x, Complex<T> y) => Complex<T>.NegMulAdd(x, Xy, y * Xx);
}
