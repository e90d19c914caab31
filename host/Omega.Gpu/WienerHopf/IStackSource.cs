using System.Runtime.CompilerServices;
using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Stacks of one shape, as the certified solver reads them.</summary>
internal interface IStackSource
{
    int Count { get; }

    StackShape Shape { get; }

    /// <summary>(H/ℓ)², with the bottom layer cut to <paramref name="farFactor"/> times what it carries.</summary>
    double SquaredRange(int index, double farFactor);

    void Write(int index, in StackWriter writer, int column);

    double GammaDeg(int index);

    /// <summary>Writes a stack's layers, for the solver of last resort.</summary>
    void CopyLayers(int index, Span<PlaneLayer> layers);
}

/// <summary>Writes stacks' fields, in rows <paramref name="stride"/> apart, in each precision whose array is not empty.</summary>
internal readonly ref struct StackWriter(Span<float> singles, Span<double> doubles, int stride)
{
    /// <summary>The thickness of a half-space, since kernels never meet an infinity.</summary>
    public const double Infinite = 1e30;

    private readonly Span<float> singles = singles;
    private readonly Span<double> doubles = doubles;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, double value)
    {
        int at = (row * stride) + column;
        if (!singles.IsEmpty)
        {
            singles[at] = (float)value;
        }

        if (!doubles.IsEmpty)
        {
            doubles[at] = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int firstRow, int column, ReadOnlySpan<double> values)
    {
        StackWriter inRegisters = this;
        for (int i = 0; i < values.Length; i++)
        {
            inRegisters.Set(firstRow + i, column, values[i]);
        }
    }
}
