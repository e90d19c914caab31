using System.Runtime.CompilerServices;
using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Films on cracked substrates. The device makes their layers, and the host does a few operations for each.</summary>
internal readonly ref struct Films(ReadOnlySpan<CrackCase> cases, Span<OmegaResult> results) : ICertifiableFamily
{
    // A half-space that fits a float.
    private const double Deepest = 1e30;

    private readonly ReadOnlySpan<CrackCase> cases = cases;
    private readonly Span<OmegaResult> results = results;

    public StackShape Shape => IsotropicStacks.ShapeOf(CrackCase.Layers, CrackCase.UpperLayers);

    public StackShape CertifiedShape => Shape with { Fields = FilmRows.Count };

    public Attempt? Try(double toleranceDeg, int retry) => Attempt.For(toleranceDeg, retry, forFilms: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SquaredRange(int index, double farFactor)
    {
        ref readonly CrackCase crack = ref cases[index];
        double sigma = crack.Sigma, lambda = crack.Lambda, below = crack.Lambda0 - lambda;
        double substrate = lambda + double.MinNative(below, farFactor * (sigma + 1 + lambda + lambda));
        double clearance = double.MinNative(lambda, below);
        return (sigma + substrate) * (1 + (sigma * substrate)) / (sigma * clearance * clearance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteToCertify(int index, in StackWriter writer, int column)
    {
        ref readonly CrackCase crack = ref cases[index];
        writer.Set(FilmRows.Modulus, column, crack.Sigma);
        writer.Set(FilmRows.Ratio, column, FilmRatio(crack));
        writer.Set(FilmRows.Above, column, crack.Lambda);
        writer.Set(FilmRows.Below, column, double.MinNative(crack.Lambda0 - crack.Lambda, Deepest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryStore(int index, double phaseDeg, double errorDeg, double toleranceDeg)
    {
        results[index] = OmegaResult.OfPhase(phaseDeg, errorDeg, GammaDeg(cases[index]), toleranceDeg);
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
        double ratio = FilmRatio(cases[index]);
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

    private static double FilmRatio(in CrackCase crack) => ((4 * crack.Beta) - crack.Alpha + 1) / 2;

    // BeamQuantities.GammaDeg over one denominator. It has all its digits even where ω is a float.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double GammaDeg(in CrackCase crack)
    {
        double sigma = crack.Sigma, lambda = crack.Lambda, t = crack.Lambda0 - lambda, area = sigma + lambda;
        if (crack.Lambda0 > 1e10 * (1 + area))
        {
            return 0;
        }

        // 12 A I of the upper arm, and 2 A times the distance between the arms' neutral axes.
        double inertia = ((sigma + (lambda * lambda * lambda)) * area) + (3 * sigma * lambda * (1 + lambda) * (1 + lambda));
        double lever = sigma + (lambda * (sigma + area)) + (area * t), levers = 3 * lever * lever;
        double whole = ((area + t) * (inertia + (area * t * t * t))) + (t * levers);
        return Math.Atan(Math.Sqrt(levers * inertia / (area * t * t * whole))) * (180 / Math.PI);
    }
}
