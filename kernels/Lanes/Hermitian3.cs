namespace Omega.Kernels.Lanes;

/// <summary>A Hermitian 3×3 matrix in each lane. Its slots are xx, yy and zz, Re xy, xz and yz, and then Im of those.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Hermitian3<T>(T xx, T yy, T zz, Complex<T> xy, Complex<T> xz, Complex<T> yz)
    : IHermitian<T, Hermitian3<T>>
    where T : unmanaged, IReal<T>
{
    public const int Slots = 9;

    public readonly T Xx = xx;
    public readonly T Yy = yy;
    public readonly T Zz = zz;
    public readonly Complex<T> Xy = xy;
    public readonly Complex<T> Xz = xz;
    public readonly Complex<T> Yz = yz;

    // Enough for eigenvalues from 1e−8 to 1e8.
    private const int RootSteps = 18;

    public static int Order => 3;

    [MethodImpl(Inline)]
    public static Hermitian3<T> Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore> =>
        new(at[0], at[1], at[2], new(at[3], at[6]), new(at[4], at[7]), new(at[5], at[8]));

    [MethodImpl(Inline)]
    public static Hermitian3<T> operator *(T factor, Hermitian3<T> a) =>
        new(factor * a.Xx, factor * a.Yy, factor * a.Zz, factor * a.Xy, factor * a.Xz, factor * a.Yz);

    [MethodImpl(Inline)]
    public static Hermitian3<T> MulAdd(T factor, Hermitian3<T> a, Hermitian3<T> b) => new(
        T.MulAdd(factor, a.Xx, b.Xx),
        T.MulAdd(factor, a.Yy, b.Yy),
        T.MulAdd(factor, a.Zz, b.Zz),
        new(T.MulAdd(factor, a.Xy.Re, b.Xy.Re), T.MulAdd(factor, a.Xy.Im, b.Xy.Im)),
        new(T.MulAdd(factor, a.Xz.Re, b.Xz.Re), T.MulAdd(factor, a.Xz.Im, b.Xz.Im)),
        new(T.MulAdd(factor, a.Yz.Re, b.Yz.Re), T.MulAdd(factor, a.Yz.Im, b.Yz.Im)));

    [MethodImpl(Hot)]
    public static Hermitian3<T> operator +(in Hermitian3<T> a, in Hermitian3<T> b) =>
        new(a.Xx + b.Xx, a.Yy + b.Yy, a.Zz + b.Zz, a.Xy + b.Xy, a.Xz + b.Xz, a.Yz + b.Yz);

    [MethodImpl(Hot)]
    public static Hermitian3<T> operator -(in Hermitian3<T> a, in Hermitian3<T> b) =>
        new(a.Xx - b.Xx, a.Yy - b.Yy, a.Zz - b.Zz, a.Xy - b.Xy, a.Xz - b.Xz, a.Yz - b.Yz);

    /// <summary>W v.</summary>
    [MethodImpl(Hot)]
    public static Vector3<T> operator *(in Hermitian3<T> w, in Vector3<T> v) => new(
        Complex<T>.MulAdd(w.Xz, v.Z, Complex<T>.MulAdd(w.Xy, v.Y, w.Xx * v.X)),
        Complex<T>.MulAdd(w.Yz, v.Z, Complex<T>.ConjugateMulAdd(w.Xy, v.X, w.Yy * v.Y)),
        Complex<T>.ConjugateMulAdd(w.Yz, v.Y, Complex<T>.ConjugateMulAdd(w.Xz, v.X, w.Zz * v.Z)));

    /// <summary>x where a &lt; b, otherwise y.</summary>
    [MethodImpl(Hot)]
    public static Hermitian3<T> IfLess(T a, T b, in Hermitian3<T> x, in Hermitian3<T> y) => new(
        T.IfLess(a, b, x.Xx, y.Xx),
        T.IfLess(a, b, x.Yy, y.Yy),
        T.IfLess(a, b, x.Zz, y.Zz),
        Complex<T>.IfLess(a, b, x.Xy, y.Xy),
        Complex<T>.IfLess(a, b, x.Xz, y.Xz),
        Complex<T>.IfLess(a, b, x.Yz, y.Yz));

    [MethodImpl(Inline)]
    public void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>
    {
        at[0] = Xx;
        at[1] = Yy;
        at[2] = Zz;
        at[3] = Xy.Re;
        at[4] = Xz.Re;
        at[5] = Yz.Re;
        at[6] = Xy.Im;
        at[7] = Xz.Im;
        at[8] = Yz.Im;
    }

    [MethodImpl(Inline)]
    public Hermitian3<T> Shifted(T factor, T shift) => new(
        T.MulAdd(factor, Xx, shift), T.MulAdd(factor, Yy, shift), T.MulAdd(factor, Zz, shift), factor * Xy, factor * Xz, factor * Yz);

    [MethodImpl(Inline)]
    public Hermitian3<T> WithImaginaryTimes(T factor) =>
        new(Xx, Yy, Zz, new(Xy.Re, Xy.Im * factor), new(Xz.Re, Xz.Im * factor), new(Yz.Re, Yz.Im * factor));

    /// <summary>For a positive matrix, by eliminating z. Its rows may differ in scale by any amount.</summary>
    [MethodImpl(Hot)]
    public Hermitian3<T> Inverse()
    {
        T zz = T.Of(1.0) / Zz;
        Complex<T> u = -zz * Xz, v = -zz * Yz, coupling = Complex<T>.ConjugateMulAdd(v, Xz, Xy);
        Hermitian2<T> plane = new Hermitian2<T>(
            Complex<T>.DotAdd(u, Xz, Xx), Complex<T>.DotAdd(v, Yz, Yy), coupling.Re, coupling.Im).Inverse();
        Complex<T> xy = new(plane.Re, plane.Im);
        Complex<T> xz = Complex<T>.MulAdd(xy, v, plane.Xx * u), yz = Complex<T>.ConjugateMulAdd(xy, u, plane.Yy * v);
        return new(plane.Xx, plane.Yy, Complex<T>.DotAdd(u, xz, Complex<T>.DotAdd(v, yz, zz)), xy, xz, yz);
    }

    /// <summary>By the iteration of Denman and Beavers, which takes (A, I) to (√A, 1/√A).</summary>
    [MethodImpl(Hot)]
    public Hermitian3<T> InverseRoot()
    {
        Hermitian3<T> root = WithImaginaryTimes(T.Of(0.0)), inverse = root.Shifted(T.Of(0.0), T.Of(1.0));
        for (int step = 0; step < RootSteps; step++)
        {
            Hermitian3<T> next = T.Of(0.5) * (root + inverse.Inverse());
            inverse = T.Of(0.5) * (inverse + root.Inverse());
            root = next;
        }

        return inverse;
    }

    [MethodImpl(Inline)]
    public T Trace() => Xx + Yy + Zz;

    [MethodImpl(Inline)]
    public T SizeSquared() =>
        Complex<T>.DotAdd(Xy, Xy, T.MulAdd(Xx, Xx, Yy * Yy)) + Complex<T>.DotAdd(Xz, Xz, Complex<T>.DotAdd(Yz, Yz, Zz * Zz));
}
