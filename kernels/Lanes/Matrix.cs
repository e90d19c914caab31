namespace Omega.Kernels.Lanes;

/// <summary>A 2×2 matrix in each lane.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Matrix<T>(T xx, T xy, T yx, T yy)
    where T : unmanaged, IArithmetic<T>
{
    public readonly T Xx = xx;
    public readonly T Xy = xy;
    public readonly T Yx = yx;
    public readonly T Yy = yy;

    [MethodImpl(Inline)]
    public T Determinant() => T.NegMulAdd(Xy, Yx, Xx * Yy);

    /// <summary>a b + c.</summary>
    [MethodImpl(Inline)]
    public static Matrix<T> MulAdd(Matrix<T> a, Symmetric<T> b, Matrix<T> c) => new(
        T.MulAdd(a.Xx, b.Xx, T.MulAdd(a.Xy, b.Xy, c.Xx)),
        T.MulAdd(a.Xx, b.Xy, T.MulAdd(a.Xy, b.Yy, c.Xy)),
        T.MulAdd(a.Yx, b.Xx, T.MulAdd(a.Yy, b.Xy, c.Yx)),
        T.MulAdd(a.Yx, b.Xy, T.MulAdd(a.Yy, b.Yy, c.Yy)));
}
