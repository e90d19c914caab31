using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>
/// Grows an arm's 3×3 stiffness S by a layer, at the points where that is thin. With e^(−izM) = [[A, C], [B, Aᵀ]],
/// it takes iS to (B + Aᵀ iS)(A + C iS)⁻¹. The series keeps the bending entry, of order z³, exact however small z is.
/// </summary>
internal static class CoupledThinLayer<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    private const int Size = 6;

    /// <summary>Stores one column of Mⁿ/n! for each n, as <see cref="TransferSeries{T, TStore}"/> sums them.</summary>
    [MethodImpl(Hot)]
    public static void Expand(TStore ply, TStore series, int column)
    {
        const int Terms = SeriesRecord.Terms, Row = Size * Terms;
        TStore term = series.Skip(column * Terms * T.Width);
        for (int row = 0; row < Size; row++)
        {
            term[row * Row] = row == column ? T.Of(1.0) : T.Of(0.0);
        }

        for (int n = 1; n < Terms; n++, term = term.Skip(T.Width))
        {
            T a = term[0], b = term[Row], c = term[2 * Row], d = term[3 * Row], e = term[4 * Row], f = term[5 * Row];
            T scale = T.Of(1.0) / T.OfSingle(n);
            TStore m = ply.Skip(CoupledPlyRows.Stroh * T.Width);
            for (int row = 0; row < Size; row++, m = m.Skip(Size * T.Width))
            {
                T left = T.MulAdd(m[2], c, T.MulAdd(m[1], b, m[0] * a)), right = T.MulAdd(m[5], f, T.MulAdd(m[4], e, m[3] * d));
                term[(row * Row) + 1] = (left + right) * scale;
            }
        }
    }

    /// <summary>Each node has room for a matrix from <paramref name="spare"/>.</summary>
    [MethodImpl(Hot)]
    public static void Grow(TStore ply, TStore series, Nodes<T, TStore> nodes, int arm, int spare)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            T z = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * ply[CoupledPlyRows.Thickness];
            T limit = ply[CoupledPlyRows.ThinBelow];
            if (T.AnyLess(z, limit))
            {
                TStore stiffness = nodes.State(j).Skip(arm * T.Width), quotient = nodes.State(j).Skip(spare * T.Width);
                Matrix3<T>.Divide(quotient, Transfer(series, stiffness, Elementary<T>.Min(z, limit), quotient));
                Matrix3<T> r = Matrix3<T>.Read(quotient);
                Hermitian3<T> grown = new(r.X.X.Im, r.Y.Y.Im, r.Z.Z.Im, OverI(r.X.Y), OverI(r.X.Z), OverI(r.Y.Z));
                Hermitian3<T>.IfLess(z, limit, grown, Hermitian3<T>.Read(stiffness)).Write(stiffness);
            }
        }
    }

    // Stores iY = B + Aᵀ iS, and returns X = A + C iS. B and C are symmetric.
    [MethodImpl(Hot)]
    private static Matrix3<T> Transfer(TStore series, TStore stiffness, T z, TStore tractions)
    {
        // A row times S is the conjugate matrix times that row.
        Hermitian3<T> s = Hermitian3<T>.Read(stiffness).WithImaginaryTimes(T.Of(-1.0));
        Vector3<T> ax = Row(series, 0, 0, z), ay = Row(series, 1, 0, z), az = Row(series, 2, 0, z);
        Vector3<T> bx = Row(series, 3, 0, z);
        Complex<T> byz = Entry(series, 4, 2, z);
        PlusI(bx, s * new Vector3<T>(ax.X, ay.X, az.X)).Write(tractions);
        PlusI(new(bx.Y, Entry(series, 4, 1, z), byz), s * new Vector3<T>(ax.Y, ay.Y, az.Y))
            .Write(tractions.Skip(Matrix3<T>.RowSlots * T.Width));
        PlusI(new(bx.Z, byz, Entry(series, 5, 2, z)), s * new Vector3<T>(ax.Z, ay.Z, az.Z))
            .Write(tractions.Skip(2 * Matrix3<T>.RowSlots * T.Width));

        Vector3<T> cx = Row(series, 0, 3, z);
        Complex<T> cyz = Entry(series, 1, 5, z);
        return new(
            PlusI(ax, s * cx),
            PlusI(ay, s * new Vector3<T>(cx.Y, Entry(series, 1, 4, z), cyz)),
            PlusI(az, s * new Vector3<T>(cx.Z, cyz, Entry(series, 2, 5, z))));
    }

    [MethodImpl(Inline)]
    private static Complex<T> Entry(TStore series, int row, int column, T z) =>
        TransferSeries<T, TStore>.Sum(series, (row * Size) + column, z);

    [MethodImpl(Inline)]
    private static Vector3<T> Row(TStore series, int row, int first, T z) =>
        new(Entry(series, row, first, z), Entry(series, row, first + 1, z), Entry(series, row, first + 2, z));

    // a + ib.
    [MethodImpl(Hot)]
    private static Vector3<T> PlusI(in Vector3<T> a, in Vector3<T> b) => new(a.X - OverI(b.X), a.Y - OverI(b.Y), a.Z - OverI(b.Z));

    [MethodImpl(Inline)]
    private static Complex<T> OverI(Complex<T> a) => new(a.Im, -a.Re);
}
