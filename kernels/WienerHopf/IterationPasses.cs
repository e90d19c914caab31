namespace Omega.Kernels.WienerHopf;

/// <summary>A node's slots during the iteration. W takes the first four.</summary>
internal static class IterationRecord
{
    /// <summary>G: four complex entries, row by row.</summary>
    public const int Factor = 4;

    /// <summary>X, with Im xy times the node's parity, so that one matrix transforms all four entries.</summary>
    public const int Residual = 12;

    public const int Transform = 16;

    // Odd, so that the nodes spread over all cache sets and memory banks.
    public const int Size = 21;
}

/// <summary>The parts of one step of Wilson's iteration. A thread writes only its own nodes.</summary>
internal static class IterationPasses<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    private const int Gxx = IterationRecord.Factor;
    private const int Gxy = Gxx + 2;
    private const int Gyx = Gxx + 4;
    private const int Gyy = Gxx + 6;

    /// <summary>Stores the first G, from W₀.</summary>
    [MethodImpl(Hot)]
    public static void Guess(Symmetric<T> origin, T p, Nodes<T, TStore> nodes)
    {
        Symmetric<T> g = Wilson<T>.InverseRoot(origin);
        T one = T.Of(1.0), length = Wilson<T>.GuessLength(g, p), xx = g.Xx - one, yy = g.Yy - one;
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

    /// <summary>Stores X, and returns the largest |X|².</summary>
    [MethodImpl(Hot)]
    public static T Residuals(Nodes<T, TStore> nodes)
    {
        T peak = T.Of(0.0);
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            Hermitian<T> w = Hermitian<T>.Read(node);
            Hermitian<T> x = Wilson<T>.Residual(w, Get(node, Gxx), Get(node, Gxy), Get(node, Gyx), Get(node, Gyy));
            T parity = nodes.Point(j).Broadcast(PointRecord.Parity);
            Store(node.Skip(IterationRecord.Residual * T.Width), x.Xx, x.Yy, x.Re, x.Im * parity);
            peak = Elementary<T>.Max(peak, x.SizeSquared());
        }

        return peak;
    }

    /// <summary>Stores the Hilbert matrix times X. Two rows share each read of X, and an odd last row is done twice.</summary>
    [MethodImpl(Hot)]
    public static void Transform(Nodes<T, TStore> nodes, TStore hilbert)
    {
        for (int i = nodes.First; i < nodes.Count; i += 2 * nodes.Step)
        {
            int next = i + nodes.Step < nodes.Count ? i + nodes.Step : i;
            TStore x = nodes.State(0).Skip(IterationRecord.Residual * T.Width);
            TStore row = hilbert.Skip(i * nodes.Count), nextRow = hilbert.Skip(next * nodes.Count);
            T a0 = T.Of(0.0), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
            for (int j = 0; j < nodes.Count; j++, x = x.Skip(IterationRecord.Size * T.Width))
            {
                T a = row.Broadcast(j), b = nextRow.Broadcast(j), x0 = x[0], x1 = x[1], x2 = x[2], x3 = x[3];
                a0 = T.MulAdd(a, x0, a0);
                a1 = T.MulAdd(a, x1, a1);
                a2 = T.MulAdd(a, x2, a2);
                a3 = T.MulAdd(a, x3, a3);
                b0 = T.MulAdd(b, x0, b0);
                b1 = T.MulAdd(b, x1, b1);
                b2 = T.MulAdd(b, x2, b2);
                b3 = T.MulAdd(b, x3, b3);
            }

            Store(nodes.State(i).Skip(IterationRecord.Transform * T.Width), a0, a1, a2, a3);
            Store(nodes.State(next).Skip(IterationRecord.Transform * T.Width), b0, b1, b2, b3);
        }
    }

    /// <summary>G ← G Y⁻¹, with Y = I + share · (X + its Hilbert transform).</summary>
    [MethodImpl(Hot)]
    public static void Advance(Nodes<T, TStore> nodes, T share)
    {
        for (int i = nodes.First; i < nodes.Count; i += nodes.Step)
        {
            TStore node = nodes.State(i);
            Hermitian<T> x = Hermitian<T>.Read(node.Skip(IterationRecord.Residual * T.Width));
            Hermitian<T> sum = Hermitian<T>.Read(node.Skip(IterationRecord.Transform * T.Width));
            T signed = share * nodes.Point(i).Broadcast(PointRecord.Parity);
            Complex<T> xx = new(T.MulAdd(share, x.Xx, T.Of(1.0)), share * sum.Xx);
            Complex<T> yy = new(T.MulAdd(share, x.Yy, T.Of(1.0)), share * sum.Yy);
            Complex<T> symmetric = new(share * x.Re, share * sum.Re);
            Complex<T> skew = new(signed * sum.Im, signed * x.Im);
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
    private static void Store(TStore at, T xx, T yy, T re, T im)
    {
        at[0] = xx;
        at[1] = yy;
        at[2] = re;
        at[3] = im;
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
