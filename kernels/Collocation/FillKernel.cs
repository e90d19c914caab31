namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 2b: every entry of the coarse or the fine table. A tile fills the entries of one piece.
/// Lanes take neighbouring doubles, not entries, so that stores need no shuffling on a CPU and coalesce on a GPU.
/// Three tiles of doubles make Pitch entries, and in each of the three a lane always meets the same function.
/// </summary>
/// <param name="Layout">The batch.</param>
/// <param name="Table"><see cref="CaseRecord.CoarseTable"/> or <see cref="CaseRecord.FineTable"/>.</param>
/// <param name="Pieces">Tiles for each case: enough for the longest table.</param>
internal readonly record struct FillKernel(TableLayout Layout, int Table, int Pieces) : IKernel
{
    /// <summary>Spare entries after a table, which a last vector may overrun.</summary>
    public const int Padding = 8;

    private const int Entry = TableLayout.Entry;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int index = tile / Pieces, piece = tile - (index * Pieces);
        TMemory record = memory.Skip(Layout.Cases + (index * CaseRecord.Size)), table = record.Skip(Table);
        double entriesPerUnit = record[CaseRecord.Clearance] / table[TableRecord.Step], count = table[TableRecord.Count];
        double left = memory[Layout.Edges + piece] * entriesPerUnit, right = memory[Layout.Edges + piece + 1] * entriesPerUnit;
        int from = piece == 0 ? 0 : EntriesTo(left, count), to = EntriesTo(right, count);
        if (from >= to)
        {
            return;
        }

        int panel = (index * Layout.Panels) + (piece / TableLayout.Pieces), within = piece % TableLayout.Pieces;
        TMemory ofPanel = memory.Skip(Layout.Polynomials + (panel * Entry * TableLayout.Coefficients));
        TMemory polynomials = ofPanel.Skip(within * TableLayout.Powers);
        TMemory target = memory.Skip((int)table[TableRecord.Offset] + (from * Entry) + lane);
        double start = from - ((left + right) * 0.5), scale = 2 / (right - left);
        Quintic<T, TMemory>.Fill(polynomials, start, scale, lane, target, ((to - from) * Entry) - lane);
    }

    [MethodImpl(Inline)]
    private static int EntriesTo(double edge, double count) => edge < count ? (int)edge + 1 : (int)count;

    // One lane's quintic in one of the three tiles, in terms of the distance in entries from the piece's middle.
    private readonly struct Quintic<T, TMemory>
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        private readonly T first, c0, c1, c2, c3, c4, c5;

        [MethodImpl(Inline)]
        private Quintic(TMemory polynomials, double start, double scale, int firstDouble)
        {
            T place = T.Indices + T.Of(firstDouble);
            T entry = Elementary<T>.Round((place - T.Of(1.0)) * T.Of(1.0 / Entry));
            T function = T.NegMulAdd(entry, T.Of(Entry), place);
            double squared = scale * scale, fourth = squared * squared;
            first = entry + T.Of(start);
            c0 = Pick(polynomials, function);
            c1 = Pick(polynomials.Skip(1), function) * T.Of(scale);
            c2 = Pick(polynomials.Skip(2), function) * T.Of(squared);
            c3 = Pick(polynomials.Skip(3), function) * T.Of(squared * scale);
            c4 = Pick(polynomials.Skip(4), function) * T.Of(fourth);
            c5 = Pick(polynomials.Skip(5), function) * T.Of(fourth * scale);
        }

        // A SIMD vector may run past the piece. Those doubles are written again, since a CPU fills the pieces in order.
        [MethodImpl(Hot)]
        public static void Fill(TMemory polynomials, double start, double scale, int lane, TMemory target, int doubles)
        {
            Quintic<T, TMemory> a = new(polynomials, start, scale, lane);
            Quintic<T, TMemory> b = new(polynomials, start, scale, lane + T.Pitch);
            Quintic<T, TMemory> c = new(polynomials, start, scale, lane + (2 * T.Pitch));
            T done = T.Of(0.0);
            for (; doubles > 2 * T.Pitch; doubles -= Entry * T.Pitch, target = target.Skip(Entry * T.Pitch))
            {
                target.Write(0, a.After(done));
                target.Write(T.Pitch, b.After(done));
                target.Write(2 * T.Pitch, c.After(done));
                done += T.Of(T.Pitch);
            }

            if (doubles > 0)
            {
                target.Write(0, a.After(done));
            }

            if (doubles > T.Pitch)
            {
                target.Write(T.Pitch, b.After(done));
            }
        }

        [MethodImpl(Inline)]
        private static T Pick(TMemory coefficient, T function)
        {
            T f1 = T.Of(coefficient[0]), reF2 = T.Of(coefficient[TableLayout.Coefficients]);
            T imF2 = T.Of(coefficient[2 * TableLayout.Coefficients]);
            return T.IfLess(function, T.Of(0.5), f1, T.IfLess(function, T.Of(1.5), reF2, imF2));
        }

        [MethodImpl(Inline)]
        private T After(T entries)
        {
            T x = first + entries;
            return T.MulAdd(T.MulAdd(T.MulAdd(T.MulAdd(T.MulAdd(c5, x, c4), x, c3), x, c2), x, c1), x, c0);
        }
    }
}
