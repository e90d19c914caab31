using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>G₁ in G = G₀ + s G₁ + …, which the shear loads need, as a weighted sum of Im G over the nodes.</summary>
/// <param name="Layout">The batch, after Newton's iteration.</param>
/// <param name="Weights">One weight for each node.</param>
/// <param name="Slopes">For each tile: G₁, row by row.</param>
internal readonly record struct SlopeKernel(FactorLayout Layout, int Weights, int Slopes) : IKernel
{
    public const int Entries = 4;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        var state = Column<T, TMemory>.At(memory, Layout.State, Layout.StateSlots, tile, lane);
        var slope = Column<T, TMemory>.At(memory, Slopes, Entries, tile, lane);
        for (int entry = 0; entry < Entries; entry++)
        {
            Column<T, TMemory> imaginary = state.Skip(NodeRecord.Factor + (2 * entry) + 1);
            T sum = T.Of(0.0);
            for (int j = 0; j < Layout.Nodes; j++)
            {
                sum = T.MulAdd(T.Of(memory[Weights + j]), imaginary[j * NodeRecord.Size], sum);
            }

            slope[entry] = sum;
        }
    }
}
