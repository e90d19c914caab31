namespace Omega.Kernels.Collocation;

/// <summary>Adds a block of trapezoid nodes to a row's sums.</summary>
internal static class Moments<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>Turns F1 and F2 into 1/ζ + Q2, 1/ζ + R1 and Q1, times the weight 2wh. Q2 and R1 are odd in ζ, Q1 even.</summary>
    [MethodImpl(Hot)]
    public static void WeighKernels(TMemory record, RowRule rule, double first, Column<T, TMemory> source, int vectors)
    {
        T zero = T.Of(0.0), end = T.Of(rule.First + rule.Count), position = T.Indices + T.Of(first);
        T f1Cut = T.Of(record[CaseRecord.F1Cut]), imF2Cut = T.Of(record[CaseRecord.ImF2Cut]);
        for (int i = 0; i < vectors; i++, position += T.Of(T.Pitch), source = source.Skip(SourceRecord.Size))
        {
            T zeta = rule.Zeta(position), distance = Elementary<T>.Max(zeta, -zeta);
            T half = T.IfLess(position, end, position * T.Of(rule.Step * rule.Step), zero);
            T odd = T.IfLess(zeta, zero, -half, half);
            T f1 = T.IfLess(distance, f1Cut, source[SourceRecord.Kernels], zero);
            T total = source[SourceRecord.Kernels + 1] + (T.Of(2.0) / distance);
            source[SourceRecord.Kernels] = odd * (total + f1);
            source[SourceRecord.Kernels + 1] = odd * (total - f1);
            source[SourceRecord.Kernels + 2] = T.IfLess(distance, imF2Cut, -half * source[SourceRecord.Kernels + 2], zero);
        }
    }

    /// <summary>Sums the moments of 1 and of D₀, and readies the recurrence at D₁. With 1 + t = 2/(1 + w²), f₀ = √(1 + w²)/w.</summary>
    [MethodImpl(Hot)]
    public static void Start(TMemory point, RowRule rule, double first, Column<T, TMemory> source, int vectors, Column<T, TMemory> sums)
    {
        T one = T.Of(1.0), position = T.Indices + T.Of(first);
        double rootSquared = point[PointRecord.Root] * point[PointRecord.Root];
        T f0 = T.Of(point[PointRecord.Basis]), f1 = T.Of(point[PointRecord.Basis + 1]);
        T gapScale = T.Of(-1.0 / (1.0 + rootSquared)), differenceScale = T.Of(-1.0 / rootSquared);
        for (int i = 0; i < vectors; i++, position += T.Of(T.Pitch), source = source.Skip(SourceRecord.Size))
        {
            T zeta = rule.Zeta(position), w = position * T.Of(rule.Step), grown = T.MulAdd(w, w, one);
            T shifted = T.Of(2.0) / grown, t = shifted - one, gap = zeta * shifted * gapScale;
            T d0 = zeta * differenceScale / (w * T.MulAdd(f0, w, T.Sqrt(grown)));
            T d1 = T.MulAdd(d0, shifted, f0 * gap);
            source[SourceRecord.TwiceT] = t + t;
            source[SourceRecord.TwiceGap] = gap + gap;
            source[SourceRecord.Current] = d1;

            // T₋₁ = T₁, so the difference before D₁ is D₂.
            source[SourceRecord.Previous] = T.MulAdd(d1, t, f1 * gap);
            AddFirstMoments(0, source, d0, sums);
            AddFirstMoments(1, source, d0, sums);
            AddFirstMoments(2, source, d0, sums);
        }
    }

    /// <summary>Sums D_n and D_(n+1), and moves on by D_(n+1) = 2t D_n + 2(t − u) f_n(x) − D_(n−1).</summary>
    [MethodImpl(Hot)]
    public static void Recur(TMemory values, Column<T, TMemory> source, int vectors, Column<T, TMemory> sums)
    {
        T basis = T.Of(values[0]), nextBasis = T.Of(values[1]);
        T yy = sums[0], xx = sums[1], xy = sums[2], nextYy = sums[3], nextXx = sums[4], nextXy = sums[5];
        for (int left = vectors; left > 0; left--, source = source.Skip(SourceRecord.Size))
        {
            T twiceT = source[SourceRecord.TwiceT], twiceGap = source[SourceRecord.TwiceGap];
            T current = source[SourceRecord.Current];
            T next = T.MulAdd(twiceT, current, T.MulSub(twiceGap, basis, source[SourceRecord.Previous]));
            source[SourceRecord.Previous] = next;
            source[SourceRecord.Current] = T.MulAdd(twiceT, next, T.MulSub(twiceGap, nextBasis, current));
            T kernel = source[SourceRecord.Kernels];
            yy = T.MulAdd(kernel, current, yy);
            nextYy = T.MulAdd(kernel, next, nextYy);
            kernel = source[SourceRecord.Kernels + 1];
            xx = T.MulAdd(kernel, current, xx);
            nextXx = T.MulAdd(kernel, next, nextXx);
            kernel = source[SourceRecord.Kernels + 2];
            xy = T.MulAdd(kernel, current, xy);
            nextXy = T.MulAdd(kernel, next, nextXy);
        }

        sums[0] = yy;
        sums[1] = xx;
        sums[2] = xy;
        sums[3] = nextYy;
        sums[4] = nextXx;
        sums[5] = nextXy;
    }

    [MethodImpl(Inline)]
    private static void AddFirstMoments(int kernel, Column<T, TMemory> source, T d0, Column<T, TMemory> sums)
    {
        T value = source[SourceRecord.Kernels + kernel];
        sums[kernel] += value;
        sums[RowLayout.Moment + kernel] = T.MulAdd(value, d0, sums[RowLayout.Moment + kernel]);
    }
}
