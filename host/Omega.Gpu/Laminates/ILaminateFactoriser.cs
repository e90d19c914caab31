using Omega.Gpu.Elasticity;

namespace Omega.Gpu.Laminates;

/// <summary>The solution on one grid.</summary>
/// <param name="K">K under each load, at the top layer's thickness from the tip.</param>
/// <param name="Tip">D and ε.</param>
/// <param name="Uncertainty">What this grid alone can tell of its error, in radians.</param>
internal readonly record struct GridResponse(UnitResponses K, TipField Tip, double Uncertainty);

/// <summary>Solves laminates at one resolution. An instance serves one thread.</summary>
internal interface ILaminateFactoriser
{
    /// <summary>
    /// Writes a response for each stack. They come in order of width, and agree in their numbers of layers above and below
    /// the crack, in shear, and in whether they end in a half-space. Newton's iteration may leave <paramref name="threshold"/> radians.
    /// </summary>
    void Factorise(ReadOnlySpan<PreparedLaminate> stacks, double step, double threshold, Span<GridResponse> responses);
}
