namespace Omega.Kernels.Lanes;

/// <summary>A row or a column of a complex 3×3 matrix in each lane.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Vector3<T>(Complex<T> x, Complex<T> y, Complex<T> z)
    where T : unmanaged, IReal<T>
{
    public readonly Complex<T> X = x;
    public readonly Complex<T> Y = y;
    public readonly Complex<T> Z = z;

    [MethodImpl(Inline)]
    public static Vector3<T> Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore> => new(new(at[0], at[1]), new(at[2], at[3]), new(at[4], at[5]));

    [MethodImpl(Hot)]
    public static Vector3<T> operator *(Complex<T> factor, in Vector3<T> a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>factor · a + b.</summary>
    [MethodImpl(Hot)]
    public static Vector3<T> MulAdd(Complex<T> factor, in Vector3<T> a, in Vector3<T> b) =>
        new(Complex<T>.MulAdd(factor, a.X, b.X), Complex<T>.MulAdd(factor, a.Y, b.Y), Complex<T>.MulAdd(factor, a.Z, b.Z));

    /// <summary>Σ aᵢ bᵢ.</summary>
    [MethodImpl(Inline)]
    public static Complex<T> Dot(in Vector3<T> a, in Vector3<T> b) =>
        Complex<T>.MulAdd(a.Z, b.Z, Complex<T>.MulAdd(a.Y, b.Y, a.X * b.X));

    /// <summary>aᴴ b.</summary>
    [MethodImpl(Inline)]
    public static Complex<T> Inner(in Vector3<T> a, in Vector3<T> b) =>
        Complex<T>.ConjugateMulAdd(a.Z, b.Z, Complex<T>.ConjugateMulAdd(a.Y, b.Y, Complex<T>.ConjugateMul(a.X, b.X)));

    /// <summary>Re(aᴴ b) + c.</summary>
    [MethodImpl(Inline)]
    public static T RealInner(in Vector3<T> a, in Vector3<T> b, T c) =>
        Complex<T>.DotAdd(a.Z, b.Z, Complex<T>.DotAdd(a.Y, b.Y, Complex<T>.DotAdd(a.X, b.X, c)));

    [MethodImpl(Hot)]
    public static Vector3<T> Cross(in Vector3<T> a, in Vector3<T> b) => new(
        Complex<T>.NegMulAdd(a.Z, b.Y, a.Y * b.Z),
        Complex<T>.NegMulAdd(a.X, b.Z, a.Z * b.X),
        Complex<T>.NegMulAdd(a.Y, b.X, a.X * b.Y));

    [MethodImpl(Inline)]
    public void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>
    {
        X.Write(at, 0);
        Y.Write(at, 2);
        Z.Write(at, 4);
    }
}
