namespace Omega.Kernels.Symbols;

/// <summary>A layer's thickness, its E′ in units of the cracked layer's, and m = 1 + ν′.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Slab<T>(T thickness, T modulus, T m)
    where T : unmanaged, IReal<T>
{
    public readonly T Thickness = thickness;
    public readonly T Modulus = modulus;
    public readonly T M = m;
}

/// <summary>The functions of z = kt in a layer's stiffness: e = e^(−2z), s = (1 − e)/2 and b = e (sinh 2z − 2z)/4.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Decay<T>(T z, T e, T s, T b)
    where T : unmanaged, IReal<T>
{
    public readonly T Z = z;
    public readonly T E = e;
    public readonly T S = s;
    public readonly T B = b;

    /// <summary>Past this z a layer is a half-space to round-off.</summary>
    public static T HalfSpace
    {
        [MethodImpl(Inline)]
        get => T.IsSingle ? T.Of(12.0) : T.Of(22.0);
    }

    /// <summary>For z from 0 to <see cref="HalfSpace"/>.</summary>
    [MethodImpl(Inline)]
    public static Decay<T> At(T z)
    {
        T e = Elementary<T>.Exp(z * T.Of(-2.0), out T minusOne);
        T s = minusOne * T.Of(-0.5), ze = z * e, y = z * z;
        T direct = (T.NegMulAdd(s, s, s) - ze) * T.Of(0.5);

        // b = e Σ 2^(2n+1) z^(2n+3)/(2n+3)!, where the direct form would cancel.
        T sum = T.Of(8192 / 1307674368000.0);
        if (!T.IsSingle)
        {
            sum = T.MulAdd(y, T.Of(2097152 / 25852016738884976640000.0), T.Of(524288 / 51090942171709440000.0));
            sum = Elementary<T>.Horner(y, sum, 131072 / 121645100408832000.0, 32768 / 355687428096000.0, 8192 / 1307674368000.0);
        }

        sum = Elementary<T>.Horner(y, sum, 2048 / 6227020800.0, 512 / 39916800.0, 128 / 362880.0);
        sum = Elementary<T>.Horner(y, sum, 32 / 5040.0, 8 / 120.0, 2 / 6.0);
        return new(z, e, s, T.IfLess(z, T.Of(1.0), sum * (ze * y), direct));
    }
}

/// <summary>
/// An arm's stiffness at a real wavenumber, as a sum of positive matrices. A product of transfer matrices cancels a hundredfold
/// for z &gt; 1, which single precision cannot afford.
/// </summary>
internal static class LayerStiffness<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>1/D, where D = e (1 + m²z²/4) + s² m (4 − m)/4.</summary>
    [MethodImpl(Inline)]
    public static T Scale(Decay<T> wave, T m)
    {
        T half = m * T.Of(0.5), bent = half * wave.Z;
        T far = T.NegMulAdd(half, half, m) * (wave.S * wave.S);
        return T.Of(1.0) / T.MulAdd(wave.E, T.MulAdd(bent, bent, T.Of(1.0)), far);
    }

    /// <summary>The stiffness of the layer's near face, with its far face free.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> Free(Decay<T> wave, Slab<T> layer, T scale)
    {
        T factor = layer.Modulus * scale, squared = wave.S * wave.S;
        T coupling = T.MulSub(layer.M * T.Of(0.25), T.NegMulAdd(wave.Z * wave.Z, wave.E, squared), squared * T.Of(0.5));
        return new((wave.S - squared - wave.B) * factor, coupling * factor, wave.B * factor);
    }

    /// <summary>(S⁻¹ + C)⁻¹: an arm S in series with C, the compliance of the layer's far face when its near face is held.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> InSeries(Symmetric<T> arm, Decay<T> wave, Slab<T> layer, T scale)
    {
        T m = layer.M, rest = T.Of(2.0) - m, factor = m * scale / layer.Modulus;
        T squared = wave.S * wave.S, sc = wave.S - squared, bent = m * wave.Z;
        T xx = T.NegMulAdd(m, wave.B, sc + sc) * factor;
        T yy = T.MulAdd(m, wave.B, rest * sc) * factor;
        T xy = T.MulSub(bent * bent, wave.E, rest * (rest + T.Of(2.0)) * squared) * (factor * T.Of(0.25));

        T determinant = arm.Determinant();
        T trace = T.MulAdd(xx, arm.Xx, T.MulAdd(yy, arm.Yy, T.MulAdd(xy + xy, arm.Xy, T.Of(1.0))));
        T share = T.Of(1.0) / T.MulAdd(determinant, T.NegMulAdd(xy, xy, xx * yy), trace);
        return new(
            T.MulAdd(determinant, yy, arm.Xx) * share,
            T.NegMulAdd(determinant, xy, arm.Xy) * share,
            T.MulAdd(determinant, xx, arm.Yy) * share);
    }

    /// <summary>free + Lᵀ series L, where L takes the near face's displacement to that of a free far face.</summary>
    [MethodImpl(Inline)]
    public static Symmetric<T> Carry(Symmetric<T> free, Symmetric<T> series, Decay<T> wave, T m, T scale)
    {
        // L = (√e/D) [[c − q, −s − g], [g + (m − 1) s, c + q]], with c = 1 − s, q = mzs/2 and g = m (zc − s)/2.
        T half = m * T.Of(0.5), c = T.Of(1.0) - wave.S, q = half * wave.Z * wave.S;
        T sg = T.MulAdd(half, T.MulSub(wave.Z, c, wave.S), wave.S);
        T xx = c - q, yx = T.MulAdd(m - T.Of(2.0), wave.S, sg), yy = c + q;

        T ux = T.MulAdd(series.Xx, xx, series.Xy * yx), uy = T.MulAdd(series.Xy, xx, series.Yy * yx);
        T vx = T.NegMulAdd(series.Xx, sg, series.Xy * yy), vy = T.NegMulAdd(series.Xy, sg, series.Yy * yy);
        T factor = wave.E * scale * scale;
        return new(
            T.MulAdd(factor, T.MulAdd(xx, ux, yx * uy), free.Xx),
            T.MulAdd(factor, T.MulAdd(xx, vx, yx * vy), free.Xy),
            T.MulAdd(factor, T.NegMulAdd(sg, vx, yy * vy), free.Yy));
    }
}
