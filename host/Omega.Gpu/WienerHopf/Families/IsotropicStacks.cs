using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Free isotropic stacks that are cracked inside a layer, so that ω says everything.</summary>
/// <param name="stacks">The stacks.</param>
/// <param name="sample">The index of any that has this family's numbers of layers.</param>
/// <param name="results">Their results.</param>
internal readonly ref struct IsotropicStacks(ReadOnlySpan<CrackedLayers> stacks, int sample, Span<StackResult> results)
    : ICertifiableFamily
{
    private readonly ReadOnlySpan<CrackedLayers> stacks = stacks;
    private readonly Span<StackResult> results = results;

    public StackShape Shape => ShapeOf(stacks[sample].Arms.Layers.Length, stacks[sample].Arms.Upper.Length);

    public StackShape CertifiedShape => Shape;

    public static StackShape ShapeOf(int layers, int upperLayers) => new(layers, upperLayers, layers * LayerRows.Count);

    /// <summary>Writes a <see cref="LayerRows"/> for each layer. Each shift must be a real material's ν′/E′.</summary>
    public static void Write(Arms arms, double unit, double thickest, in StackWriter writer, int column)
    {
        double scale = 1 / unit;
        for (int i = 0, row = 0; i < arms.Layers.Length; i++, row += LayerRows.Count)
        {
            (double thickness, double modulus, double shift) = arms.Layers[i];
            writer.Set(row + LayerRows.Thickness, column, double.MinNative(thickness * scale, thickest));
            writer.Set(row + LayerRows.Modulus, column, modulus);
            writer.Set(row + LayerRows.Ratio, column, shift * modulus);
        }
    }

    /// <summary>The result of a stack whose ω + γ is known.</summary>
    public static StackResult Result(CrackedLayers stack, double phaseDeg, double errorDeg, double toleranceDeg)
    {
        BeamQuantities beams = stack.Beams;
        return new(stack, OmegaResult.OfPhase(phaseDeg, errorDeg, beams.GammaDeg, toleranceDeg), beams);
    }

    public Attempt? Try(double toleranceDeg, int retry) => Attempt.For(toleranceDeg, retry, forFilms: false);

    public void SquaredRanges(ReadOnlySpan<int> indices, double farFactor, Span<double> ranges)
    {
        for (int i = 0; i < indices.Length; i++)
        {
            ranges[i] = SquaredRange(stacks[indices[i]].Arms, farFactor);
        }
    }

    public void WriteToCertify(ReadOnlySpan<int> columns, in StackWriter writer)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            Arms arms = stacks[columns[column]].Arms;
            Write(arms, arms.Clearance, LayerRows.Thickest, writer, column);
        }
    }

    public bool TryStore(int index, double phaseDeg, double errorDeg, double toleranceDeg)
    {
        results[index] = Result(stacks[index], phaseDeg, errorDeg, toleranceDeg);
        return true;
    }

    public Refinement Refinement(double toleranceDeg, Route route) => WienerHopf.Refinement.OfIsotropic(toleranceDeg, route);

    public double Range(int index) => stacks[index].Arms.Reach / stacks[index].Arms.Clearance;

    public void Write(int index, in StackWriter writer, int column) =>
        Write(stacks[index].Arms, stacks[index].Arms.Reach, StackWriter.HalfSpace, writer, column);

    public GridResponse Respond(int index, in Factor factor) =>
        GridResponse.OfPhase(factor.G0.Inverse.Transposed.Y, factor.Uncertainty);

    public void Store(int index, in Estimate estimate, double toleranceDeg) =>
        TryStore(index, estimate.Response.PhaseDeg, estimate.ErrorDeg, toleranceDeg);

    private static double SquaredRange(Arms arms, double farFactor)
    {
        double stiffness = 0, flexibility = 0, total = 0;
        for (int i = 0; i < arms.Layers.Length; i++)
        {
            if (i != arms.Upper.Length)
            {
                (double thickness, double modulus, _) = arms.Layers[i];
                stiffness += thickness * modulus;
                flexibility += thickness / modulus;
                total += thickness;
            }
        }

        PlaneLayer bottom = arms.Lower[0];
        double cut = double.MinNative(bottom.Thickness, farFactor * ((stiffness / bottom.Modulus) + total));
        return (stiffness + (cut * bottom.Modulus)) * (flexibility + (cut / bottom.Modulus)) / (arms.Clearance * arms.Clearance);
    }
}
