namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 3: the trapezoid sums behind I1..I4. A group of one tile makes a row's two equations, and a lane takes every Pitch-th node.
/// What is summed is D_n = f_n(ξ) − f_n(x), which has a recurrence of its own. Subtracting the two values
/// instead would cancel in the far rows and cost the largest N their digits.
/// </summary>
internal readonly record struct IntegralKernel(RowLayout Layout) : IGroupKernel
{
    private const int Moment = RowLayout.Moment;

    [MethodImpl(Hot)]
    public void Run<T, TMemory, TGroup>(TGroup group, TMemory memory, TMemory shared)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        int terms = Layout.Terms, system = group.Index / terms, pointIndex = group.Index - (system * terms);
        TMemory row = memory.Skip(Layout.Rows + (group.Index * RowRecord.Size)), record = memory.Skip((int)row[RowRecord.Case]);
        TMemory point = memory.Skip(Layout.Points + (pointIndex * RowLayout.PointSize(terms)));
        TMemory laneSums = shared.Skip(RowLayout.Block * SourceRecord.Size), totals = laneSums.Skip(RowLayout.Round * Moment * T.Pitch);
        Column<T, TMemory> sources = new(shared.Skip(group.Thread)), sums = new(laneSums.Skip(group.Thread));
        for (int slot = group.Thread; slot < RowLayout.Totals(terms); slot += group.Threads)
        {
            totals[slot] = 0.0;
        }

        int count = (int)row[RowRecord.Count];
        for (int first = 0; first < count; first += RowLayout.Block)
        {
            int vectors = (Math.Min(count - first, RowLayout.Block) + T.Pitch - 1) / T.Pitch;
            Sources<T, TMemory>.Place(memory, row, point[PointRecord.Root], first + group.Thread, sources, vectors);
            TableReader<T, TMemory>.Locate(record, sources, vectors);
            Sources<T, TMemory>.StartBasis(memory, point, sources, vectors);
            TableReader<T, TMemory>.ReadKernels(memory, record, sources, vectors);
            Moments<T, TMemory>.Lowest(sources, vectors, sums);
            AddLanes<T, TMemory, TGroup>(group, laneSums, 2 * Moment, totals);
            for (int n = 1; n <= terms; n += RowLayout.Round)
            {
                int moments = Math.Min(RowLayout.Round, terms + 1 - n);
                for (int done = 0; done < moments; done += RowLayout.Run)
                {
                    Moments<T, TMemory>.Run(point.Skip(PointRecord.Basis + n + done), sources, vectors, sums.Skip(done * Moment));
                }

                AddLanes<T, TMemory, TGroup>(group, laneSums, moments * Moment, totals.Skip((n + 1) * Moment));
            }
        }

        TMemory equations = memory.Skip(Layout.Systems + (system * RowLayout.SystemSize(terms)) + (2 * pointIndex));
        for (int n = group.Thread; n <= terms; n += group.Threads)
        {
            WriteColumns(equations, totals, n, row[RowRecord.Near] * point[PointRecord.Basis + n]);
        }
    }

    // A thread adds up all the lanes of one sum. Each starts at its own lane, and so reads its own bank of shared memory.
    [MethodImpl(Inline)]
    private static void AddLanes<T, TMemory, TGroup>(TGroup group, TMemory laneSums, int slots, TMemory totals)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        group.Barrier();
        for (int slot = group.Thread; slot < slots; slot += group.Threads)
        {
            TMemory lanes = laneSums.Skip(slot * T.Pitch);
            T sum = lanes.Read<T>(group.Thread);
            for (int lane = T.Width; lane < T.Pitch; lane += T.Width)
            {
                sum += lanes.Read<T>((group.Thread + lane) & (T.Pitch - 1));
            }

            totals[slot] += T.Sum(sum);
        }

        group.Barrier();
    }

    // The opening equation, then the shear equation. The unknowns are b_y's constant and first N − 1 coefficients (Re a_N = 0),
    // then b_x's N coefficients. Its constant is 1, and goes to the right-hand side.
    [MethodImpl(Inline)]
    private void WriteColumns<TMemory>(TMemory equations, TMemory plain, int n, double basis)
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory moment = plain.Skip((n + 1) * Moment);
        double yy = moment[SourceRecord.Yy] + (basis * plain[SourceRecord.Yy]);
        double xx = moment[SourceRecord.Xx] + (basis * plain[SourceRecord.Xx]);
        double xy = moment[SourceRecord.Xy] + (basis * plain[SourceRecord.Xy]);
        int terms = Layout.Terms, size = 2 * terms;
        if (n < terms)
        {
            equations[n * size] = yy;
            equations[(n * size) + 1] = -xy;
        }

        int column = n == 0 ? size : terms + n - 1;
        double sign = n == 0 ? -1.0 : 1.0;
        equations[column * size] = sign * xy;
        equations[(column * size) + 1] = sign * xx;
    }
}
