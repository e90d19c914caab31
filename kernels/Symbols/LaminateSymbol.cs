using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>
/// The matrix to factorise for anisotropic layers or a support: W = Oᴴ (c/k) O, where s = −ik and
/// O = √(cosh πε) diag(s/(p + s)^(1/2), s²/(p + s)^(3/2)) T. On an interface, O has a rotation too.
/// </summary>
internal readonly struct LaminateSymbol : ICertifiableSymbol
{
    // On the way, a node's slots hold the two arms' stiffnesses.
    private const int Upper = 0, Lower = 4;

    // How much more round-off a layer leaves where it is just too thick for its series.
    private const double Cancellation = 16;

    public static int SharedSlots => PlyRows.Count + SeriesRecord.Size;

    [MethodImpl(Inline)]
    public static T Evaluate<T, TStore, TTeam>(
        StackLayout stacks, TStore memory, int first, Nodes<T, TStore> nodes, TStore shared, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        EvaluateAnalytic(stacks, memory, first, nodes, shared, team, out _, out T p);
        T epsilon = memory.Skip(stacks.Rows.At(LaminateRows.Epsilon, first))[0];
        if (T.AnyLess(T.Of(0.0), epsilon * epsilon))
        {
            Oscillation<T, TStore>.Remove(epsilon, p, nodes);
        }

        return p;
    }

    [MethodImpl(Hot)]
    public static T EvaluateAnalytic<T, TStore, TTeam>(
        StackLayout stacks, TStore memory, int first, Nodes<T, TStore> nodes, TStore shared, TTeam team, out Symmetric<T> origin, out T p)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        Fields<T, TStore> stack = new(memory.Skip(stacks.Rows.At(0, first)), stacks.Rows.Stride);
        origin = new(stack[LaminateRows.OriginXx], stack[LaminateRows.OriginXy], stack[LaminateRows.OriginYy]);
        p = stack[LaminateRows.Pole];

        // What a surface with this compliance resists is below round-off, and its square still fits the lane.
        T zero = T.Of(0.0), sliding = stack[LaminateRows.Slides] * (T.IsSingle ? T.Of(1e12) : T.Of(1e60));
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            default(Hermitian2<T>).Write(nodes.State(j).Skip(Upper * T.Width));
            new Hermitian2<T>(sliding, zero, zero, zero).Write(nodes.State(j).Skip(Lower * T.Width));
        }

        TStore ply = shared, series = shared.Skip(PlyRows.Count * T.Width);
        for (int index = 0; index < stacks.Shape.Layers; index++)
        {
            team.Barrier();
            if (team.Rank == 0)
            {
                for (int row = 0; row < PlyRows.Count; row++)
                {
                    ply[row] = stack[LaminateRows.Count + (index * PlyRows.Count) + row];
                }

                TransferSeries<T, TStore>.Expand(ply, series);
            }

            team.Barrier();
            int arm = index < stacks.Shape.UpperLayers ? Upper : Lower;
            ThinLayer<T, TStore>.Grow(ply, series, nodes, arm);
            ThickLayer<T, TStore>.Grow(ply, nodes, arm);
        }

        return Join(stack, nodes) * T.Of(Cancellation);
    }

    // Returns this thread's part of (1/π) ∫ κ d ln k, where κ = Sxx Syy / det S of each arm amplifies round-off.
    [MethodImpl(Hot)]
    private static T Join<T, TStore>(Fields<T, TStore> stack, Nodes<T, TStore> nodes)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
    {
        T txx = stack[LaminateRows.ScaleXx], tyx = stack[LaminateRows.ScaleYx], tyy = stack[LaminateRows.ScaleYy];
        T pole = stack[LaminateRows.Pole], supported = stack[LaminateRows.IsSupported];
        T zero = T.Of(0.0), conditioning = zero;
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            // With r² = k² + p², the diagonal factor scales cxx by k/r, cyy by (k/r)³ and cxy by (k/r)³ (1 − ip/k).
            TStore node = nodes.State(j), point = nodes.Point(j);
            T ratio = pole * point.Broadcast(PointRecord.Wavelength);
            T squared = T.MulAdd(ratio, ratio, T.Of(1.0));
            T growth = T.Sqrt(squared), shrinking = T.Of(1.0) / squared;

            // Scaling first keeps a thin arm's determinant, of order k⁴, within the range of a float.
            Hermitian2<T> above = growth * Hermitian2<T>.Read(node.Skip(Upper * T.Width));
            Hermitian2<T> below = growth * Hermitian2<T>.Read(node.Skip(Lower * T.Width));
            Hermitian2<T> upper = above.Inverse();
            Hermitian2<T> lower = Hermitian2<T>.IfLess(zero, supported, shrinking * below, below.Inverse());
            T amplification = T.MulAdd(above.Xx, upper.Xx, T.IfLess(zero, supported, zero, below.Xx * lower.Xx));
            conditioning = T.MulAdd(amplification, point.Broadcast(PointRecord.Weight), conditioning);

            // The upper arm is mirrored.
            T xx = upper.Xx + lower.Xx, yy = (upper.Yy + lower.Yy) * shrinking;
            T re = (lower.Re - upper.Re) * shrinking, im = (lower.Im - upper.Im) * shrinking;
            T xy = T.MulAdd(im, ratio, re);
            T top = T.MulAdd(xx, txx, xy * tyx), bottom = T.MulAdd(xy, txx, yy * tyx);
            new Hermitian2<T>(
                xx: T.MulAdd(txx, top, tyx * bottom),
                yy: tyy * tyy * yy,
                re: tyy * bottom,
                im: T.NegMulAdd(re, ratio, im) * txx * tyy).Write(node);
        }

        return conditioning;
    }
}
