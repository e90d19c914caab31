namespace Omega.Kernels.Collocation;

/// <summary>Reads F1 and F2 at |ζ| for a block of trapezoid nodes, by four-point cubics.</summary>
internal static class TableReader<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private const int Entry = TableLayout.Entry;

    /// <summary>Chooses each node's table and stencil. Nodes past the end of the row read the window's edge.</summary>
    [MethodImpl(Hot)]
    public static void Locate(TMemory record, RowRule rule, double first, Column<T, TMemory> source, int vectors)
    {
        T window = T.Of(record[CaseRecord.Window]), fineEnd = T.Of(record[CaseRecord.FineEnd]);
        T fineRate = T.Of(1.0 / record[CaseRecord.FineTable + TableRecord.Step]);
        T coarseRate = T.Of(1.0 / record[CaseRecord.CoarseTable + TableRecord.Step]);
        T fine = T.Of(record[CaseRecord.FineTable + TableRecord.Offset]), coarse = T.Of(record[CaseRecord.CoarseTable + TableRecord.Offset]);
        T position = T.Indices + T.Of(first);
        for (int i = 0; i < vectors; i++, position += T.Of(T.Pitch), source = source.Skip(SourceRecord.Size))
        {
            T zeta = rule.Zeta(position);
            T distance = Elementary<T>.Min(Elementary<T>.Max(zeta, -zeta), window);
            T entry = distance * T.IfLess(distance, fineEnd, fineRate, coarseRate);
            T stencil = Elementary<T>.Max(Elementary<T>.Round(entry - T.Of(1.5)), T.Of(0.0));
            source[SourceRecord.Stencil] = T.MulAdd(stencil, T.Of(Entry), T.IfLess(distance, fineEnd, fine, coarse));
            source[SourceRecord.Fraction] = entry - stencil;
        }
    }

    /// <summary>Asks for the stencils that <see cref="Locate"/> chose. A table is far larger than the caches.</summary>
    [MethodImpl(Inline)]
    public static void Prefetch(TMemory memory, Column<T, TMemory> source, int vectors)
    {
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            for (int lane = 0; lane < T.Width; lane++)
            {
                TMemory stencil = memory.Skip(T.Truncate(source.Element(SourceRecord.Stencil, lane)));
                stencil.Prefetch(0);
                stencil.Prefetch(6);
                stencil.Prefetch(11);
            }
        }
    }

    /// <summary>The one part that is scalar in every lane. It is a loop of its own so that its cache misses overlap.</summary>
    [MethodImpl(Hot)]
    public static void Interpolate(TMemory memory, Column<T, TMemory> source, int vectors)
    {
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            for (int lane = 0; lane < T.Width; lane++)
            {
                TMemory e = memory.Skip(T.Truncate(source.Element(SourceRecord.Stencil, lane)));
                double x = source.Element(SourceRecord.Fraction, lane);
                double low = x * (x - 1.0), high = (x - 2.0) * (x - 3.0);
                double a = high * (1.0 - x) * (1.0 / 6), b = high * x * 0.5, c = low * (3.0 - x) * 0.5, d = low * (x - 2.0) * (1.0 / 6);
                source.Element(SourceRecord.Kernels, lane) = (a * e[0]) + (b * e[3]) + ((c * e[6]) + (d * e[9]));
                source.Element(SourceRecord.Kernels + 1, lane) = (a * e[1]) + (b * e[4]) + ((c * e[7]) + (d * e[10]));
                source.Element(SourceRecord.Kernels + 2, lane) = (a * e[2]) + (b * e[5]) + ((c * e[8]) + (d * e[11]));
            }
        }
    }
}
