namespace Omega.Kernels.WienerHopf;

/// <summary>A node's slots during the iteration, as multiples of n² for n×n matrices. W comes first.</summary>
internal static class WilsonRecord
{
    /// <summary>G, which is complex.</summary>
    public const int Factor = 1;

    /// <summary>X, with its imaginary part times the node's <see cref="PointRecord.Weighting"/>.</summary>
    public const int Residual = 3;

    /// <summary>The Hilbert matrix times those.</summary>
    public const int Transform = 4;

    /// <summary>All the slots. They are odd, so that the nodes spread over all cache sets and memory banks.</summary>
    [MethodImpl(Inline)]
    public static int Size(int order) => (5 * order * order) | 1;
}

/// <summary>
/// Wilson's iteration for G = F⁻¹, where W = Fᴴ F: X = Gᴴ W G − I, and G ← G (I + X₊)⁻¹.
/// X₊ is half of X plus i times half of its Hilbert transform. A thread works on its own nodes.
/// </summary>
internal static class Wilson<T, TStore, TMatrix, THermitian>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
    where TMatrix : struct, IMatrix<T, TMatrix, THermitian>
    where THermitian : struct, IHermitian<T, THermitian>
{
    // A full step from a large |X| puts zeros close to the real axis, where no grid resolves them.
    private const double LargestCorrection = 2;

    /// <summary>
    /// Stores G = I + (G₀ − I) q/(q − ik), which is analytic and right at both ends. G₀ = W₀^(−1/2) lacks only the
    /// rotation that gives ω. The zeros lie near q G₀, so q falls from p/2 where G₀ is large, to keep them on the grid.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Guess(THermitian origin, T p, Nodes<T, TStore> nodes)
    {
        T one = T.Of(1.0);
        THermitian root = origin.InverseRoot(), excess = root.Shifted(one, -one);
        T length = Elementary<T>.Max(T.Of(2.0), root.Trace() * T.Of(1.0 / THermitian.Order)) / p;
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            T ratio = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * length;
            T re = one / T.MulAdd(ratio, ratio, one);
            TMatrix.FromParts(excess.Shifted(re, one), re * ratio * excess).Write(Part(nodes.State(j), WilsonRecord.Factor));
        }
    }

    /// <summary>Stores X = Gᴴ W G − I. Returns the largest |X|², and their sum.</summary>
    [MethodImpl(Hot)]
    public static T Residuals(Nodes<T, TStore> nodes, out T squares)
    {
        T peak = T.Of(0.0), sum = peak;
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            TMatrix g = TMatrix.Read(Part(node, WilsonRecord.Factor));
            THermitian x = TMatrix.Congruence(THermitian.Read(node), g, shift: T.Of(-1.0));
            x.WithImaginaryTimes(nodes.Point(j).Broadcast(PointRecord.Weighting)).Write(Part(node, WilsonRecord.Residual));
            T size = x.SizeSquared();
            peak = Elementary<T>.Max(peak, size);
            sum += size;
        }

        squares = sum;
        return peak;
    }

    /// <summary>
    /// Two rows of a Hilbert matrix times X at every <paramref name="stride"/>th node. They share each read of X, and
    /// their entries alternate along one row of <see cref="RowPanels"/>.
    /// </summary>
    [MethodImpl(Inline)]
    public static void TwoRows(
        TStore rows, TStore firstNode, int stride, int terms, out THermitian sum, out THermitian nextSum)
    {
        THermitian a = default, b = default;
        TStore at = Part(firstNode, WilsonRecord.Residual);
        for (int left = terms; left > 0; left--, rows = rows.Skip(2 * RowPanels.Height))
        {
            THermitian x = THermitian.Read(at);
            a = THermitian.MulAdd(rows.Broadcast(0), x, a);
            b = THermitian.MulAdd(rows.Broadcast(RowPanels.Height), x, b);
            at = at.Skip(stride * WilsonRecord.Size(THermitian.Order) * T.Width);
        }

        sum = a;
        nextSum = b;
    }

    /// <summary>G ← G Y⁻¹, with Y = I + share · (X + i · its Hilbert transform). A full step has a share of ½.</summary>
    [MethodImpl(Hot)]
    public static void Advance(Nodes<T, TStore> nodes, T share)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            T unweighting = nodes.Point(j).Broadcast(PointRecord.Unweighting);
            THermitian x = THermitian.Read(Part(node, WilsonRecord.Residual)).WithImaginaryTimes(unweighting);
            THermitian transform = THermitian.Read(Part(node, WilsonRecord.Transform)).WithImaginaryTimes(-unweighting);
            TMatrix y = TMatrix.FromParts(x.Shifted(share, T.Of(1.0)), share * transform);
            TMatrix.Divide(Part(node, WilsonRecord.Factor), y);
        }
    }

    /// <summary>The share to advance by, where the largest |X|² is <paramref name="peak"/>.</summary>
    [MethodImpl(Inline)]
    public static T Share(T peak) => Elementary<T>.Min(T.Of(1.0), T.Of(LargestCorrection) / T.Sqrt(peak)) * T.Of(0.5);

    /// <summary>Where one of the <see cref="WilsonRecord"/>'s matrices starts.</summary>
    [MethodImpl(Inline)]
    public static TStore Part(TStore node, int part) => node.Skip(part * THermitian.Order * THermitian.Order * T.Width);
}
