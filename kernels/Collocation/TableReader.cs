namespace Omega.Kernels.Collocation;

/// <summary>Reads F1 and F2 at |ζ| for a block of trapezoid nodes, by four-point cubics.</summary>
internal static class TableReader<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>Chooses each function's table and stencil. Nodes past the end of the row read the window's edge.</summary>
    [MethodImpl(Hot)]
    public static void Locate(TMemory record, Column<T, TMemory> source, int vectors)
    {
        T window = T.Of(record[CaseRecord.IntegrationWindow]);
        T fineRate = T.Of(record[CaseRecord.FineTable + TableRecord.Rate]);
        T coarseRate = T.Of(record[CaseRecord.CoarseTable + TableRecord.Rate]);
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            T distance = Elementary<T>.Min(T.Abs(source[SourceRecord.Zeta]), window);
            Stencil fine = new(distance, fineRate), coarse = new(distance, coarseRate);
            Choose(record, source, TableLayout.F1, distance, fine, coarse);
            Choose(record, source, TableLayout.ReF2, distance, fine, coarse);
            Choose(record, source, TableLayout.ImF2, distance, fine, coarse);
        }
    }

    /// <summary>Asks for one vector's stencils. A table is far larger than a core's caches.</summary>
    [MethodImpl(Inline)]
    public static void Prefetch(TMemory memory, Column<T, TMemory> source)
    {
        for (int lane = 0; lane < T.Width; lane++)
        {
            Prefetch(memory, source.Element(SourceRecord.Stencils + TableLayout.F1, lane));
            Prefetch(memory, source.Element(SourceRecord.Stencils + TableLayout.ReF2, lane));
            Prefetch(memory, source.Element(SourceRecord.Stencils + TableLayout.ImF2, lane));
        }
    }

    /// <summary>
    /// Reads the table, and leaves 1/ζ + Q2, 1/ζ + R1 and Q1 times the weight. Q2 and R1 are odd in ζ, and Q1 is even.
    /// </summary>
    [MethodImpl(Hot)]
    public static void ReadKernels(TMemory memory, TMemory record, Column<T, TMemory> source, int vectors)
    {
        T zero = T.Of(0.0);
        T f1Cut = T.Of(record[CaseRecord.Cuts + TableLayout.F1]), imF2Cut = T.Of(record[CaseRecord.Cuts + TableLayout.ImF2]);
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            T zeta = source[SourceRecord.Zeta], distance = T.Abs(zeta);
            T f1 = T.IfLess(distance, f1Cut, Interpolate(memory, source, TableLayout.F1), zero);
            T total = Interpolate(memory, source, TableLayout.ReF2) + (T.Of(2.0) / distance);
            T imF2 = T.IfLess(distance, imF2Cut, Interpolate(memory, source, TableLayout.ImF2), zero);
            T half = source[SourceRecord.HalfWeight], odd = T.IfLess(zeta, zero, -half, half);
            source[SourceRecord.Yy] = odd * (total + f1);
            source[SourceRecord.Xx] = odd * (total - f1);
            source[SourceRecord.Xy] = -half * imF2;
        }
    }

    [MethodImpl(Inline)]
    private static void Choose(
        TMemory record, Column<T, TMemory> source, int function, T distance, Stencil fine, Stencil coarse)
    {
        T end = T.Of(record[CaseRecord.FineEnds + function]);
        T fineStart = T.Of(record[CaseRecord.FineTable + TableRecord.Offsets + function]);
        T coarseStart = T.Of(record[CaseRecord.CoarseTable + TableRecord.Offsets + function]);
        source[SourceRecord.Stencils + function] = T.IfLess(distance, end, fineStart + fine.First, coarseStart + coarse.First);
        source[SourceRecord.Fractions + function] = T.IfLess(distance, end, fine.Fraction, coarse.Fraction);
    }

    [MethodImpl(Inline)]
    private static void Prefetch(TMemory memory, double stencil)
    {
        TMemory entries = memory.Skip(Offsets.Read(stencil));
        entries.Prefetch(0);
        entries.Prefetch(3);
    }

    // The cubic through entries 0 to 3, in Newton's forward differences.
    [MethodImpl(Inline)]
    private static T Interpolate(TMemory memory, Column<T, TMemory> source, int function)
    {
        T.GatherFours(memory, ref source.Element(SourceRecord.Stencils + function, 0), out T a, out T b, out T c, out T d);
        T x = source[SourceRecord.Fractions + function], first = b - a, middle = c - b;
        T second = middle - first, third = T.NegMulAdd(T.Of(3.0), middle, d - a);
        T sum = T.MulAdd(T.MulSub(x, T.Of(1.0 / 3), T.Of(2.0 / 3)), third, second);
        sum = T.MulAdd(T.MulSub(x, T.Of(0.5), T.Of(0.5)), sum, first);
        return T.MulAdd(x, sum, a);
    }

    // The first of the four entries around a distance, plus Offsets.Bias, and the distance past it in steps.
    private readonly struct Stencil
    {
        public readonly T First, Fraction;

        [MethodImpl(Inline)]
        public Stencil(T distance, T rate)
        {
            First = Elementary<T>.Max(T.MulSub(distance, rate, T.Of(1.5)), T.Of(0.0)) + T.Of(Offsets.Bias);
            Fraction = T.MulSub(distance, rate, First - T.Of(Offsets.Bias));
        }
    }
}
