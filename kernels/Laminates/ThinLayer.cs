using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>Grows an arm's stiffness S by a layer, at the points where that is thin: S ← (B + Aᵀ S)(A + C S)⁻¹.</summary>
internal static class ThinLayer<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    [MethodImpl(Hot)]
    public static void Grow(Column<T, TMemory> ply, Column<T, TMemory> series, TMemory grid, Column<T, TMemory> arm, int points)
    {
        TransferSeries<T, TMemory>.Expand(ply, series);
        T thickness = ply[PlyRecord.Thickness], limit = ply[PlyRecord.ThinBelow];
        for (int j = 0; j < points; j++, arm = arm.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            T z = T.Of(grid[GridRecord.Wavenumber]) * thickness;
            if (T.AnyLess(z, limit))
            {
                TransferSeries<T, TMemory>.Sum(series, Elementary<T>.Min(z, limit));
                Transfer(series.Skip(SeriesRecord.Sums), arm, z, limit);
            }
        }
    }

    // The sums hold A, −iB and −iC. So with R = iS, the displacements are X = A + (−iC) R and the tractions Y = i (−iB − Aᵀ R).
    [MethodImpl(Hot)]
    private static void Transfer(Column<T, TMemory> sums, Column<T, TMemory> arm, T z, T limit)
    {
        var s = Hermitian<T>.Load(arm);
        Complex<T> axx = Entry(sums, SeriesRecord.Axx), axy = Entry(sums, SeriesRecord.Axy);
        Complex<T> ayx = Entry(sums, SeriesRecord.Ayx), ayy = Entry(sums, SeriesRecord.Ayy);
        Complex<T> cxx = Entry(sums, SeriesRecord.Cxx), cxy = Entry(sums, SeriesRecord.Cxy), cyy = Entry(sums, SeriesRecord.Cyy);
        Complex<T> rxy = new(-s.Im, s.Re), ryx = new(s.Im, s.Re);
        Complex<T> xxx = RowTimes(cxx, s.Xx, cxy, ryx, axx), xxy = RowTimes(cxy, s.Yy, cxx, rxy, axy);
        Complex<T> xyx = RowTimes(cxy, s.Xx, cyy, ryx, ayx), xyy = RowTimes(cyy, s.Yy, cxy, rxy, ayy);

        // These are iY.
        Complex<T> bxy = -Entry(sums, SeriesRecord.Bxy);
        Complex<T> yxx = RowTimes(axx, s.Xx, ayx, ryx, -Entry(sums, SeriesRecord.Bxx)), yxy = RowTimes(ayx, s.Yy, axx, rxy, bxy);
        Complex<T> yyx = RowTimes(axy, s.Xx, ayy, ryx, bxy), yyy = RowTimes(ayy, s.Yy, axy, rxy, -Entry(sums, SeriesRecord.Byy));

        Complex<T> scale = Complex<T>.NegMulAdd(xxy, xyx, xxx * xyy).Reciprocal();
        Complex<T> xx = Complex<T>.NegMulAdd(yxy, xyx, yxx * xyy) * scale;
        Complex<T> xy = Complex<T>.NegMulAdd(yxx, xxy, yxy * xxx) * scale;
        Complex<T> yy = Complex<T>.NegMulAdd(yyx, xxy, yyy * xxx) * scale;
        Hermitian<T>.IfLess(z, limit, new(xx.Im, yy.Im, re: xy.Im, im: -xy.Re), s).Store(arm);
    }

    [MethodImpl(Inline)]
    private static Complex<T> Entry(Column<T, TMemory> sums, int entry) => sums.GetComplex(2 * entry);

    // a · i·diagonal + b · offDiagonal + c.
    [MethodImpl(Inline)]
    private static Complex<T> RowTimes(Complex<T> a, T diagonal, Complex<T> b, Complex<T> offDiagonal, Complex<T> c) =>
        Complex<T>.MulAdd(b, offDiagonal, new(T.NegMulAdd(a.Im, diagonal, c.Re), T.MulAdd(a.Re, diagonal, c.Im)));
}
