using Omega.Gpu.Elasticity;

namespace Omega.Gpu.WienerHopf;

/// <summary>Stacks with the same numbers of layers above and below the crack, laid end to end.</summary>
internal readonly ref struct StackBatch(ReadOnlySpan<PlaneLayer> layers, int layersEach, int upperLayers)
{
    private readonly ReadOnlySpan<PlaneLayer> layers = layers;

    public int Count => layers.Length / LayersEach;

    public int LayersEach { get; } = layersEach;

    public int UpperLayers { get; } = upperLayers;

    public Arms this[int index] => new(layers.Slice(index * LayersEach, LayersEach), UpperLayers);
}
