namespace Omega.Kernels.WienerHopf;

/// <summary>
/// The error of a certified phase is at most Squares · S + Root · √S + Rounding · R + Floor degrees,
/// where S = (1/π) ∫ |X|² d ln k + |X₀|²/4 and R = (1/π) ∫ κ d ln k.
/// </summary>
internal readonly record struct ErrorModel(float Squares, float Root, float Rounding, float Floor);

/// <summary>
/// Newton's last step, at k = 0 alone, from the rational G whose real part <see cref="IterateKernel{TSymbol}"/> found.
/// That G is analytic whatever its round-off, so the step leaves an error of second order in X, and X bounds it.
/// </summary>
/// <param name="Stacks">The problems.</param>
/// <param name="Grid">
/// The fine grid. Its matrix has a row for each node and one for k = 0: each coarse node's complex cardinal function.
/// </param>
/// <param name="CoarseNodes">The nodes of the iteration's grid.</param>
/// <param name="Factors">What the iteration left.</param>
/// <param name="FactorBytes">The size of those numbers: a float's, or else this lane's.</param>
/// <param name="Results">Receives a <see cref="PhaseRows"/>.</param>
/// <param name="Errors">The bound's coefficients.</param>
internal readonly record struct CertifyKernel<TSymbol>(
    StackLayout Stacks, GridLayout Grid, int CoarseNodes, Rows Factors, int FactorBytes, Rows Results, ErrorModel Errors)
    : ITeamKernel
    where TSymbol : unmanaged, ICertifiableSymbol
{
    // Once W is known, the next four slots of node j hold Re G − I at the coarse grid's node j. That has fewer nodes.
    private const int FactorSlot = 4, NodeSlots = ICertifiableSymbol.NodeSlots;

    public int ScratchSlots => (Grid.Nodes * NodeSlots) + TSymbol.SharedSlots;

    [MethodImpl(Hot)]
    public void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        TStore points = memory.Skip(Grid.Points);
        Nodes<T, TStore> nodes = new(scratch, NodeSlots, points, Grid.Nodes, team.Rank, team.Size);
        TStore shared = nodes.State(Grid.Nodes), cardinals = memory.Skip(Grid.Matrix);
        T conditioning = team.Sum(
            TSymbol.EvaluateAnalytic(Stacks, memory, first, nodes, shared, team, out Symmetric<T> origin, out _));
        for (int j = nodes.First; j < CoarseNodes; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            for (int entry = 0; entry < 4; entry++)
            {
                int at = Factors.At((4 * j) + entry, first);
                node[FactorSlot + entry] = FactorBytes == sizeof(float) ? memory.Singles(at) : memory.Skip(at)[0];
            }
        }

        team.Barrier();
        TStore factors = scratch.Skip(FactorSlot * T.Width);
        T rotation = team.Sum(Passes<T, TStore>.Residuals(nodes, cardinals, factors, CoarseNodes, out T squares));
        squares = team.Sum(squares);
        if (team.Rank == 0)
        {
            TStore atOrigin = cardinals.Skip(RowPanels.RowStart(Grid.Nodes, 2 * CoarseNodes));
            T phase = Passes<T, TStore>.Phase(origin, atOrigin, factors, CoarseNodes, rotation, out T originSquare);
            squares = T.MulAdd(originSquare, T.Of(0.25), squares);
            T error = T.MulAdd(T.OfSingle(Errors.Rounding), conditioning, T.OfSingle(Errors.Floor));
            error = T.MulAdd(T.OfSingle(Errors.Squares), squares, T.MulAdd(T.OfSingle(Errors.Root), T.Sqrt(squares), error));

            TStore phases = memory.Skip(Results.At(PhaseRows.Phase, first)), errors = memory.Skip(Results.At(PhaseRows.Error, first));
            phases[0] = phase;
            errors[0] = error;
        }
    }

    private static class Passes<T, TStore>
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
    {
        // This thread's parts of (1/π) ∫ Im Xxy d ln k and of (1/π) ∫ |X|² d ln k.
        [MethodImpl(Hot)]
        public static T Residuals(Nodes<T, TStore> nodes, TStore cardinals, TStore factors, int terms, out T squares)
        {
            T zero = T.Of(0.0), rotation = zero, sum = zero;
            for (int i = nodes.First; i < nodes.Count; i += nodes.Step)
            {
                T xxRe = T.Of(1.0), xxIm = zero, xyRe = zero, xyIm = zero, yxRe = zero, yxIm = zero, yyRe = xxRe, yyIm = zero;
                TStore cardinal = cardinals.Skip(RowPanels.RowStart(i, 2 * terms)), factor = factors;
                for (int left = terms; left > 0; left--, cardinal = cardinal.Skip(2 * RowPanels.Height))
                {
                    T re = cardinal.Broadcast(0), im = cardinal.Broadcast(RowPanels.Height);
                    T xx = factor[0], xy = factor[1], yx = factor[2], yy = factor[3];
                    xxRe = T.MulAdd(re, xx, xxRe);
                    xxIm = T.MulAdd(im, xx, xxIm);
                    xyRe = T.MulAdd(re, xy, xyRe);
                    xyIm = T.MulAdd(im, xy, xyIm);
                    yxRe = T.MulAdd(re, yx, yxRe);
                    yxIm = T.MulAdd(im, yx, yxIm);
                    yyRe = T.MulAdd(re, yy, yyRe);
                    yyIm = T.MulAdd(im, yy, yyIm);
                    factor = factor.Skip(NodeSlots * T.Width);
                }

                Matrix2<T> g = new(new(xxRe, xxIm), new(xyRe, xyIm), new(yxRe, yxIm), new(yyRe, yyIm));
                Hermitian2<T> x = Matrix2<T>.Congruence(Hermitian2<T>.Read(nodes.State(i)), g, shift: T.Of(-1.0));
                T weight = nodes.Point(i).Broadcast(PointRecord.Weight);
                rotation = T.MulAdd(x.Im, weight, rotation);
                sum = T.MulAdd(x.SizeSquared(), weight, sum);
            }

            squares = sum;
            return rotation;
        }

        // (K_II, K_I) under a moment is along the second column of Y₀ G₀⁻¹, where Y₀ = I + X₀/2 + rotation · [[0, 1], [−1, 0]].
        [MethodImpl(Hot)]
        public static T Phase(Symmetric<T> origin, TStore cardinal, TStore factor, int terms, T rotation, out T square)
        {
            T one = T.Of(1.0), xx = one, xy = T.Of(0.0), yx = xy, yy = one;
            for (int left = terms; left > 0; left--, cardinal = cardinal.Skip(2 * RowPanels.Height))
            {
                T share = cardinal.Broadcast(0);
                xx = T.MulAdd(share, factor[0], xx);
                xy = T.MulAdd(share, factor[1], xy);
                yx = T.MulAdd(share, factor[2], yx);
                yy = T.MulAdd(share, factor[3], yy);
                factor = factor.Skip(NodeSlots * T.Width);
            }

            Symmetric<T> product = origin.Congruent(new(xx, xy, yx, yy));
            square = new Hermitian2<T>(product.Xx - one, product.Yy - one, product.Xy, T.Of(0.0)).SizeSquared();
            T skew = rotation + rotation;
            T shear = T.NegMulAdd(product.Xx + one, xy, (product.Xy + skew) * xx);
            T opening = T.NegMulAdd(product.Xy - skew, xy, (product.Yy + one) * xx);
            return T.MulAdd(Elementary<T>.Atan2(shear, opening), T.Of(180 / Math.PI), T.Of(90.0));
        }
    }
}
