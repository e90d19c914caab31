namespace Omega.Kernels.Collocation;

/// <summary>One lane's sums of the three total kernels against one function.</summary>
internal struct Moment<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private T yy, xx, xy;

    [MethodImpl(Inline)]
    public void Add(T kernelYy, T kernelXx, T kernelXy, T function)
    {
        yy = T.MulAdd(kernelYy, function, yy);
        xx = T.MulAdd(kernelXx, function, xx);
        xy = T.MulAdd(kernelXy, function, xy);
    }

    [MethodImpl(Inline)]
    public readonly void Store(Column<T, TMemory> sums, int moment)
    {
        sums[(moment * RowLayout.Moment) + SourceRecord.Yy] = yy;
        sums[(moment * RowLayout.Moment) + SourceRecord.Xx] = xx;
        sums[(moment * RowLayout.Moment) + SourceRecord.Xy] = xy;
    }
}

/// <summary>Sums over a lane's share of a block of trapezoid nodes.</summary>
internal static class Moments<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>The moments of 1 and of D₀.</summary>
    [MethodImpl(Hot)]
    public static void Lowest(Column<T, TMemory> source, int vectors, Column<T, TMemory> sums)
    {
        Moment<T, TMemory> plain = default, lowest = default;
        for (int left = vectors; left > 0; left--, source = source.Skip(SourceRecord.Size))
        {
            T yy = source[SourceRecord.Yy], xx = source[SourceRecord.Xx], xy = source[SourceRecord.Xy];
            plain.Add(yy, xx, xy, T.Of(1.0));
            lowest.Add(yy, xx, xy, source[SourceRecord.Lowest]);
        }

        plain.Store(sums, 0);
        lowest.Store(sums, 1);
    }

    /// <summary>The moments of D_n to D_(n+3), moving on by D_(n+1) = 2t D_n + 2(t − u) f_n(x) − D_(n−1).</summary>
    [MethodImpl(Hot)]
    public static void Run(TMemory basis, Column<T, TMemory> source, int vectors, Column<T, TMemory> sums)
    {
        T f0 = T.Of(basis[0]), f1 = T.Of(basis[1]), f2 = T.Of(basis[2]), f3 = T.Of(basis[3]);
        Moment<T, TMemory> m0 = default, m1 = default, m2 = default, m3 = default;
        for (int left = vectors; left > 0; left--, source = source.Skip(SourceRecord.Size))
        {
            T twiceT = source[SourceRecord.TwiceT], twiceGap = source[SourceRecord.TwiceGap];
            T d0 = source[SourceRecord.Current];
            T d1 = T.MulAdd(twiceT, d0, T.MulSub(twiceGap, f0, source[SourceRecord.Previous]));
            T d2 = T.MulAdd(twiceT, d1, T.MulSub(twiceGap, f1, d0));
            T d3 = T.MulAdd(twiceT, d2, T.MulSub(twiceGap, f2, d1));
            source[SourceRecord.Previous] = d3;
            source[SourceRecord.Current] = T.MulAdd(twiceT, d3, T.MulSub(twiceGap, f3, d2));

            T yy = source[SourceRecord.Yy], xx = source[SourceRecord.Xx], xy = source[SourceRecord.Xy];
            m0.Add(yy, xx, xy, d0);
            m1.Add(yy, xx, xy, d1);
            m2.Add(yy, xx, xy, d2);
            m3.Add(yy, xx, xy, d3);
        }

        m0.Store(sums, 0);
        m1.Store(sums, 1);
        m2.Store(sums, 2);
        m3.Store(sums, 3);
    }
}
