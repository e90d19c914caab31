using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.Laminates;

/// <summary>Laminates of one shape, as the certified solver reads them. With γ given as 0, its ω is the phase under a moment.</summary>
internal readonly struct LaminateBatch(PreparedLaminate[] stacks) : IStackSource
{
    public int Count => stacks.Length;

    public StackShape Shape => stacks[0].Shape;

    public double SquaredRange(int index, double farFactor)
    {
        double range = stacks[index].Reach / stacks[index].Clearance;
        return range * range;
    }

    public void Write(int index, in StackWriter writer, int column) =>
        stacks[index].Write(writer, column, stacks[index].Clearance);

    public double GammaDeg(int index) => 0;

    public void CopyLayers(int index, Span<PlaneLayer> layers) => stacks[index].Stack.Arms.Layers.CopyTo(layers);
}
