namespace Omega.Kernels.Lanes;

/// <summary>A complex 3×3 matrix in each lane, by its rows.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Matrix3<T>(Vector3<T> x, Vector3<T> y, Vector3<T> z) : IMatrix<T, Matrix3<T>, Hermitian3<T>>
    where T : unmanaged, IReal<T>
{
    public const int RowSlots = 6, Slots = 3 * RowSlots;

    public readonly Vector3<T> X = x;
    public readonly Vector3<T> Y = y;
    public readonly Vector3<T> Z = z;

    [MethodImpl(Inline)]
    public static Matrix3<T> Read<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore> =>
        new(Vector3<T>.Read(at), Vector3<T>.Read(at.Skip(RowSlots * T.Width)), Vector3<T>.Read(at.Skip(2 * RowSlots * T.Width)));

    [MethodImpl(Hot)]
    public static Matrix3<T> FromParts(in Hermitian3<T> a, in Hermitian3<T> b) => new(
        new(new(a.Xx, b.Xx), Above(a.Xy, b.Xy), Above(a.Xz, b.Xz)),
        new(Below(a.Xy, b.Xy), new(a.Yy, b.Yy), Above(a.Yz, b.Yz)),
        new(Below(a.Xz, b.Xz), Below(a.Yz, b.Yz), new(a.Zz, b.Zz)));

    // The adjugate's columns are the cross products of the rows.
    [MethodImpl(Hot)]
    public static void Divide<TStore>(TStore a, in Matrix3<T> b)
        where TStore : struct, IStore<T, TStore>
    {
        Vector3<T> first = Vector3<T>.Cross(b.Y, b.Z), second = Vector3<T>.Cross(b.Z, b.X), third = Vector3<T>.Cross(b.X, b.Y);
        Complex<T> scale = Vector3<T>.Dot(b.X, first).Reciprocal();
        for (int i = 0; i < 3; i++, a = a.Skip(RowSlots * T.Width))
        {
            Vector3<T> row = Vector3<T>.Read(a);
            (Vector3<T>.Dot(row, first) * scale).Write(a, 0);
            (Vector3<T>.Dot(row, second) * scale).Write(a, 2);
            (Vector3<T>.Dot(row, third) * scale).Write(a, 4);
        }
    }

    [MethodImpl(Hot)]
    public static Hermitian3<T> Congruence(in Hermitian3<T> w, in Matrix3<T> g, T shift)
    {
        Vector3<T> x = new(g.X.X, g.Y.X, g.Z.X), y = new(g.X.Y, g.Y.Y, g.Z.Y), z = new(g.X.Z, g.Y.Z, g.Z.Z);
        Vector3<T> wz = w * z;
        Complex<T> xz = Vector3<T>.Inner(x, wz), yz = Vector3<T>.Inner(y, wz);
        T zz = Vector3<T>.RealInner(z, wz, shift);
        Vector3<T> wy = w * y;
        Complex<T> xy = Vector3<T>.Inner(x, wy);
        T yy = Vector3<T>.RealInner(y, wy, shift);
        return new(Vector3<T>.RealInner(x, w * x, shift), yy, zz, xy, xz, yz);
    }

    [MethodImpl(Inline)]
    public void Write<TStore>(TStore at)
        where TStore : struct, IStore<T, TStore>
    {
        X.Write(at);
        Y.Write(at.Skip(RowSlots * T.Width));
        Z.Write(at.Skip(2 * RowSlots * T.Width));
    }

    // a + ib above the diagonal, and conj(a) + i conj(b) below it.
    [MethodImpl(Inline)]
    private static Complex<T> Above(Complex<T> a, Complex<T> b) => new(a.Re - b.Im, b.Re + a.Im);

    [MethodImpl(Inline)]
    private static Complex<T> Below(Complex<T> a, Complex<T> b) => new(a.Re + b.Im, b.Re - a.Im);
}
