namespace Omega.Kernels.WienerHopf;

/// <summary>Newton's iteration at the grid points: the parts that act on each point alone.</summary>
internal static class NodeSteps<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    private const int Gxx = NodeRecord.Factor;
    private const int Gxy = Gxx + 2;
    private const int Gyx = Gxx + 4;
    private const int Gyy = Gxx + 6;

    /// <summary>
    /// Stores the first G, from G₀. Against a start from I it saves steps, and gains digits,
    /// because the first corrections are the ones that the grid resolves worst.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Guess(Symmetric<T> origin, T p, TMemory grid, Column<T, TMemory> node, int nodes)
    {
        T one = T.Of(1.0), length = Wilson<T>.GuessLength(origin, p);
        T xx = origin.Xx - one, xy = origin.Xy, yy = origin.Yy - one;
        for (int j = 0; j < nodes; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            T ratio = T.Of(grid[GridRecord.Wavenumber]) * length;
            T re = one / T.MulAdd(ratio, ratio, one), im = re * ratio;
            Complex<T> offDiagonal = new(xy * re, xy * im);
            node.SetComplex(Gxx, new(T.MulAdd(xx, re, one), xx * im));
            node.SetComplex(Gxy, offDiagonal);
            node.SetComplex(Gyx, offDiagonal);
            node.SetComplex(Gyy, new(T.MulAdd(yy, re, one), yy * im));
        }
    }

    /// <summary>Stores X = G^H W G − I. Returns Σ (w/π) Im Xxy, with the sum and the largest of |X|².</summary>
    [MethodImpl(Hot)]
    public static T Residuals(TMemory grid, Column<T, TMemory> node, int nodes, out T squares, out T peak)
    {
        T rotation = T.Of(0.0), sum = rotation, largest = rotation;
        for (int j = 0; j < nodes; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            Complex<T> coupling = node.GetComplex(NodeRecord.Symbol + 2);
            Hermitian<T> w = new(node[NodeRecord.Symbol], node[NodeRecord.Symbol + 1], coupling.Re, coupling.Im);
            Hermitian<T> x = Wilson<T>.Residual(w, node.GetComplex(Gxx), node.GetComplex(Gxy), node.GetComplex(Gyx), node.GetComplex(Gyy));
            node[NodeRecord.Residual] = x.Xx;
            node[NodeRecord.Residual + 1] = x.Yy;
            node[NodeRecord.Residual + 2] = x.Re;
            node[NodeRecord.Residual + 3] = x.Im * T.Of(grid[GridRecord.Wavenumber]);
            rotation = T.MulAdd(x.Im, T.Of(grid[GridRecord.Weight]), rotation);
            T size = x.SizeSquared();
            sum += size;
            largest = Elementary<T>.Max(largest, size);
        }

        squares = sum;
        peak = largest;
        return rotation;
    }

    /// <summary>I + (2/π) Σ w Im G, which is G(0) if G is analytic in the upper half-plane.</summary>
    [MethodImpl(Hot)]
    public static Matrix<T> Dispersion(TMemory grid, Column<T, TMemory> node, int nodes)
    {
        T xx = T.Of(0.5), xy = T.Of(0.0), yx = xy, yy = xx;
        for (int j = 0; j < nodes; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            T weight = T.Of(grid[GridRecord.Weight]);
            xx = T.MulAdd(weight, node[Gxx + 1], xx);
            xy = T.MulAdd(weight, node[Gxy + 1], xy);
            yx = T.MulAdd(weight, node[Gyx + 1], yx);
            yy = T.MulAdd(weight, node[Gyy + 1], yy);
        }

        return new(xx + xx, xy + xy, yx + yx, yy + yy);
    }

    /// <summary>G ← G Y⁻¹, with Y = I + damping · (X/2 + the transform of X).</summary>
    [MethodImpl(Hot)]
    public static void Advance(TMemory grid, Column<T, TMemory> state, int nodes, T damping)
    {
        InvertCorrections(grid, state, nodes, damping);
        for (int j = 0; j < nodes; j++, state = state.Skip(NodeRecord.Size))
        {
            Complex<T> xx = state.GetComplex(NodeRecord.Residual), xy = state.GetComplex(NodeRecord.Residual + 2);
            Complex<T> yx = state.GetComplex(NodeRecord.Residual + 4), yy = state.GetComplex(NodeRecord.Residual + 6);
            Complex<T> left = state.GetComplex(Gxx), right = state.GetComplex(Gxy);
            state.SetComplex(Gxx, Complex<T>.NegMulAdd(right, yx, left * yy));
            state.SetComplex(Gxy, Complex<T>.NegMulAdd(left, xy, right * xx));
            left = state.GetComplex(Gyx);
            right = state.GetComplex(Gyy);
            state.SetComplex(Gyx, Complex<T>.NegMulAdd(right, yx, left * yy));
            state.SetComplex(Gyy, Complex<T>.NegMulAdd(left, xy, right * xx));
        }
    }

    // Overwrites the residual and its transform with Y / det Y, whose adjugate is Y⁻¹.
    [MethodImpl(Hot)]
    private static void InvertCorrections(TMemory grid, Column<T, TMemory> node, int nodes, T damping)
    {
        T half = damping * T.Of(0.5);
        for (int j = 0; j < nodes; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            T rowSum = T.Of(grid[GridRecord.RowSum]), wavelength = T.Of(grid[GridRecord.Wavelength]);
            T x = node[NodeRecord.Residual], y = node[NodeRecord.Residual + 1], re = node[NodeRecord.Residual + 2];
            Complex<T> xx = new(T.MulAdd(x, half, T.Of(1.0)), damping * T.MulSub(rowSum, x, node[NodeRecord.Transform]));
            Complex<T> yy = new(T.MulAdd(y, half, T.Of(1.0)), damping * T.MulSub(rowSum, y, node[NodeRecord.Transform + 1]));
            Complex<T> symmetric = new(re * half, damping * T.MulSub(rowSum, re, node[NodeRecord.Transform + 2]));
            Complex<T> skew = wavelength * new Complex<T>(damping * node[NodeRecord.Transform + 3], half * node[NodeRecord.Residual + 3]);
            Complex<T> xy = symmetric + skew, yx = symmetric - skew;
            Complex<T> scale = Complex<T>.NegMulAdd(xy, yx, xx * yy).Reciprocal();
            node.SetComplex(NodeRecord.Residual, xx * scale);
            node.SetComplex(NodeRecord.Residual + 2, xy * scale);
            node.SetComplex(NodeRecord.Residual + 4, yx * scale);
            node.SetComplex(NodeRecord.Residual + 6, yy * scale);
        }
    }
}
