using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>Writes any laminate's W, in doubles, where <see cref="NewtonKernel"/> expects it.</summary>
/// <param name="Stacks">The stacks, as <see cref="LaminateRows"/>.</param>
/// <param name="Layout">The grid and the state of Newton's iteration.</param>
/// <param name="Pitch">The stacks in one of that state's tiles.</param>
internal readonly record struct LaminateKernel(StackLayout Stacks, FactorLayout Layout, int Pitch) : ITeamKernel
{
    // A grid can have thousands of points, and a GPU's shared memory holds few.
    private const int PointsAtOnce = 128;
    private const int NodeSlots = SymbolRecord.Size;

    public int ScratchSlots => (PointsAtOnce * NodeSlots) + LaminateSymbol.SharedSlots;

    [MethodImpl(Hot)]
    public void Run<T, TStore, TTeam>(int first, TStore memory, TStore scratch, TTeam team)
        where T : unmanaged, IReal<T>
        where TStore : struct, IStore<T, TStore>
        where TTeam : struct, ITeam<T>
    {
        T epsilon = memory.Skip(Stacks.Rows.At(LaminateRows.Epsilon, first))[0];
        TStore shared = scratch.Skip(PointsAtOnce * NodeSlots * T.Width);
        TStore state = memory.Skip(Layout.State + ((first & -Pitch) * Layout.StateSlots) + (first & (Pitch - 1)));
        for (int start = 0; start <= Layout.Nodes; start += PointsAtOnce)
        {
            // A GridRecord begins as a PointRecord does.
            int count = Math.Min(PointsAtOnce, Layout.Nodes + 1 - start);
            TStore points = memory.Skip(Layout.Grid + (start * GridRecord.Size));
            Nodes<T, TStore> nodes = new(scratch, NodeSlots, points, count, team.Rank, team.Size);
            LaminateSymbol.Evaluate(Stacks, memory, first, nodes, shared, team, out _, out T p);
            if (T.AnyLess(T.Of(0.0), epsilon * epsilon))
            {
                Oscillation<T, TStore>.Remove(epsilon, p, nodes);
            }

            for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
            {
                for (int entry = 0; entry < 4; entry++)
                {
                    TStore target = state.Skip((((start + j) * NodeRecord.Size) + NodeRecord.Symbol + entry) * Pitch);
                    target[0] = nodes.State(j)[entry];
                }
            }
        }
    }
}
