namespace Omega.Kernels.Collocation;

/// <summary>One lane's sums of the three total kernels against one function.</summary>
internal struct Moment<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private T yy, xx, xy;

    [MethodImpl(Inline)]
    public Moment(Column<T, TMemory> sums, int moment)
    {
        yy = sums[(moment * RowLayout.Moment) + SourceRecord.Yy];
        xx = sums[(moment * RowLayout.Moment) + SourceRecord.Xx];
        xy = sums[(moment * RowLayout.Moment) + SourceRecord.Xy];
    }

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

/// <summary>A trapezoid node as the recurrence needs it: its three weights, 2t, and two Chebyshev polynomials at t.</summary>
internal struct ChebyshevNode<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private readonly T yy, xx, xy, twiceT;
    private T current, previous;

    [MethodImpl(Inline)]
    public ChebyshevNode(Column<T, TMemory> source)
    {
        yy = source[SourceRecord.Yy];
        xx = source[SourceRecord.Xx];
        xy = source[SourceRecord.Xy];
        twiceT = source[SourceRecord.TwiceT];
        current = source[SourceRecord.Current];
        previous = source[SourceRecord.Previous];
    }

    /// <summary>Adds to the moments of the next three polynomials, by T_(n+1) = 2t T_n − T_(n−1).</summary>
    [MethodImpl(Inline)]
    public void AddRun(ref Moment<T, TMemory> first, ref Moment<T, TMemory> second, ref Moment<T, TMemory> third)
    {
        first.Add(yy, xx, xy, current);
        T next = T.MulSub(twiceT, current, previous);
        second.Add(yy, xx, xy, next);
        previous = T.MulSub(twiceT, next, current);
        third.Add(yy, xx, xy, previous);
        current = T.MulSub(twiceT, previous, next);
    }

    [MethodImpl(Inline)]
    public readonly void Save(Column<T, TMemory> source)
    {
        source[SourceRecord.Current] = current;
        source[SourceRecord.Previous] = previous;
    }
}

/// <summary>A GPU thread's share of a block of nodes, in its registers.</summary>
internal struct RegisterNodes<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    // A block is five tiles of 32. Registers cannot be indexed, so each has a name.
    private ChebyshevNode<T, TMemory> a, b, c, d, e;

    [MethodImpl(Inline)]
    public void Push(ChebyshevNode<T, TMemory> node)
    {
        e = d;
        d = c;
        c = b;
        b = a;
        a = node;
    }

    /// <summary>As <see cref="Moments{T, TMemory}.Run"/>, for the last <paramref name="count"/> nodes pushed.</summary>
    /// <remarks>Each count stores for itself, since joining the branches costs registers.</remarks>
    [MethodImpl(Inline)]
    public void Run(int count, Column<T, TMemory> sums)
    {
        Moment<T, TMemory> first = default, second = default, third = default;
        a.AddRun(ref first, ref second, ref third);
        if (count == 1)
        {
            Store(sums, first, second, third);
            return;
        }

        b.AddRun(ref first, ref second, ref third);
        if (count == 2)
        {
            Store(sums, first, second, third);
            return;
        }

        c.AddRun(ref first, ref second, ref third);
        if (count == 3)
        {
            Store(sums, first, second, third);
            return;
        }

        d.AddRun(ref first, ref second, ref third);
        if (count == 4)
        {
            Store(sums, first, second, third);
            return;
        }

        e.AddRun(ref first, ref second, ref third);
        Store(sums, first, second, third);
    }

    [MethodImpl(Inline)]
    private static void Store(
        Column<T, TMemory> sums, Moment<T, TMemory> first, Moment<T, TMemory> second, Moment<T, TMemory> third)
    {
        first.Store(sums, 0);
        second.Store(sums, 1);
        third.Store(sums, 2);
    }
}

/// <summary>Sums over a lane's share of a block of trapezoid nodes, in memory.</summary>
internal static class Moments<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>
    /// Adds to the moments of 1, D₀ and D₁. Then multiplies the weights by 2(t − u) f₁(ξ), and starts the recurrence.
    /// </summary>
    [MethodImpl(Hot)]
    public static void AddLowest(TMemory point, Column<T, TMemory> source, int vectors, Column<T, TMemory> sums)
    {
        Moment<T, TMemory> plain = new(sums, 0), ofD0 = new(sums, 1), ofD1 = new(sums, 2);
        T gapScale = T.Of((point[PointRecord.U] + 1) * -0.5);
        for (int left = vectors; left > 0; left--, source = source.Skip(SourceRecord.Size))
        {
            // t − u = −ζ (1 + t)(1 + u)/2 does not cancel.
            T onePlusT = source[SourceRecord.OnePlusT], d0 = source[SourceRecord.D0], f0 = T.Of(point[PointRecord.Basis]);
            T gap = source[SourceRecord.Zeta] * onePlusT * gapScale, t = onePlusT - T.Of(1.0);
            T d1 = T.MulAdd(d0, onePlusT, f0 * gap), factor = (gap + gap) * onePlusT * (f0 + d0);

            // T₋₁ = T₁.
            source[SourceRecord.TwiceT] = t + t;
            source[SourceRecord.Current] = T.Of(1.0);
            source[SourceRecord.Previous] = t;

            T yy = source[SourceRecord.Yy], xx = source[SourceRecord.Xx], xy = source[SourceRecord.Xy];
            plain.Add(yy, xx, xy, T.Of(1.0));
            ofD0.Add(yy, xx, xy, d0);
            ofD1.Add(yy, xx, xy, d1);
            source[SourceRecord.Yy] = yy * factor;
            source[SourceRecord.Xx] = xx * factor;
            source[SourceRecord.Xy] = xy * factor;
        }

        plain.Store(sums, 0);
        ofD0.Store(sums, 1);
        ofD1.Store(sums, 2);
    }

    /// <summary>The moments of the next three Chebyshev polynomials.</summary>
    [MethodImpl(Hot)]
    public static void Run(Column<T, TMemory> source, int vectors, Column<T, TMemory> sums)
    {
        Moment<T, TMemory> first = default, second = default, third = default;
        for (int left = vectors; left > 0; left--, source = source.Skip(SourceRecord.Size))
        {
            ChebyshevNode<T, TMemory> node = new(source);
            node.AddRun(ref first, ref second, ref third);
            node.Save(source);
        }

        first.Store(sums, 0);
        second.Store(sums, 1);
        third.Store(sums, 2);
    }
}
