namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 3a: the trapezoid sums behind I1..I4. A tile is a row, and each lane sums every Pitch-th node.
/// What is summed is D_n = f_n(ξ) − f_n(x), which has a recurrence of its own. Subtracting the two values
/// instead would cancel in the far rows and cost the largest N their digits.
/// </summary>
internal readonly record struct IntegralKernel(RowLayout Layout) : IKernel
{
    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int row = Layout.FirstRow + tile, terms = Layout.Terms;
        TMemory record = memory.Skip(Layout.Cases + ((int)memory[Layout.Active + (row / terms)] * CaseRecord.Size));
        TMemory point = memory.Skip(Layout.Points + (row % terms * Layout.PointSize));
        var sums = Column<T, TMemory>.At(memory, Layout.Scratch, Layout.ScratchSlots, tile, lane);
        Column<T, TMemory> sources = sums.Skip(Layout.SumSlots);
        RowRule rule = new(point[PointRecord.Root], record[CaseRecord.Clearance], record[CaseRecord.Window], terms);

        for (int slot = 0; slot < Layout.SumSlots; slot++)
        {
            sums[slot] = T.Of(0.0);
        }

        int vectors = VectorsIn(rule.Count - lane, T.Pitch);
        TableReader<T, TMemory>.Locate(record, rule, rule.First + lane, sources, vectors);
        for (int done = lane; vectors > 0; done += RowLayout.Block * T.Pitch)
        {
            double first = rule.First + done;
            int ahead = VectorsIn(rule.Count - done - (RowLayout.Block * T.Pitch), T.Pitch);
            TableReader<T, TMemory>.Interpolate(memory, sources, vectors);
            TableReader<T, TMemory>.Locate(record, rule, first + (RowLayout.Block * T.Pitch), sources, ahead);
            Moments<T, TMemory>.WeighKernels(record, rule, first, sources, vectors);
            Moments<T, TMemory>.Start(point, rule, first, sources, vectors, sums);

            // The next block's table entries are fetched a few at a time, behind this block's arithmetic.
            int share = (2 * ahead / terms) + 1;
            for (int n = 1, fetched = 0; n <= terms; n += 2, fetched += share)
            {
                TableReader<T, TMemory>.Prefetch(memory, sources.Skip(fetched * SourceRecord.Size), Math.Min(share, ahead - fetched));
                Moments<T, TMemory>.Recur(point.Skip(PointRecord.Basis + n), sources, vectors, sums.Skip((n + 1) * RowLayout.Moment));
            }

            vectors = ahead;
        }
    }

    [MethodImpl(Inline)]
    private static int VectorsIn(int nodes, int pitch) => Math.Min(RowLayout.Block, (Math.Max(nodes, 0) + pitch - 1) / pitch);
}
