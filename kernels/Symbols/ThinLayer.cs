using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>Grows an arm's stiffness S by a layer, at the points where that is thin: S ← (B + Aᵀ S)(A + C S)⁻¹.</summary>
internal static class ThinLayer<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    [MethodImpl(Hot)]
    public static void Grow(TStore ply, TStore series, Nodes<T, TStore> nodes, int arm)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            T z = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * ply[PlyRows.Thickness];
            if (T.AnyLess(z, ply[PlyRows.ThinBelow]))
            {
                Transfer(series, nodes.State(j).Skip(arm * T.Width), z, ply[PlyRows.ThinBelow]);
            }
        }
    }

    // The sums are A, −iB and −iC. So with R = iS, the displacements are X = A + (−iC) R and the tractions Y = i (−iB − Aᵀ R).
    [MethodImpl(Hot)]
    private static void Transfer(TStore series, TStore arm, T z, T limit)
    {
        T thin = Elementary<T>.Min(z, limit);
        Complex<T> axx = Sum(series, SeriesRecord.Axx, thin), axy = Sum(series, SeriesRecord.Axy, thin);
        Complex<T> ayx = Sum(series, SeriesRecord.Ayx, thin), ayy = Sum(series, SeriesRecord.Ayy, thin);
        Complex<T> bxx = Sum(series, SeriesRecord.Bxx, thin), cxx = Sum(series, SeriesRecord.Cxx, thin);
        Complex<T> bxy = Sum(series, SeriesRecord.Bxy, thin), cxy = Sum(series, SeriesRecord.Cxy, thin);
        Complex<T> byy = Sum(series, SeriesRecord.Byy, thin), cyy = Sum(series, SeriesRecord.Cyy, thin);

        var s = Hermitian2<T>.Read(arm);
        Complex<T> rxy = new(-s.Im, s.Re), ryx = new(s.Im, s.Re);
        Matrix2<T> displacements = new(
            RowTimes(cxx, s.Xx, cxy, ryx, axx), RowTimes(cxy, s.Yy, cxx, rxy, axy),
            RowTimes(cxy, s.Xx, cyy, ryx, ayx), RowTimes(cyy, s.Yy, cxy, rxy, ayy));
        Matrix2<T> iTractions = new(
            RowTimes(axx, s.Xx, ayx, ryx, -bxx), RowTimes(ayx, s.Yy, axx, rxy, -bxy),
            RowTimes(axy, s.Xx, ayy, ryx, -bxy), RowTimes(ayy, s.Yy, axy, rxy, -byy));

        Hermitian2<T>.IfLess(z, limit, Matrix2<T>.ImaginaryQuotient(iTractions, displacements), s).Write(arm);
    }

    [MethodImpl(Inline)]
    private static Complex<T> Sum(TStore series, int entry, T z) => TransferSeries<T, TStore>.Sum(series, entry, z);

    // a · i·diagonal + b · offDiagonal + c.
    [MethodImpl(Inline)]
    private static Complex<T> RowTimes(Complex<T> a, T diagonal, Complex<T> b, Complex<T> offDiagonal, Complex<T> c) =>
        Complex<T>.MulAdd(b, offDiagonal, new(T.NegMulAdd(a.Im, diagonal, c.Re), T.MulAdd(a.Re, diagonal, c.Im)));
}
