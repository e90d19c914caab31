namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Σ over j with i − j odd of M_ij X_j, where M_ij = (2 w_j/π) ρ/(1 − ρ²) and ρ = k_i/k_j.
/// Rows i and i + 2 read the same X_j, so they are summed together in eight registers. The matrix is stored
/// in that order: rows (0, 2), (1, 3), (4, 6), …, and within each the pairs (M_ij, M_i+2,j).
/// </summary>
internal static class HilbertProduct<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    [MethodImpl(Hot)]
    public static void Apply(TMemory matrix, Column<T, TMemory> state, int nodes)
    {
        for (int pair = 0; pair < nodes / 2; pair++)
        {
            int parity = pair & 1;
            Column<T, TMemory> x = state.Skip(((1 - parity) * NodeRecord.Size) + NodeRecord.Residual);
            T a0 = T.Of(0.0), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
            for (int left = nodes; left > 0; left -= 2, matrix = matrix.Skip(2), x = x.Skip(2 * NodeRecord.Size))
            {
                T first = T.Of(matrix[0]), second = T.Of(matrix[1]);
                T x0 = x[0], x1 = x[1], x2 = x[2], x3 = x[3];
                a0 = T.MulAdd(first, x0, a0);
                a1 = T.MulAdd(first, x1, a1);
                a2 = T.MulAdd(first, x2, a2);
                a3 = T.MulAdd(first, x3, a3);
                b0 = T.MulAdd(second, x0, b0);
                b1 = T.MulAdd(second, x1, b1);
                b2 = T.MulAdd(second, x2, b2);
                b3 = T.MulAdd(second, x3, b3);
            }

            Column<T, TMemory> sums = state.Skip((((2 * pair) - parity) * NodeRecord.Size) + NodeRecord.Transform);
            Store(sums, a0, a1, a2, a3);
            Store(sums.Skip(2 * NodeRecord.Size), b0, b1, b2, b3);
        }
    }

    [MethodImpl(Inline)]
    private static void Store(Column<T, TMemory> sums, T xx, T yy, T re, T im)
    {
        sums[0] = xx;
        sums[1] = yy;
        sums[2] = re;
        sums[3] = im;
    }
}
