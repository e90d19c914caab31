using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>
/// Stacks of one kind, with the places for their results: how each is written to a device, read back and compared.
/// An index is a stack's place in the caller's span, which may hold other kinds too.
/// </summary>
internal interface IFamily
{
    /// <summary>Of the rows that <see cref="Write"/> fills.</summary>
    StackShape Shape { get; }

    Refinement Refinement(double toleranceDeg, Route route);

    /// <summary>H/ℓ, the range of lengths that a refining grid must resolve.</summary>
    double Range(int index);

    /// <summary>Writes a stack for the refining pass, with lengths in units of H.</summary>
    void Write(int index, in StackWriter writer, int column);

    GridResponse Respond(int index, in Factor factor);

    /// <summary>Stores the result of the refining pass.</summary>
    void Store(int index, in Estimate estimate, double toleranceDeg);
}

/// <summary>A family that the certified pass can take.</summary>
internal interface ICertifiableFamily : IFamily
{
    /// <summary>Of the rows that <see cref="WriteToCertify"/> fills.</summary>
    StackShape CertifiedShape { get; }

    /// <summary>The grids and precisions of each try; null once the tries have run out.</summary>
    Attempt? Try(double toleranceDeg, int retry);

    /// <summary>
    /// (H/ℓ)² of each stack, with the bottom layer cut to <paramref name="farFactor"/> times what it carries.
    /// <paramref name="ranges"/> has room for whole lanes.
    /// </summary>
    void SquaredRanges(ReadOnlySpan<int> indices, double farFactor, Span<double> ranges);

    /// <summary>Writes each column's stack for the certified pass, with lengths in units of ℓ.</summary>
    void WriteToCertify(ReadOnlySpan<int> columns, in StackWriter writer);

    /// <summary>Stores a result from ω + γ and its error, and returns whether that meets the tolerance.</summary>
    bool TryStore(int index, double phaseDeg, double errorDeg, double toleranceDeg);
}

/// <summary>What one refining grid gives of G = G₀ + s G₁ + …, with s in units of 1/H.</summary>
/// <param name="G0">G₀.</param>
/// <param name="G1">G₁, or 0 if it was not asked for.</param>
/// <param name="Uncertainty">In radians: what the last Newton step left, and how far G is from analytic.</param>
/// <param name="SlopeRoundOff">What round-off leaves in G₁, relative to G₀.</param>
internal readonly record struct Factor(RealMatrix G0, RealMatrix G1, double Uncertainty, double SlopeRoundOff);
