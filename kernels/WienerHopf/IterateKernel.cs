namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Wilson's iteration for G = F⁻¹ on a coarse grid. Single precision nearly always serves, because
/// <see cref="CertifyKernel{TSymbol}"/> takes the last step. A lane stands still once it has settled, whatever the others do.
/// </summary>
/// <param name="Stacks">The problems.</param>
/// <param name="Grid">The grid, with its Hilbert matrix.</param>
/// <param name="Factors">Receives four rows for each node: Re G − I, row by row.</param>
/// <param name="Settled">The step from a largest |X|² below this is the last.</param>
internal readonly record struct IterateKernel<TSymbol>(StackLayout Stacks, GridLayout Grid, Rows Factors, float Settled) : ITeamKernel
    where TSymbol : unmanaged, ISymbol
{
    private const int MaxSteps = 40;

    // A float's round-off keeps |X| of a badly conditioned stack from falling much below this times ∫κ.
    private const double Noise = 5e-7;

    public int ScratchSlots => (Grid.Nodes * IterationRecord.Size) + TSymbol.SharedSlots;

    [MethodImpl(Hot)]
    public void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        Nodes<T, TStore> nodes = new(scratch, IterationRecord.Size, memory.Skip(Grid.Points), Grid.Nodes, team.Rank, team.Size);
        TStore shared = nodes.State(Grid.Nodes);
        T conditioning = team.Sum(TSymbol.Evaluate(Stacks, memory, first, nodes, shared, team, out Symmetric<T> origin, out T p));
        T noise = T.IsSingle ? conditioning * T.Of(Noise) : T.Of(0.0);
        IterationPasses<T, TStore>.Guess(origin, p, nodes);

        T settled = T.MulAdd(noise, noise, T.OfSingle(Settled)), moving = T.Of(1.0), zero = T.Of(0.0);
        for (int step = 0; step < MaxSteps && team.AnyLess(zero, moving); step++)
        {
            T peak = team.Max(IterationPasses<T, TStore>.Residuals(nodes));
            team.Barrier();
            IterationPasses<T, TStore>.Transform(nodes, memory.Skip(Grid.Matrix));
            team.Barrier();
            IterationPasses<T, TStore>.Advance(nodes, moving * Wilson<T>.Damping(peak) * T.Of(0.5));
            moving = T.IfLess(settled, peak, moving, zero);
        }

        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore node = nodes.State(j);
            for (int entry = 0; entry < 4; entry++)
            {
                TStore target = memory.Skip(Factors.At((4 * j) + entry, first));
                target[0] = node[IterationRecord.Factor + (2 * entry)] - (entry is 0 or 3 ? T.Of(1.0) : zero);
            }
        }
    }
}
