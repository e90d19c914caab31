namespace Omega.Kernels.Collocation;

/// <summary>Stage 2b: every entry of the coarse or the fine table. A tile fills one piece, for each function in turn.</summary>
/// <param name="Layout">The batch.</param>
/// <param name="Table"><see cref="CaseRecord.CoarseTable"/> or <see cref="CaseRecord.FineTable"/>.</param>
/// <param name="Pieces">Tiles for each case: enough for the longest table.</param>
internal readonly record struct FillKernel(TableLayout Layout, int Table, int Pieces) : IKernel
{
    /// <summary>Spare entries after a function's last, which a SIMD vector may overrun.</summary>
    public const int Padding = 8;

    // How many entries ahead of its stores a CPU asks for memory.
    private const int Ahead = 256;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int index = tile / Pieces, piece = tile - (index * Pieces);
        TMemory record = memory.Skip(Layout.Cases + (index * CaseRecord.Size)), table = record.Skip(Table);
        TMemory edges = memory.Skip(Layout.Edges + piece);
        double entriesPerUnit = record[CaseRecord.Clearance] * table[TableRecord.Rate], longest = table[TableRecord.Longest];
        double left = edges[0] * entriesPerUnit, right = edges[1] * entriesPerUnit;
        if (left >= longest)
        {
            return;
        }

        int first = (piece == 0 ? 0 : (int)left + 1) + lane, end = (int)right + 1;
        if (first >= end)
        {
            return;
        }

        // The quintics take x from −1 at the left edge to 1 at the right.
        double scale = 2 / (right - left);
        T x = T.MulSub(T.Indices + T.Of(first - left), T.Of(scale), T.Of(1.0));
        int panel = (index * Layout.Panels) + (piece / TableLayout.Pieces);
        TMemory quintic = memory.Skip(Layout.Polynomials + (panel * TableLayout.Functions * TableLayout.Coefficients))
            .Skip(piece % TableLayout.Pieces * TableLayout.Powers);
        for (int function = 0; function < TableLayout.Functions; function++)
        {
            int count = (int)table[TableRecord.Counts + function];
            if (first < count)
            {
                TMemory entries = memory.Skip((int)table[TableRecord.Offsets + function]);
                Fill(entries, first, Math.Min(end, count), quintic.Skip(function * TableLayout.Coefficients), x, scale);
            }
        }
    }

    // A SIMD vector may run past the piece. Those entries are written again, since a CPU fills the pieces in order.
    [MethodImpl(Hot)]
    private static void Fill<T, TMemory>(TMemory entries, int first, int end, TMemory coefficients, T x, double scale)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        Quintic<T, TMemory> quintic = new(coefficients);
        T stride = T.Of(scale * T.Pitch);
        int entry = first;
        if (T.Width > 1)
        {
            // A CPU moves back to where its stores are aligned, and overlaps four chains of multiply-adds.
            entries.Write(first, quintic.At(x));
            entry = (first + T.Width) & -T.Width;
            x += T.Of(scale * (entry - first));
            for (T leap = stride * T.Of(4.0); entry + (3 * T.Width) < end; entry += 4 * T.Width, x += leap)
            {
                entries.Prefetch(entry + Ahead);
                entries.Prefetch(entry + Ahead + (2 * T.Width));
                quintic.WriteFour(entries.Skip(entry), x, stride);
            }
        }

        for (; entry < end; entry += T.Pitch, x += stride)
        {
            entries.Write(entry, quintic.At(x));
        }
    }

    [method: MethodImpl(Inline)]
    private readonly struct Quintic<T, TMemory>(TMemory coefficients)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        private readonly T c0 = T.Of(coefficients[0]), c1 = T.Of(coefficients[1]), c2 = T.Of(coefficients[2]);
        private readonly T c3 = T.Of(coefficients[3]), c4 = T.Of(coefficients[4]), c5 = T.Of(coefficients[5]);

        [MethodImpl(Inline)]
        public T At(T x) => T.MulAdd(T.MulAdd(T.MulAdd(T.MulAdd(T.MulAdd(c5, x, c4), x, c3), x, c2), x, c1), x, c0);

        // The JIT keeps this order. Four calls of At would leave the chains to a scheduler that cannot see far enough.
        [MethodImpl(Inline)]
        public void WriteFour(TMemory target, T w, T stride)
        {
            T x = w + stride, y = x + stride, z = y + stride;
            T a = T.MulAdd(c5, w, c4), b = T.MulAdd(c5, x, c4), c = T.MulAdd(c5, y, c4), d = T.MulAdd(c5, z, c4);
            (a, b, c, d) = (T.MulAdd(a, w, c3), T.MulAdd(b, x, c3), T.MulAdd(c, y, c3), T.MulAdd(d, z, c3));
            (a, b, c, d) = (T.MulAdd(a, w, c2), T.MulAdd(b, x, c2), T.MulAdd(c, y, c2), T.MulAdd(d, z, c2));
            (a, b, c, d) = (T.MulAdd(a, w, c1), T.MulAdd(b, x, c1), T.MulAdd(c, y, c1), T.MulAdd(d, z, c1));
            target.Write(0, T.MulAdd(a, w, c0));
            target.Write(T.Width, T.MulAdd(b, x, c0));
            target.Write(2 * T.Width, T.MulAdd(c, y, c0));
            target.Write(3 * T.Width, T.MulAdd(d, z, c0));
        }
    }
}
