namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Wilson's iteration for G = F⁻¹, where W = F^H F. A lane's result is frozen after the step whose remainder is below
/// <paramref name="Threshold"/> radians, so it does not depend on the problems in the other lanes.
/// </summary>
internal readonly record struct NewtonKernel(FactorLayout Layout, double Threshold) : IKernel
{
    public const int MaxSteps = 30;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        var state = Column<T, TMemory>.At(memory, Layout.State, Layout.StateSlots, tile, lane);
        var result = Column<T, TMemory>.At(memory, Layout.Results, FactorRecord.Size, tile, lane);
        Column<T, TMemory> origin = state.Skip(Layout.Nodes * NodeRecord.Size);
        TMemory grid = memory.Skip(Layout.Grid);
        T p = Column<T, TMemory>.At(memory, Layout.Stacks, Layout.StackSlots, tile, lane)[0];
        T threshold = T.Of(Threshold);

        NodeSteps<T, TMemory>.Guess(OriginSteps<T, TMemory>.Guess(origin, result), p, grid, state, Layout.Nodes);
        for (int step = 0; step < MaxSteps; step++)
        {
            T rotation = NodeSteps<T, TMemory>.Residuals(grid, state, Layout.Nodes, out T squares);
            OriginSteps<T, TMemory>.Advance(origin, result, rotation, squares * T.Of(Layout.Step / Math.PI), threshold);
            if (!T.AnyLess(threshold, result[FactorRecord.Remainder]))
            {
                break;
            }

            HilbertProduct<T, TMemory>.Apply(memory.Skip(Layout.Hilbert), state, Layout.Nodes);
            NodeSteps<T, TMemory>.Advance(grid, state, Layout.Nodes);
        }

        OriginSteps<T, TMemory>.Polish(origin, result);
    }
}
