namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Wilson's iteration for G = F⁻¹ on a coarse grid. Single precision nearly always serves, because
/// <see cref="CertifyKernel{TSymbol}"/> takes the last step. A lane stands still once it has settled, whatever the others do.
/// </summary>
/// <param name="Stacks">The problems.</param>
/// <param name="Grid">The grid, with its Hilbert matrix.</param>
/// <param name="Factors">Receives four rows for each node: Re G − I, row by row.</param>
/// <param name="Settled">The step from a largest |X|² below this is the last.</param>
internal readonly record struct IterateKernel<TSymbol>(StackLayout Stacks, GridLayout Grid, Rows Factors, float Settled)
    : ITeamKernel
    where TSymbol : unmanaged, ICertifiableSymbol
{
    private const int MaxSteps = 40;

    // A float's round-off keeps |X| of a badly conditioned stack from falling much below this times ∫κ.
    private const double Noise = 5e-7;

    public int ScratchSlots => (Grid.Nodes * WilsonRecord.Size(order: 2)) + TSymbol.SharedSlots;

    [MethodImpl(Hot)]
    public void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        int slots = WilsonRecord.Size(order: 2);
        Nodes<T, TStore> nodes = new(scratch, slots, memory.Skip(Grid.Points), Grid.Nodes, team.Rank, team.Size);
        TStore shared = nodes.State(Grid.Nodes);
        T conditioning = team.Sum(
            TSymbol.EvaluateAnalytic(Stacks, memory, first, nodes, shared, team, out Symmetric<T> origin, out T p));
        T zero = T.Of(0.0), noise = T.IsSingle ? conditioning * T.Of(Noise) : zero;
        Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.Guess(new(origin.Xx, origin.Yy, origin.Xy, zero), p, nodes);

        T settled = T.MulAdd(noise, noise, T.OfSingle(Settled)), moving = T.Of(1.0);
        for (int step = 0; step < MaxSteps && team.AnyLess(zero, moving); step++)
        {
            T peak = team.Max(Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.Residuals(nodes, out _));
            team.Barrier();
            DenseHilbert<T, TStore>.Transform(nodes, memory.Skip(Grid.Matrix));
            team.Barrier();
            T share = moving * Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.Share(peak);
            Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.Advance(nodes, share);
            moving = T.IfLess(settled, peak, moving, zero);
        }

        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore g = Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.Part(nodes.State(j), WilsonRecord.Factor);
            for (int entry = 0; entry < 4; entry++)
            {
                TStore target = memory.Skip(Factors.At((4 * j) + entry, first));
                target[0] = g[2 * entry] - (entry is 0 or 3 ? T.Of(1.0) : zero);
            }
        }
    }
}

/// <summary>
/// The Hilbert matrix of the certified pass, which has no empty entries. Its rows i and i + ⌈N/2⌉ are interleaved
/// into one row of <see cref="RowPanels"/>, so that one address serves both.
/// </summary>
internal static class DenseHilbert<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    /// <summary>Stores the transform at every node. A thread takes them two at a time.</summary>
    [MethodImpl(Hot)]
    public static void Transform(Nodes<T, TStore> nodes, TStore hilbert)
    {
        int half = (nodes.Count + 1) / 2;
        for (int i = nodes.First; i < half; i += nodes.Step)
        {
            TStore rows = hilbert.Skip(RowPanels.RowStart(i, 2 * nodes.Count));
            Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.TwoRows(
                rows, nodes.State(0), stride: 1, nodes.Count, out Hermitian2<T> sum, out Hermitian2<T> nextSum);
            sum.Write(TransformAt(nodes.State(i)));
            if (i + half < nodes.Count)
            {
                nextSum.Write(TransformAt(nodes.State(i + half)));
            }
        }
    }

    [MethodImpl(Inline)]
    private static TStore TransformAt(TStore node) =>
        Wilson<T, TStore, Matrix2<T>, Hermitian2<T>>.Part(node, WilsonRecord.Transform);
}
