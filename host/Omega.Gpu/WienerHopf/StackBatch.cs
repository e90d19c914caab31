using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>
/// Stacks with the same numbers of layers above and below the crack, laid end to end.
/// The certified solver takes each shift for a real material's ν′/E′, which a <see cref="CrackCase"/>'s are not.
/// </summary>
internal readonly ref struct StackBatch(ReadOnlySpan<PlaneLayer> layers, int layersEach, int upperLayers) : IStackSource
{
    private readonly ReadOnlySpan<PlaneLayer> layers = layers;

    public int Count => layers.Length / LayersEach;

    public int LayersEach { get; } = layersEach;

    public int UpperLayers { get; } = upperLayers;

    public StackShape Shape => new(LayersEach, UpperLayers, LayersEach * LayerRows.Count);

    public Arms this[int index] => new(layers.Slice(index * LayersEach, LayersEach), UpperLayers);

    public double SquaredRange(int index, double farFactor)
    {
        Arms arms = this[index];
        double stiffness = 0, flexibility = 0, total = 0;
        for (int i = 0; i < LayersEach; i++)
        {
            if (i != UpperLayers)
            {
                (double thickness, double modulus, _) = arms.Layers[i];
                stiffness += thickness * modulus;
                flexibility += thickness / modulus;
                total += thickness;
            }
        }

        PlaneLayer bottom = arms.Layers[UpperLayers];
        double cut = double.MinNative(bottom.Thickness, farFactor * ((stiffness / bottom.Modulus) + total)), clearance = arms.Clearance;
        return (stiffness + (cut * bottom.Modulus)) * (flexibility + (cut / bottom.Modulus)) / (clearance * clearance);
    }

    public void Write(int index, in StackWriter writer, int column)
    {
        Arms arms = this[index];
        double unit = 1 / arms.Clearance;
        for (int i = 0, row = 0; i < LayersEach; i++, row += LayerRows.Count)
        {
            (double thickness, double modulus, double shift) = arms.Layers[i];
            writer.Set(row + LayerRows.Thickness, column, double.MinNative(thickness * unit, StackWriter.Infinite));
            writer.Set(row + LayerRows.Modulus, column, modulus);
            writer.Set(row + LayerRows.Ratio, column, shift * modulus);
        }
    }

    public double GammaDeg(int index) => new BeamQuantities(this[index]).GammaDeg;

    public void CopyLayers(int index, Span<PlaneLayer> layers) => this[index].Layers.CopyTo(layers);
}
