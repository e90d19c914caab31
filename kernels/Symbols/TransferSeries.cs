namespace Omega.Kernels.Symbols;

/// <summary>
/// Where the Taylor series of e^(zN) = [[A, C], [B, Aᵀ]] lies, with B and C symmetric: <see cref="Terms"/> real coefficients
/// for each of the ten entries.
/// </summary>
internal static class SeriesRecord
{
    /// <summary>They leave 2e−14 of the bending entry where z max|m ± δ| is <see cref="Radius"/>.</summary>
    public const int Terms = 16;

    public const double Radius = 0.5;

    public const int Axx = 0, Axy = 1, Ayx = 2, Ayy = 3, Bxx = 4, Bxy = 5, Byy = 6, Cxx = 7, Cxy = 8, Cyy = 9, Entries = 10;

    public const int Size = Entries * Terms;
}

/// <summary>
/// The transfer matrix of a thin layer. Its series keeps the bending entry, of order z³, exact however small z is.
/// The n-th coefficient of A is (−i)ⁿ times a real one, and those of B and C are i(−i)ⁿ times real ones.
/// </summary>
internal static class TransferSeries<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    private const int Terms = SeriesRecord.Terms;

    /// <summary>Stores the real coefficients, by nA ← N1 A − N2 B, nB ← N3 A + N1ᵀ B and nC ← N1 C + N2 Aᵀ.</summary>
    [MethodImpl(Hot)]
    public static void Expand(TStore ply, TStore term)
    {
        T skew = ply[PlyRows.N1Xx], above = ply[PlyRows.N1Xy], below = ply[PlyRows.N1Yx];
        T n2xx = ply[PlyRows.N2Xx], n2xy = ply[PlyRows.N2Xy], n2yy = ply[PlyRows.N2Yy];
        T n3xx = ply[PlyRows.N3Xx], n3xy = ply[PlyRows.N3Xy], n3yy = ply[PlyRows.N3Yy];
        T axx = T.Of(1.0), ayy = axx;
        T axy = T.Of(0.0), ayx = axy, bxx = axy, bxy = axy, byy = axy, cxx = axy, cxy = axy, cyy = axy;
        T scale = axx;
        for (int n = 1; n <= Terms; n++, term = term.Skip(T.Width))
        {
            term[SeriesRecord.Axx * Terms] = axx * scale;
            term[SeriesRecord.Axy * Terms] = axy * scale;
            term[SeriesRecord.Ayx * Terms] = ayx * scale;
            term[SeriesRecord.Ayy * Terms] = ayy * scale;
            term[SeriesRecord.Bxx * Terms] = bxx * scale;
            term[SeriesRecord.Bxy * Terms] = bxy * scale;
            term[SeriesRecord.Byy * Terms] = byy * scale;
            term[SeriesRecord.Cxx * Terms] = cxx * scale;
            term[SeriesRecord.Cxy * Terms] = cxy * scale;
            term[SeriesRecord.Cyy * Terms] = cyy * scale;
            scale /= T.OfSingle(n);

            (cxx, cxy, cyy) = (
                T.MulAdd(n2xx, axx, T.MulAdd(n2xy, axy, T.MulAdd(skew, cxx, above * cxy))),
                T.MulAdd(n2xx, ayx, T.MulAdd(n2xy, ayy, T.MulAdd(skew, cxy, above * cyy))),
                T.MulAdd(n2xy, ayx, T.MulAdd(n2yy, ayy, T.MulSub(below, cxy, skew * cyy))));
            (axx, axy, ayx, ayy, bxx, bxy, byy) = (
                T.NegMulAdd(n2xx, bxx, T.NegMulAdd(n2xy, bxy, T.MulAdd(skew, axx, above * ayx))),
                T.NegMulAdd(n2xx, bxy, T.NegMulAdd(n2xy, byy, T.MulAdd(skew, axy, above * ayy))),
                T.NegMulAdd(n2xy, bxx, T.NegMulAdd(n2yy, bxy, T.MulSub(below, axx, skew * ayx))),
                T.NegMulAdd(n2xy, bxy, T.NegMulAdd(n2yy, byy, T.MulSub(below, axy, skew * ayy))),
                T.MulAdd(n3xx, axx, T.MulAdd(n3xy, ayx, T.MulAdd(skew, bxx, below * bxy))),
                T.MulAdd(n3xx, axy, T.MulAdd(n3xy, ayy, T.MulAdd(skew, bxy, below * byy))),
                T.MulAdd(n3xy, axy, T.MulAdd(n3yy, ayy, T.MulSub(above, bxy, skew * byy))));
        }
    }

    /// <summary>Σ (−iz)ⁿ times one entry's real coefficients, which gives A, −iB or −iC.</summary>
    [MethodImpl(Hot)]
    public static Complex<T> Sum(TStore series, int entry, T z)
    {
        T back = -z, y = back * z;
        TStore term = series.Skip(entry * Terms * T.Width);
        return new(EveryOther(term, y), EveryOther(term.Skip(T.Width), y) * back);
    }

    [MethodImpl(Inline)]
    private static T EveryOther(TStore term, T y)
    {
        T sum = T.MulAdd(T.MulAdd(T.MulAdd(term[14], y, term[12]), y, term[10]), y, term[8]);
        return T.MulAdd(T.MulAdd(T.MulAdd(T.MulAdd(sum, y, term[6]), y, term[4]), y, term[2]), y, term[0]);
    }
}
