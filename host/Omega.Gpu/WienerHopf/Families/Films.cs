using System.Runtime.CompilerServices;
using Omega.Gpu.Batching;
using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Films on cracked substrates. The device makes their layers, and the host does a few operations for each.</summary>
internal readonly ref struct Films : ICertifiableFamily
{
    private readonly ReadOnlySpan<CrackCase> cases;
    private readonly Span<OmegaResult> results;
    private readonly Span<double> gammas;

    /// <param name="cases">The films.</param>
    /// <param name="results">Their results.</param>
    /// <param name="gammaBuffer">Where to keep their γ; null to allocate.</param>
    public Films(ReadOnlySpan<CrackCase> cases, Span<OmegaResult> results, Reused<double>? gammaBuffer = null)
    {
        this.cases = cases;
        this.results = results;
        gammas = (gammaBuffer ?? new()).Take(GridSorter.Padded(cases.Length));
        FilmLanes.Widest.GammasDeg(cases, gammas);
    }

    public StackShape Shape => IsotropicStacks.ShapeOf(CrackCase.Layers, CrackCase.UpperLayers);

    public StackShape CertifiedShape => Shape with { Fields = FilmRows.Count };

    public Attempt? Try(double toleranceDeg, int retry) => Attempt.For(toleranceDeg, retry, forFilms: true);

    public void SquaredRanges(ReadOnlySpan<int> indices, double farFactor, Span<double> ranges) =>
        FilmLanes.Widest.SquaredRanges(cases, indices, farFactor, ranges);

    public void WriteToCertify(ReadOnlySpan<int> columns, in StackWriter writer) => FilmLanes.Widest.Write(cases, columns, writer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryStore(int index, double phaseDeg, double errorDeg, double toleranceDeg)
    {
        results[index] = OmegaResult.OfPhase(phaseDeg, errorDeg, gammas[index], toleranceDeg);
        return true;
    }

    public Refinement Refinement(double toleranceDeg, Route route) => WienerHopf.Refinement.OfIsotropic(toleranceDeg, route);

    public double Range(int index)
    {
        Arms arms = cases[index].ToArms(stackalloc PlaneLayer[CrackCase.Layers]);
        return arms.Reach / arms.Clearance;
    }

    public void Write(int index, in StackWriter writer, int column)
    {
        // Only the differences of the shifts matter. These are two real materials', as in FilmRows.
        Span<PlaneLayer> layers = stackalloc PlaneLayer[CrackCase.Layers];
        Arms arms = cases[index].ToArms(layers);
        double ratio = ((4 * cases[index].Beta) - cases[index].Alpha + 1) / 2;
        for (int i = 0; i < layers.Length; i++)
        {
            layers[i] = layers[i] with { Shift = i == 0 ? ratio / layers[i].Modulus : 1 - ratio };
        }

        IsotropicStacks.Write(arms, arms.Reach, StackWriter.HalfSpace, writer, column);
    }

    public GridResponse Respond(int index, in Factor factor) =>
        GridResponse.OfPhase(factor.G0.Inverse.Transposed.Y, factor.Uncertainty);

    public void Store(int index, in Estimate estimate, double toleranceDeg) =>
        TryStore(index, estimate.Response.PhaseDeg, estimate.ErrorDeg, toleranceDeg);
}
