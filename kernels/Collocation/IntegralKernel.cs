namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 3: the trapezoid sums behind I1..I4. A group of one tile makes a row's two equations, and a lane takes every
/// Pitch-th node. A row needs the moments of D_n = f_n(ξ) − f_n(x), and subtracting those values would cost the far rows
/// their digits. But D_(n+1) = 2u D_n − D_(n−1) + 2(t − u) f_n(ξ), so only that last term is summed over the nodes.
/// </summary>
internal readonly record struct IntegralKernel(RowLayout Layout) : IGroupKernel
{
    private const int Moment = RowLayout.Moment;

    // The moments of 1, D₀ and D₁ are summed as they are.
    private const int Lowest = 3;

    [MethodImpl(Hot)]
    public void Run<T, TMemory, TGroup>(TGroup group, TMemory memory, TMemory shared)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        int terms = Layout.Terms, system = group.Index / terms, pointIndex = group.Index - (system * terms);
        TMemory row = memory.Skip(Layout.Rows + (group.Index * RowRecord.Size));
        TMemory point = memory.Skip(Layout.Points + (pointIndex * RowLayout.PointSize(terms)));

        // A warp keeps its nodes in registers, and prepares them a tile at a time.
        // A CPU does its rows in turn, so they share one array of totals, which stays in its cache.
        bool isWarp = T.Pitch > T.Width;
        TMemory totals = memory.Skip(Layout.Totals + (isWarp ? group.Index * RowLayout.TotalsSize(terms) : 0));
        for (int slot = group.Thread; slot < RowLayout.TotalsSize(terms); slot += group.Threads)
        {
            totals[slot] = 0.0;
        }

        Column<T, TMemory> sums = new(shared.Skip(group.Thread));
        Column<T, TMemory> sources = sums.Skip((isWarp ? RowLayout.Run : RowLayout.Round) * Moment);
        int count = (int)row[RowRecord.Count];
        for (int first = 0; first < count; first += RowLayout.Block)
        {
            int vectors = (Math.Min(count - first, RowLayout.Block) + T.Pitch - 1) / T.Pitch;
            RegisterNodes<T, TMemory> held = default;
            int together = isWarp ? 1 : vectors;
            for (int slot = 0; slot < Lowest * Moment; slot++)
            {
                sums[slot] = T.Of(0.0);
            }

            for (int done = 0; done < vectors; done += together)
            {
                Prepare(memory, row, point, first + (done * T.Pitch) + group.Thread, sources, together);
                Moments<T, TMemory>.AddLowest(point, sources, together, sums);
                if (isWarp)
                {
                    held.Push(new(sources));
                }
            }

            AddLanes<T, TMemory, TGroup>(group, shared, Lowest * Moment, totals);
            for (int moment = Lowest; moment < terms + 2; moment += RowLayout.Round)
            {
                int moments = Math.Min(RowLayout.Round, terms + 2 - moment);
                for (int done = 0; done < moments; done += RowLayout.Run)
                {
                    if (isWarp)
                    {
                        held.Run(vectors, sums.Skip(done * Moment));
                    }
                    else
                    {
                        Moments<T, TMemory>.Run(sources, vectors, sums.Skip(done * Moment));
                    }
                }

                AddLanes<T, TMemory, TGroup>(group, shared, moments * Moment, totals.Skip(moment * Moment));
            }
        }

        for (int kernel = group.Thread; kernel < Moment; kernel += group.Threads)
        {
            Recur(totals.Skip(kernel), point[PointRecord.U]);
        }

        group.Barrier();
        TMemory equations = memory.Skip(Layout.Systems + (system * RowLayout.SystemSize(terms)) + (2 * pointIndex));
        for (int n = group.Thread; n <= terms; n += group.Threads)
        {
            WriteColumns(equations, totals, n, row[RowRecord.Near] * point[PointRecord.Basis + n]);
        }
    }

    // Places the nodes from `node` on, and finds the total kernels and the lowest basis function there.
    [MethodImpl(Inline)]
    private static void Prepare<T, TMemory>(
        TMemory memory, TMemory row, TMemory point, int node, Column<T, TMemory> sources, int vectors)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory record = memory.Skip((int)row[RowRecord.Case]);
        Sources<T, TMemory>.Place(memory, row, point[PointRecord.Root], node, sources, vectors);
        TableReader<T, TMemory>.Locate(record, sources, vectors);
        Sources<T, TMemory>.StartBasis(memory, point, sources, vectors);
        TableReader<T, TMemory>.ReadKernels(memory, record, sources, vectors);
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

    // Turns one kernel's moments of 2(t − u) f_n(ξ) into those of D_(n+1), in place. The first step is a half, as for T₁.
    [MethodImpl(Inline)]
    private void Recur<TMemory>(TMemory moments, double u)
        where TMemory : struct, IMemory<TMemory>
    {
        double previous = moments[2 * Moment], current = (u * previous) + (0.5 * moments[3 * Moment]), twiceU = u + u;
        moments[3 * Moment] = current;
        for (int slot = 4 * Moment, end = RowLayout.TotalsSize(Layout.Terms); slot < end; slot += Moment)
        {
            double next = (twiceU * current) + (moments[slot] - previous);
            moments[slot] = next;
            previous = current;
            current = next;
        }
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
