using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>The matrix to factorise at every grid point, for anisotropic layers, a support, or a crack on an interface.</summary>
/// <param name="Layout">The batch. Its stacks are <see cref="LaminateRecord"/>s.</param>
/// <param name="Series">For each tile: room for a <see cref="SeriesRecord"/>.</param>
internal readonly record struct LaminateKernel(FactorLayout Layout, int Series) : IKernel
{
    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        var stack = Column<T, TMemory>.At(memory, Layout.Stacks, Layout.StackSlots, tile, lane);
        var state = Column<T, TMemory>.At(memory, Layout.State, Layout.StateSlots, tile, lane);
        var series = Column<T, TMemory>.At(memory, Series, SeriesRecord.Size, tile, lane);
        TMemory grid = memory.Skip(Layout.Grid);
        int points = Layout.Nodes + 1;

        T zero = T.Of(0.0);
        Hermitian<T> free = new(zero, zero, zero, zero);
        Hermitian<T> support = new(stack[LaminateRecord.Sliding], zero, zero, zero);
        for (int j = 0; j < points; j++)
        {
            free.Store(state.Skip((j * NodeRecord.Size) + ArmSlots.Upper));
            support.Store(state.Skip((j * NodeRecord.Size) + ArmSlots.Lower));
        }

        for (int index = 0; index < Layout.UpperLayers + Layout.LowerLayers; index++)
        {
            Column<T, TMemory> ply = stack.Skip(LaminateRecord.Plies + (index * PlyRecord.Size));
            Column<T, TMemory> arm = state.Skip(index < Layout.UpperLayers ? ArmSlots.Upper : ArmSlots.Lower);
            ThinLayer<T, TMemory>.Grow(ply, series, grid, arm, points);
            ThickLayer<T, TMemory>.Grow(ply, grid, arm, points);
        }

        LaminateSymbol<T, TMemory>.Join(stack, grid, state, points);
        T epsilon = stack[LaminateRecord.Epsilon];
        if (T.AnyLess(zero, epsilon * epsilon))
        {
            LaminateSymbol<T, TMemory>.Rotate(stack, grid, state, points);
        }
    }
}
