namespace Omega.Kernels.Elasticity;

/// <summary>
/// The functions of z = kt in a layer's transfer matrix, scaled by e^(−z):
/// c = (1 + e^(−2z))/2, s = (1 − e^(−2z))/2, q = zs/2 and g = (zc − s)/2.
/// </summary>
[method: MethodImpl(Inline)]
internal readonly struct LayerWave<T>(T s, T q, T g)
    where T : unmanaged, IArithmetic<T>
{
    /// <summary>Past this Re z a layer is a half-space to round-off.</summary>
    public const double HalfSpace = 22;

    public readonly T S = s;
    public readonly T Q = q;
    public readonly T G = g;

    [MethodImpl(Inline)]
    public static LayerWave<T> From(T z, T s, T g) => new(s, z * s * T.Of(0.5), g);

    /// <summary>s from e^(−z) − 1.</summary>
    [MethodImpl(Inline)]
    public static T Sinh(T decayM1) => T.MulAdd(decayM1, T.Of(-0.5), T.Of(-1.0)) * decayM1;

    /// <summary>g as written, which cancels for |z| &lt; 1.</summary>
    [MethodImpl(Inline)]
    public static T DirectG(T z, T s) => (T.NegMulAdd(z, s, z) - s) * T.Of(0.5);

    /// <summary>g = e^(−z) Σ n z^(2n+1)/(2n+1)!, for |z| &lt; 1.</summary>
    [MethodImpl(Inline)]
    public static T SeriesG(T z, T decayM1)
    {
        T y = z * z;
        T sum = T.MulAdd(y, T.Of(9 / 121645100408832000.0), T.Of(8 / 355687428096000.0));
        sum = T.MulAdd(y, T.MulAdd(y, sum, T.Of(7 / 1307674368000.0)), T.Of(6 / 6227020800.0));
        sum = T.MulAdd(y, T.MulAdd(y, sum, T.Of(5 / 39916800.0)), T.Of(4 / 362880.0));
        sum = T.MulAdd(y, T.MulAdd(y, sum, T.Of(3 / 5040.0)), T.Of(2 / 120.0));
        sum = T.MulAdd(y, sum, T.Of(1 / 6.0)) * (y * z);
        return T.MulAdd(sum, decayM1, sum);
    }
}

/// <summary>Evaluates <see cref="LayerWave{T}"/> for complex z.</summary>
internal static class LayerWaves<T>
    where T : unmanaged, ILane<T>
{
    [MethodImpl(Hot)]
    public static LayerWave<Complex<T>> At(Complex<T> z)
    {
        T one = T.Of(1.0);
        z = Elementary<T>.Min(one, T.Of(LayerWave<T>.HalfSpace) / z.Re) * z;
        Complex<T> decayM1 = Elementary<T>.ExpM1(-z);
        Complex<T> s = LayerWave<Complex<T>>.Sinh(decayM1);
        Complex<T> series = LayerWave<Complex<T>>.SeriesG(z, decayM1);
        Complex<T> direct = LayerWave<Complex<T>>.DirectG(z, s);
        T size = z.NormSquared();
        return LayerWave<Complex<T>>.From(z, s, new(T.IfLess(size, one, series.Re, direct.Re), T.IfLess(size, one, series.Im, direct.Im)));
    }
}
