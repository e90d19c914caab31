namespace Omega.Kernels.Collocation;

/// <summary>Reads F1 and F2 at |ζ| for a block of trapezoid nodes, by four-point cubics.</summary>
internal static class TableReader<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private const int Entry = TableLayout.Entry;

    /// <summary>Chooses each node's table and stencil. Nodes past the end of the row read the window's edge.</summary>
    [MethodImpl(Hot)]
    public static void Locate(TMemory record, Column<T, TMemory> source, int vectors)
    {
        T window = T.Of(record[CaseRecord.IntegrationWindow]), fineEnd = T.Of(record[CaseRecord.FineEnd]);
        T fineRate = T.Of(1.0 / record[CaseRecord.FineTable + TableRecord.Step]);
        T coarseRate = T.Of(1.0 / record[CaseRecord.CoarseTable + TableRecord.Step]);
        T fine = T.Of(record[CaseRecord.FineTable + TableRecord.Offset] + Offsets.Bias);
        T coarse = T.Of(record[CaseRecord.CoarseTable + TableRecord.Offset] + Offsets.Bias);
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            T zeta = source[SourceRecord.Zeta];
            T distance = Elementary<T>.Min(Elementary<T>.Max(zeta, -zeta), window);
            T entry = distance * T.IfLess(distance, fineEnd, fineRate, coarseRate);
            T stencil = Elementary<T>.Max(Elementary<T>.Round(entry - T.Of(1.5)), T.Of(0.0));
            source[SourceRecord.Stencil] = T.MulAdd(stencil, T.Of(Entry), T.IfLess(distance, fineEnd, fine, coarse));
            source[SourceRecord.Fraction] = entry - stencil;
        }
    }

    /// <summary>Asks for one vector's stencils. A table is far larger than a core's caches.</summary>
    [MethodImpl(Inline)]
    public static void Prefetch(TMemory memory, Column<T, TMemory> source)
    {
        for (int lane = 0; lane < T.Width; lane++)
        {
            TMemory stencil = memory.Skip(Offsets.Read(source.Element(SourceRecord.Stencil, lane)));
            stencil.Prefetch(0);
            stencil.Prefetch(2 * Entry);
            stencil.Prefetch((4 * Entry) - 1);
        }
    }

    /// <summary>Reads the table, and leaves 1/ζ + Q2, 1/ζ + R1 and Q1 times the weight. Q2 and R1 are odd in ζ, Q1 even.</summary>
    [MethodImpl(Hot)]
    public static void ReadKernels(TMemory memory, TMemory record, Column<T, TMemory> source, int vectors)
    {
        T zero = T.Of(0.0), f1Cut = T.Of(record[CaseRecord.F1Cut]), imF2Cut = T.Of(record[CaseRecord.ImF2Cut]);
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            Interpolate(memory, source, out T f1, out T reF2, out T imF2);
            T zeta = source[SourceRecord.Zeta], distance = Elementary<T>.Max(zeta, -zeta);
            T half = source[SourceRecord.HalfWeight], odd = T.IfLess(zeta, zero, -half, half);
            T kept = T.IfLess(distance, f1Cut, f1, zero), total = reF2 + (T.Of(2.0) / distance);
            source[SourceRecord.Yy] = odd * (total + kept);
            source[SourceRecord.Xx] = odd * (total - kept);
            source[SourceRecord.Xy] = T.IfLess(distance, imF2Cut, -half * imF2, zero);
        }
    }

    // Lagrange's cubic through entries 0 to 3, whose twelve doubles come in pairs.
    [MethodImpl(Inline)]
    private static void Interpolate(TMemory memory, Column<T, TMemory> source, out T f1, out T re, out T im)
    {
        ref double stencils = ref source.Element(SourceRecord.Stencil, 0);
        T x = source[SourceRecord.Fraction], one = x - T.Of(1.0), two = x - T.Of(2.0), three = x - T.Of(3.0);
        T low = x * one, high = two * three;
        T a = high * one * T.Of(-1.0 / 6), b = high * x * T.Of(0.5), c = low * three * T.Of(-0.5), d = low * two * T.Of(1.0 / 6);

        T.GatherPairs(memory, ref stencils, out T first, out T second);
        f1 = a * first;
        re = a * second;
        T.GatherPairs(memory.Skip(2), ref stencils, out first, out second);
        im = a * first;
        f1 = T.MulAdd(b, second, f1);
        T.GatherPairs(memory.Skip(4), ref stencils, out first, out second);
        re = T.MulAdd(b, first, re);
        im = T.MulAdd(b, second, im);
        T.GatherPairs(memory.Skip(6), ref stencils, out first, out second);
        f1 = T.MulAdd(c, first, f1);
        re = T.MulAdd(c, second, re);
        T.GatherPairs(memory.Skip(8), ref stencils, out first, out second);
        im = T.MulAdd(c, first, im);
        f1 = T.MulAdd(d, second, f1);
        T.GatherPairs(memory.Skip(10), ref stencils, out first, out second);
        re = T.MulAdd(d, first, re);
        im = T.MulAdd(d, second, im);
    }
}
