namespace Omega.Kernels.WienerHopf;

/// <summary>
/// Wilson's iteration for G = F⁻¹, where W = F^H F. A lane stands still once one more step would leave less than
/// <paramref name="Threshold"/> radians, so its result does not depend on the problems in the other lanes.
/// </summary>
internal readonly record struct NewtonKernel(FactorLayout Layout, double Threshold) : IKernel
{
    private const int MaxSteps = 60;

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
        for (int step = 1; ; step++)
        {
            T rotation = NodeSteps<T, TMemory>.Residuals(grid, state, Layout.Nodes, out T squares, out T peak);

            // A Newton step leaves an error of second order, at most (1/π) ∫ |X|² d ln k.
            T remainder = squares * T.Of(Layout.Step / Math.PI);
            if (step == MaxSteps || !T.AnyLess(threshold, remainder))
            {
                Matrix<T> dispersion = NodeSteps<T, TMemory>.Dispersion(grid, state, Layout.Nodes);
                result[FactorRecord.Uncertainty] = remainder + OriginSteps<T, TMemory>.Defect(result, dispersion);
                OriginSteps<T, TMemory>.Finish(origin, result, rotation);
                return;
            }

            T damping = T.IfLess(threshold, remainder, Wilson<T>.Damping(peak), T.Of(0.0));
            OriginSteps<T, TMemory>.Advance(origin, result, rotation, damping);
            HilbertProduct<T, TMemory>.Apply(memory.Skip(Layout.Hilbert), state, Layout.Nodes);
            NodeSteps<T, TMemory>.Advance(grid, state, Layout.Nodes, damping);
        }
    }
}
