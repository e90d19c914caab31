namespace Omega.Kernels.Lanes;

/// <summary>A symmetric 2×2 matrix in each lane. Index x is shear, y is opening.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Symmetric<T>(T xx, T xy, T yy)
    where T : unmanaged, IArithmetic<T>
{
    public readonly T Xx = xx;
    public readonly T Xy = xy;
    public readonly T Yy = yy;

    [MethodImpl(Inline)]
    public T Determinant() => T.NegMulAdd(Xy, Xy, Xx * Yy);

    /// <summary>Gᵀ A G.</summary>
    [MethodImpl(Inline)]
    public Symmetric<T> Congruent(Matrix<T> g)
    {
        T ux = T.MulAdd(Xx, g.Xx, Xy * g.Yx), uy = T.MulAdd(Xy, g.Xx, Yy * g.Yx);
        T vx = T.MulAdd(Xx, g.Xy, Xy * g.Yy), vy = T.MulAdd(Xy, g.Xy, Yy * g.Yy);
        return new(T.MulAdd(g.Xx, ux, g.Yx * uy), T.MulAdd(g.Xx, vx, g.Yx * vy), T.MulAdd(g.Xy, vx, g.Yy * vy));
    }
}
