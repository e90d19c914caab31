using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Stacks with a crystal or a ply, a support, a crack on an interface, or shear loads.</summary>
/// <param name="stacks">The stacks.</param>
/// <param name="sample">The index of any that is of this family's kind.</param>
/// <param name="results">Their results.</param>
internal readonly ref struct Laminates(ReadOnlySpan<Laminate> stacks, int sample, Span<StackResult> results) : ICertifiableFamily
{
    private const int Tries = 2;

    private readonly ReadOnlySpan<Laminate> stacks = stacks;
    private readonly Span<StackResult> results = results;

    public StackShape Shape => stacks[sample].Shape;

    public StackShape CertifiedShape => Shape;

    public Attempt? Try(double toleranceDeg, int retry) => retry < Tries && stacks[sample].IsCertifiable
        ? Attempt.For(toleranceDeg, retry, forFilms: false)!.Value with { CertifiesInSingle = false }
        : null;

    public void SquaredRanges(ReadOnlySpan<int> indices, double farFactor, Span<double> ranges)
    {
        for (int i = 0; i < indices.Length; i++)
        {
            ranges[i] = Range(indices[i]) * Range(indices[i]);
        }
    }

    public void WriteToCertify(ReadOnlySpan<int> columns, in StackWriter writer)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            Laminate stack = stacks[columns[column]];
            stack.Write(writer, column, unit: stack.Clearance);
        }
    }

    public bool TryStore(int index, double phaseDeg, double errorDeg, double toleranceDeg)
    {
        Laminate stack = stacks[index];
        results[index] = stack.Result(stack.Respond(Angle.WrapDeg(phaseDeg)), errorDeg * stack.Tip.Distortion, toleranceDeg);
        return results[index].Omega.Status == SolveStatus.Converged;
    }

    public Refinement Refinement(double toleranceDeg, Route route) =>
        WienerHopf.Refinement.OfLaminate(toleranceDeg, stacks[sample].Stack);

    public double Range(int index) => stacks[index].Reach / stacks[index].Clearance;

    public void Write(int index, in StackWriter writer, int column) =>
        stacks[index].Write(writer, column, unit: stacks[index].Reach);

    public GridResponse Respond(int index, in Factor factor)
    {
        Laminate stack = stacks[index];
        UnitResponses k = stack.Responses(factor.G0, factor.G1);
        double uncertainty = factor.Uncertainty;
        if (stack.Stack.Shear)
        {
            // Round-off is random, so two grids can agree better than either is right.
            RealMatrix noise = factor.SlopeRoundOff * factor.G0 * RealMatrix.Rotation(1);
            uncertainty += k.RelativeDifference(stack.Responses(factor.G0, factor.G1 + noise));
        }

        return new(k, stack.Tip, uncertainty, stack.Ringing);
    }

    public void Store(int index, in Estimate estimate, double toleranceDeg) =>
        results[index] = stacks[index].Result(estimate.Response, estimate.ErrorDeg, toleranceDeg);
}
