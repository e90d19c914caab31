namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Wilson's iteration for G = F⁻¹ on a coarse grid, in single precision. G need only be roughly right, because
/// <see cref="CertifyKernel"/> takes the last step. A lane stands still once it has settled, whatever the others do.
/// </summary>
/// <param name="Stacks">The problems.</param>
/// <param name="Grid">The grid, with its Hilbert matrix.</param>
/// <param name="Factors">Receives four rows for each node: Re G − I, row by row.</param>
/// <param name="Settled">The step from a largest |X|² below this is the last.</param>
internal readonly record struct IterateKernel(StackLayout Stacks, GridLayout Grid, Rows Factors, float Settled) : ITeamKernel
{
    private const int MaxSteps = 24;

    // Round-off keeps |X| of a badly conditioned stack from falling much below this times ∫κ.
    private const double Noise = 5e-7;

    // After W come G, four complex entries row by row, and X.
    private const int Gxx = 4;
    private const int Gxy = 6;
    private const int Gyx = 8;
    private const int Gyy = 10;
    private const int Residual = 12;

    // Odd, so that the nodes spread over all cache sets and memory banks.
    private const int NodeSlots = 17;

    public int ScratchSlots => Grid.Nodes * NodeSlots;

    [MethodImpl(Hot)]
    public void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        Stack<T, TStore> stack = new(Stacks, memory, first);
        Nodes<T, TStore> nodes = new(scratch, NodeSlots, memory.Skip(Grid.Points), Grid.Nodes, team.Rank, team.Size);
        Symmetric<T> origin = stack.Origin(out T p);
        T noise = team.Sum(SymbolPasses<T, TStore>.Evaluate(stack, p, nodes)) * T.Of(Noise);
        Passes<T, TStore>.Guess(origin, p, nodes);

        T settled = T.MulAdd(noise, noise, T.OfSingle(Settled)), moving = T.Of(1.0), zero = T.Of(0.0);
        for (int step = 0; step < MaxSteps && team.AnyLess(zero, moving); step++)
        {
            T peak = team.Max(Passes<T, TStore>.Residuals(nodes));
            team.Barrier();
            Passes<T, TStore>.Advance(nodes, memory.Skip(Grid.Matrix), moving * Wilson<T>.Damping(peak) * T.Of(0.5));
            team.Barrier();
            moving = T.IfLess(settled, peak, moving, zero);
        }

        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            for (int entry = 0; entry < 4; entry++)
            {
                TStore target = memory.Skip(Factors.At((4 * j) + entry, first));
                target[0] = node[Gxx + (2 * entry)] - (entry is 0 or 3 ? T.Of(1.0) : zero);
            }
        }
    }

    private static class Passes<T, TStore>
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
    {
        // G = I + (W₀^(−1/2) − I) q/(q − ik) with q = p/2: analytic, and right at both ends.
        [MethodImpl(Hot)]
        public static void Guess(Symmetric<T> origin, T p, Nodes<T, TStore> nodes)
        {
            Symmetric<T> g = Wilson<T>.InverseRoot(origin);
            T one = T.Of(1.0), length = T.Of(2.0) / p, xx = g.Xx - one, yy = g.Yy - one;
            for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
            {
                TStore node = nodes.State(j);
                T ratio = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * length;
                T re = one / T.MulAdd(ratio, ratio, one), im = re * ratio;
                Complex<T> coupling = new(g.Xy * re, g.Xy * im);
                Set(node, Gxx, new(T.MulAdd(xx, re, one), xx * im));
                Set(node, Gxy, coupling);
                Set(node, Gyx, coupling);
                Set(node, Gyy, new(T.MulAdd(yy, re, one), yy * im));
            }
        }

        // Stores X, with Im xy times the node's parity so that one matrix transforms all four entries. Returns the largest |X|².
        [MethodImpl(Hot)]
        public static T Residuals(Nodes<T, TStore> nodes)
        {
            T peak = T.Of(0.0);
            for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
            {
                TStore node = nodes.State(j);
                Hermitian<T> w = SymbolPasses<T, TStore>.SymbolAt(node);
                Hermitian<T> x = Wilson<T>.Residual(w, Get(node, Gxx), Get(node, Gxy), Get(node, Gyx), Get(node, Gyy));
                node[Residual] = x.Xx;
                node[Residual + 1] = x.Yy;
                node[Residual + 2] = x.Re;
                node[Residual + 3] = x.Im * nodes.Point(j).Broadcast(PointRecord.Parity);
                peak = Elementary<T>.Max(peak, x.SizeSquared());
            }

            return peak;
        }

        // G ← G Y⁻¹, with Y = I + share · (X + its Hilbert transform).
        [MethodImpl(Hot)]
        public static void Advance(Nodes<T, TStore> nodes, TStore hilbert, T share)
        {
            for (int i = nodes.First; i < nodes.Count; i += nodes.Step)
            {
                TStore node = nodes.State(i);
                Hermitian<T> sum = Transform(nodes, hilbert.Skip(i * nodes.Count));
                T signed = share * nodes.Point(i).Broadcast(PointRecord.Parity);
                Complex<T> xx = new(T.MulAdd(share, node[Residual], T.Of(1.0)), share * sum.Xx);
                Complex<T> yy = new(T.MulAdd(share, node[Residual + 1], T.Of(1.0)), share * sum.Yy);
                Complex<T> symmetric = new(share * node[Residual + 2], share * sum.Re);
                Complex<T> skew = new(signed * sum.Im, signed * node[Residual + 3]);
                Complex<T> xy = symmetric + skew, yx = symmetric - skew;

                Complex<T> scale = Complex<T>.NegMulAdd(xy, yx, xx * yy).Reciprocal();
                Complex<T> left = Get(node, Gxx), right = Get(node, Gxy);
                Set(node, Gxx, Complex<T>.NegMulAdd(right, yx, left * yy) * scale);
                Set(node, Gxy, Complex<T>.NegMulAdd(left, xy, right * xx) * scale);
                left = Get(node, Gyx);
                right = Get(node, Gyy);
                Set(node, Gyx, Complex<T>.NegMulAdd(right, yx, left * yy) * scale);
                Set(node, Gyy, Complex<T>.NegMulAdd(left, xy, right * xx) * scale);
            }
        }

        [MethodImpl(Inline)]
        private static Hermitian<T> Transform(Nodes<T, TStore> nodes, TStore row)
        {
            T xx = T.Of(0.0), yy = xx, re = xx, im = xx;
            TStore x = nodes.State(0).Skip(Residual * T.Width);
            for (int left = nodes.Count; left > 0; left--, row = row.Skip(1), x = x.Skip(NodeSlots * T.Width))
            {
                T entry = row.Broadcast(0);
                xx = T.MulAdd(entry, x[0], xx);
                yy = T.MulAdd(entry, x[1], yy);
                re = T.MulAdd(entry, x[2], re);
                im = T.MulAdd(entry, x[3], im);
            }

            return new(xx, yy, re, im);
        }

        [MethodImpl(Inline)]
        private static Complex<T> Get(TStore node, int slot) => new(node[slot], node[slot + 1]);

        [MethodImpl(Inline)]
        private static void Set(TStore node, int slot, Complex<T> value)
        {
            node[slot] = value.Re;
            node[slot + 1] = value.Im;
        }
    }
}
