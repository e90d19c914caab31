namespace Omega.Kernels.Collocation;

/// <summary>Stage 2b: every entry of the coarse or the fine table, from the panels' polynomials. A tile fills one chunk.</summary>
/// <param name="Layout">The batch.</param>
/// <param name="Table"><see cref="CaseRecord.CoarseTable"/> or <see cref="CaseRecord.FineTable"/>.</param>
/// <param name="Chunks">Tiles for each case: enough for the longest table.</param>
internal readonly record struct FillKernel(TableLayout Layout, int Table, int Chunks) : IKernel
{
    public const int Chunk = 8192;

    /// <summary>Spare entries after a table, which its last vectors may overrun.</summary>
    public const int Padding = 8;

    private const int Entry = TableLayout.Entry;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int index = tile / Chunks;
        TMemory record = memory.Skip(Layout.Cases + (index * CaseRecord.Size));
        TMemory table = memory.Skip((int)record[Table + TableRecord.Offset]);
        int from = tile % Chunks * Chunk, end = Math.Min(from + Chunk, (int)record[Table + TableRecord.Count]);
        double entriesPerUnit = record[CaseRecord.Clearance] / record[Table + TableRecord.Step];
        for (int panel = 0; from < end; panel++)
        {
            double left = memory[Layout.Edges + panel] * entriesPerUnit, right = memory[Layout.Edges + panel + 1] * entriesPerUnit;
            int to = right < end ? (int)right + 1 : end;
            if (to > from)
            {
                TMemory polynomial = memory.Skip(Layout.Polynomials + (((index * Layout.Panels) + panel) * TableLayout.PanelSize));
                Evaluate<T, TMemory>(polynomial, (left + right) / 2, 2 / (right - left), table, from + lane, to);
                from = to;
            }
        }
    }

    // A SIMD vector may run past `to`. Those entries are written again, since a CPU fills a table in order.
    [MethodImpl(Hot)]
    private static void Evaluate<T, TMemory>(TMemory polynomial, double middle, double scale, TMemory table, int from, int to)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        for (int i = from; i < to; i += 3 * T.Pitch)
        {
            // Three vectors of three functions keep nine multiply-adds in flight.
            T offset = T.Indices + T.Of(i - middle);
            T x = offset * T.Of(scale), y = (offset + T.Of(T.Pitch)) * T.Of(scale), z = (offset + T.Of(2 * T.Pitch)) * T.Of(scale);
            TMemory c = polynomial.Skip(TableLayout.PanelSize - Entry);
            T x0 = T.Of(c[0]), x1 = T.Of(c[1]), x2 = T.Of(c[2]);
            T y0 = x0, y1 = x1, y2 = x2, z0 = x0, z1 = x1, z2 = x2;
            for (int power = TableLayout.Order - 1; power > 0; power--)
            {
                c = c.Skip(-Entry);
                T c0 = T.Of(c[0]), c1 = T.Of(c[1]), c2 = T.Of(c[2]);
                x0 = T.MulAdd(x0, x, c0);
                y0 = T.MulAdd(y0, y, c0);
                z0 = T.MulAdd(z0, z, c0);
                x1 = T.MulAdd(x1, x, c1);
                y1 = T.MulAdd(y1, y, c1);
                z1 = T.MulAdd(z1, z, c1);
                x2 = T.MulAdd(x2, x, c2);
                y2 = T.MulAdd(y2, y, c2);
                z2 = T.MulAdd(z2, z, c2);
            }

            TMemory entry = table.Skip(i * Entry);
            T.StoreTriples(entry, x0, x1, x2);
            if (i + T.Pitch < to)
            {
                T.StoreTriples(entry.Skip(T.Pitch * Entry), y0, y1, y2);
            }

            if (i + (2 * T.Pitch) < to)
            {
                T.StoreTriples(entry.Skip(2 * T.Pitch * Entry), z0, z1, z2);
            }
        }
    }
}
