namespace Omega.Kernels.Elasticity;

/// <summary>
/// The compliance of a stack at one wavenumber, real or complex, built layer by layer from a free surface to the crack.
/// Carrying C = X Y⁻¹ instead of the pair (X, Y) keeps a stack of many thick layers well conditioned.
/// </summary>
internal static class Compliance<T>
    where T : unmanaged, IArithmetic<T>
{
    /// <summary>An arm's outermost layer: Puu (E′ Ptu)⁻¹.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> OfSurfaceLayer(LayerWave<T> wave, T flexibility) =>
        Quotient(Puu(wave), Ptu(wave), flexibility);

    /// <summary>The arm grown by one layer: (Puu C′ + Put) (Ptu C′ + Ptt)⁻¹ / E′, with C′ = E′ (C + Δa J).</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> AddLayer(Symmetric<T> arm, LayerWave<T> wave, T modulus, T flexibility, T shiftJump)
    {
        T s = wave.S, q = wave.Q, g = wave.G, c = T.Of(1.0) - s;
        Symmetric<T> scaled = new(arm.Xx * modulus, (arm.Xy + shiftJump) * modulus, arm.Yy * modulus);
        Matrix<T> displacement = Matrix<T>.MulAdd(Puu(wave), scaled, new(g + s + s, q, -q, s - g));
        Matrix<T> traction = Matrix<T>.MulAdd(Ptu(wave), scaled, new(c + q, g, -(g + s), c - q));
        return Quotient(displacement, traction, flexibility);
    }

    /// <summary>c(k). The upper arm is mirrored; both arms end in one material, so their last shifts cancel.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> Join(Symmetric<T> upper, Symmetric<T> lower) =>
        new(lower.Xx + upper.Xx, lower.Xy - upper.Xy, lower.Yy + upper.Yy);

    [MethodImpl(Inline)]
    private static Matrix<T> Puu(LayerWave<T> wave)
    {
        T c = T.Of(1.0) - wave.S;
        return new(c + wave.Q, wave.G + wave.S, -wave.G, c - wave.Q);
    }

    [MethodImpl(Inline)]
    private static Matrix<T> Ptu(LayerWave<T> wave) => new(wave.G + wave.S, wave.Q, -wave.Q, -wave.G);

    // factor · x y⁻¹, known to be symmetric.
    [MethodImpl(Inline)]
    private static Symmetric<T> Quotient(Matrix<T> x, Matrix<T> y, T factor)
    {
        T scale = factor / y.Determinant();
        return new(
            T.NegMulAdd(x.Xy, y.Yx, x.Xx * y.Yy) * scale,
            T.NegMulAdd(x.Xx, y.Xy, x.Xy * y.Xx) * scale,
            T.NegMulAdd(x.Yx, y.Xy, x.Yy * y.Xx) * scale);
    }
}
