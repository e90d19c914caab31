namespace Omega.Kernels.Elasticity;

/// <summary>
/// The compliance of a stack at one wavenumber, real or complex, built layer by layer from a free surface to the crack.
/// Each arm is carried as its stiffness S = Y X⁻¹. The pair (X, Y) grows ill-conditioned through many thick layers,
/// and the compliance X Y⁻¹ cancels when a thin layer lies on a thick one.
/// </summary>
internal static class Compliance<T>
    where T : unmanaged, IArithmetic<T>
{
    /// <summary>The stiffness of an arm's outermost layer: E′ Ptu Puu⁻¹.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> StartArm(LayerWave<T> wave, T modulus) => Quotient(Ptu(wave), Puu(wave), modulus);

    /// <summary>
    /// The stiffness of the arm grown by one layer. With s = S/E′ and j = E′ Δa, it is E′ Y X⁻¹,
    /// where X = Puu + (j Puu J + Put) s and Y = Ptu + (j Ptu J + Ptt) s.
    /// </summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> GrowArm(Symmetric<T> arm, LayerWave<T> wave, T modulus, T flexibility, T shiftJump)
    {
        Matrix<T> uu = Puu(wave), tu = Ptu(wave);
        Symmetric<T> s = new(arm.Xx * flexibility, arm.Xy * flexibility, arm.Yy * flexibility);
        Matrix<T> x = Matrix<T>.MulAdd(Shifted(uu, shiftJump, new(tu.Xx + wave.S, tu.Xy, tu.Yx, wave.S - wave.G)), s, uu);
        Matrix<T> y = Matrix<T>.MulAdd(Shifted(tu, shiftJump, new(uu.Xx, wave.G, -tu.Xx, uu.Yy)), s, tu);
        return Quotient(y, x, modulus);
    }

    /// <summary>
    /// c(k), from the arms' stiffnesses. The upper arm is mirrored; both end in one material, so their last shifts
    /// cancel.
    /// </summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> Join(Symmetric<T> upper, Symmetric<T> lower)
    {
        T above = T.Of(1.0) / upper.Determinant(), below = T.Of(1.0) / lower.Determinant();
        return new(
            T.MulAdd(upper.Yy, above, lower.Yy * below),
            T.NegMulAdd(lower.Xy, below, upper.Xy * above),
            T.MulAdd(upper.Xx, above, lower.Xx * below));
    }

    [MethodImpl(Inline)]
    private static Matrix<T> Puu(LayerWave<T> wave)
    {
        T c = T.Of(1.0) - wave.S;
        return new(c + wave.Q, wave.G + wave.S, -wave.G, c - wave.Q);
    }

    [MethodImpl(Inline)]
    private static Matrix<T> Ptu(LayerWave<T> wave) => new(wave.G + wave.S, wave.Q, -wave.Q, -wave.G);

    // jump · a J + b.
    [MethodImpl(Inline)]
    private static Matrix<T> Shifted(Matrix<T> a, T jump, Matrix<T> b) =>
        new(T.MulAdd(jump, a.Xy, b.Xx), T.MulAdd(jump, a.Xx, b.Xy), T.MulAdd(jump, a.Yy, b.Yx), T.MulAdd(jump, a.Yx, b.Yy));

    // factor · a b⁻¹, known to be symmetric.
    [MethodImpl(Inline)]
    private static Symmetric<T> Quotient(Matrix<T> a, Matrix<T> b, T factor)
    {
        T scale = factor / b.Determinant();
        return new(
            T.NegMulAdd(a.Xy, b.Yx, a.Xx * b.Yy) * scale,
            T.NegMulAdd(a.Xx, b.Xy, a.Xy * b.Xx) * scale,
            T.NegMulAdd(a.Yx, b.Xy, a.Yy * b.Xx) * scale);
    }
}
