namespace Omega.Kernels.WienerHopf;

/// <summary>The algebra of Wilson's iteration at one wavenumber.</summary>
internal static class Wilson<T>
    where T : unmanaged, IReal<T>
{
    // A full step from a large |X| has zeros close to the real axis, which no grid resolves; damping gains up to five digits.
    private const double LargestCorrection = 2;

    /// <summary>W₀^(−1/2), which is G₀ up to the rotation that gives ω.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> InverseRoot(Symmetric<T> w)
    {
        T root = T.Sqrt(w.Determinant());
        T scale = T.Of(1.0) / (root * T.Sqrt(w.Xx + w.Yy + root + root));
        return new((w.Yy + root) * scale, -(w.Xy * scale), (w.Xx + root) * scale);
    }

    /// <summary>
    /// 1/q in the first guess, G = I + (G₀ − I) q/(q − ik), which is analytic and right at both ends. Its zeros lie near q G₀,
    /// so q falls from p/2 where G₀ is large, as under a stiff film: a zero beyond the grid would spoil every later step.
    /// </summary>
    [MethodImpl(Inline)]
    public static T GuessLength(Symmetric<T> origin, T p) =>
        Elementary<T>.Max(T.Of(2.0), (origin.Xx + origin.Yy) * T.Of(0.5)) / p;

    /// <summary>The share of a Newton step to take, where the largest |X|² is <paramref name="peak"/>.</summary>
    [MethodImpl(Inline)]
    public static T Damping(T peak) => Elementary<T>.Min(T.Of(1.0), T.Of(LargestCorrection) / T.Sqrt(peak));

    /// <summary>X = G^H W G − I.</summary>
    [MethodImpl(Inline)]
    public static Hermitian<T> Residual(Hermitian<T> w, Complex<T> gxx, Complex<T> gxy, Complex<T> gyx, Complex<T> gyy)
    {
        Complex<T> coupling = new(w.Re, w.Im);
        Complex<T> u = Complex<T>.MulAdd(coupling, gyx, w.Xx * gxx);
        Complex<T> v = Complex<T>.ConjugateMulAdd(coupling, gxx, w.Yy * gyx);
        T xx = Complex<T>.DotAdd(gxx, u, Complex<T>.DotAdd(gyx, v, T.Of(-1.0)));
        Complex<T> xy = Complex<T>.ConjugateMulAdd(u, gxy, Complex<T>.ConjugateMul(v, gyy));
        u = Complex<T>.MulAdd(coupling + coupling, gyy, w.Xx * gxy);
        T yy = Complex<T>.DotAdd(gxy, u, T.MulAdd(w.Yy, gyy.NormSquared(), T.Of(-1.0)));
        return new(xx, yy, xy.Re, xy.Im);
    }

    /// <summary>G₀ᵀ W₀ G₀.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> Congruent(Symmetric<T> w, Matrix<T> g)
    {
        T ux = T.MulAdd(w.Xx, g.Xx, w.Xy * g.Yx), uy = T.MulAdd(w.Xy, g.Xx, w.Yy * g.Yx);
        T vx = T.MulAdd(w.Xx, g.Xy, w.Xy * g.Yy), vy = T.MulAdd(w.Xy, g.Xy, w.Yy * g.Yy);
        return new(T.MulAdd(g.Xx, ux, g.Yx * uy), T.MulAdd(g.Xx, vx, g.Yx * vy), T.MulAdd(g.Xy, vx, g.Yy * vy));
    }
}
