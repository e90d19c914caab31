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

    /// <summary>Writes a stack's fields, <paramref name="stride"/> apart, in both precisions. Empty doubles are left alone.</summary>
    void Write(int index, Span<float> singles, Span<double> doubles, int stride);

    double GammaDeg(int index);

    /// <summary>Writes a stack's layers, for the solver of last resort.</summary>
    void CopyLayers(int index, Span<PlaneLayer> layers);
}
