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
}
