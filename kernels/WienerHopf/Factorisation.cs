namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Iterates on a refining grid, whose last point is k = 0. A lane stands still once it has met the threshold,
/// so its result does not depend on the other lanes.
/// </summary>
internal static class Factorisation<T, TStore, TMatrix, THermitian>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
    where TMatrix : struct, IMatrix<T, TMatrix, THermitian>
    where THermitian : struct, IHermitian<T, THermitian>
{
    private const int MaxSteps = 60;

    // The last step, and two with no rotation, which bring |K| to round-off.
    private const int StepsAtOrigin = 3;

    [MethodImpl(Hot)]
    public static void Run<TTeam>(in RefineLayout layout, int first, TStore memory, Nodes<T, TStore> points, T p, TTeam team)
        where TTeam : struct, ITeam<T>
    {
        int count = layout.Grid.Nodes, entries = THermitian.Order * THermitian.Order;
        Nodes<T, TStore> nodes = points.Slice(0, count), origin = points.Slice(count, 1);
        TStore weights = memory.Skip(layout.Weights), atOrigin = origin.State(0);
        TStore g0 = Wilson<T, TStore, TMatrix, THermitian>.Part(atOrigin, WilsonRecord.Factor);
        TStore rotation = Wilson<T, TStore, TMatrix, THermitian>.Part(atOrigin, WilsonRecord.Transform);
        T threshold = T.Of(layout.Threshold), zero = T.Of(0.0), squares;

        Wilson<T, TStore, TMatrix, THermitian>.Guess(THermitian.Read(atOrigin), p, points);
        team.Barrier();
        for (int step = 1; ; step++)
        {
            T peak = team.Max(Wilson<T, TStore, TMatrix, THermitian>.Residuals(nodes, out squares));
            squares = team.Sum(squares);
            team.Barrier();
            Wilson<T, TStore, TMatrix, THermitian>.Residuals(origin, out _);

            // At k = 0 the Hilbert transform is a rotation, which comes from Im X alone.
            for (int entry = 0; entry < entries; entry++)
            {
                bool isImaginary = 2 * entry >= entries + THermitian.Order;
                int slot = (WilsonRecord.Residual * entries) + entry;
                T sum = isImaginary ? team.Sum(Sum(nodes, slot, weights.Skip(WeightRows.Rotation * count))) : zero;
                if (team.Rank == 0)
                {
                    rotation[entry] = sum;
                }
            }

            if (step == MaxSteps || !team.AnyLess(threshold, squares))
            {
                break;
            }

            Transform(nodes, memory.Skip(layout.Grid.Matrix), weights.Skip(WeightRows.Diagonal * count));
            team.Barrier();
            T share = T.IfLess(threshold, squares, Wilson<T, TStore, TMatrix, THermitian>.Share(peak), zero);
            Wilson<T, TStore, TMatrix, THermitian>.Advance(nodes, share);
            Wilson<T, TStore, TMatrix, THermitian>.Advance(origin, share);
        }

        TStore results = memory.Skip(layout.Results.At(0, first));
        int stride = layout.Results.Stride;
        for (int entry = 0; entry < entries; entry++)
        {
            int imaginary = (WilsonRecord.Factor * entries) + (2 * entry) + 1;
            T dispersion = team.Sum(Sum(nodes, imaginary, weights.Skip(WeightRows.Dispersion * count)));
            T slope = team.Sum(Sum(nodes, imaginary, weights.Skip(WeightRows.Slope * count)));
            if (team.Rank == 0)
            {
                Set(results, FactorRows.At(FactorRows.Defect, entry) * stride, dispersion - g0[2 * entry]);
                Set(results, FactorRows.At(FactorRows.Slope, entry) * stride, slope);
            }
        }

        if (team.Rank == 0)
        {
            for (int step = 0; step < StepsAtOrigin; step++)
            {
                Wilson<T, TStore, TMatrix, THermitian>.Advance(origin, T.Of(0.5));
                Wilson<T, TStore, TMatrix, THermitian>.Residuals(origin, out _);
                default(THermitian).Write(rotation);
            }

            Set(results, FactorRows.Squares * stride, squares);
            for (int entry = 0; entry < entries; entry++)
            {
                Set(results, FactorRows.At(FactorRows.Factor, entry) * stride, g0[2 * entry]);
            }
        }
    }

    // Rows i and i + 2 read the same nodes, and make one row of the panels.
    // The diagonal acts on Re X alone, and takes out the pole at k = kᵢ.
    [MethodImpl(Hot)]
    private static void Transform(Nodes<T, TStore> nodes, TStore hilbert, TStore diagonal)
    {
        int terms = nodes.Count / 2;
        for (int pair = nodes.First; pair < terms; pair += nodes.Step)
        {
            int parity = pair & 1, i = (2 * pair) - parity;
            TStore rows = hilbert.Skip(RowPanels.RowStart(pair, nodes.Count));
            Wilson<T, TStore, TMatrix, THermitian>.TwoRows(
                rows, nodes.State(1 - parity), stride: 2, terms, out THermitian sum, out THermitian next);
            Complete(nodes.State(i), diagonal.Broadcast(i), sum);
            Complete(nodes.State(i + 2), diagonal.Broadcast(i + 2), next);
        }
    }

    [MethodImpl(Inline)]
    private static void Complete(TStore node, T diagonal, THermitian sum)
    {
        THermitian x = THermitian.Read(Wilson<T, TStore, TMatrix, THermitian>.Part(node, WilsonRecord.Residual));
        THermitian.MulAdd(diagonal, x.WithImaginaryTimes(T.Of(0.0)), sum)
            .Write(Wilson<T, TStore, TMatrix, THermitian>.Part(node, WilsonRecord.Transform));
    }

    // This thread's part of a weighted sum of one slot over the nodes. Odd and even terms apart halve the latency.
    [MethodImpl(Hot)]
    private static T Sum(Nodes<T, TStore> nodes, int slot, TStore weights)
    {
        T even = T.Of(0.0), odd = even;
        for (int j = 2 * nodes.First; j < nodes.Count; j += 2 * nodes.Step)
        {
            even = T.MulAdd(weights.Broadcast(j), nodes.State(j)[slot], even);
            odd = T.MulAdd(weights.Broadcast(j + 1), nodes.State(j + 1)[slot], odd);
        }

        return even + odd;
    }

    [MethodImpl(Inline)]
    private static void Set(TStore results, int offset, T value)
    {
        TStore target = results.Skip(offset);
        target[0] = value;
    }
}
