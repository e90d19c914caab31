namespace Omega.Kernels.Laminates;

/// <summary>What an arm's stiffness needs of a Hermitian matrix. In memory that takes four slots: xx, yy, Re xy, Im xy.</summary>
internal static class Hermitians<T>
    where T : unmanaged, IReal<T>
{
    [MethodImpl(Inline)]
    public static void Write<TStore>(TStore at, Hermitian<T> value)
        where TStore : struct, IStore<T, TStore>
    {
        at[0] = value.Xx;
        at[1] = value.Yy;
        at[2] = value.Re;
        at[3] = value.Im;
    }

    /// <summary>x where a &lt; b, otherwise y.</summary>
    [MethodImpl(Inline)]
    public static Hermitian<T> IfLess(T a, T b, Hermitian<T> x, Hermitian<T> y) =>
        new(T.IfLess(a, b, x.Xx, y.Xx), T.IfLess(a, b, x.Yy, y.Yy), T.IfLess(a, b, x.Re, y.Re), T.IfLess(a, b, x.Im, y.Im));

    [MethodImpl(Inline)]
    public static Hermitian<T> Scaled(Hermitian<T> m, T factor) =>
        new(m.Xx * factor, m.Yy * factor, m.Re * factor, m.Im * factor);

    [MethodImpl(Inline)]
    public static Hermitian<T> Inverse(Hermitian<T> m)
    {
        T scale = T.Of(1.0) / T.NegMulAdd(m.Re, m.Re, T.NegMulAdd(m.Im, m.Im, m.Xx * m.Yy));
        T negative = -scale;
        return new(m.Yy * scale, m.Xx * scale, m.Re * negative, m.Im * negative);
    }
}
