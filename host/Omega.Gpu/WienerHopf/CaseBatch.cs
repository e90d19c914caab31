using System.Runtime.CompilerServices;
using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Films on cracked substrates. The device makes their layers, and the host does a few operations for each.</summary>
internal readonly ref struct CaseBatch(ReadOnlySpan<CrackCase> cases) : IStackSource
{
    private readonly ReadOnlySpan<CrackCase> cases = cases;

    public int Count => cases.Length;

    public StackShape Shape => new(CrackCase.Layers, CrackCase.UpperLayers, FilmRows.Count);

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
    public void Write(int index, in StackWriter writer, int column)
    {
        ref readonly CrackCase crack = ref cases[index];
        writer.Set(FilmRows.Modulus, column, crack.Sigma);
        writer.Set(FilmRows.Ratio, column, ((4 * crack.Beta) - crack.Alpha + 1) / 2);
        writer.Set(FilmRows.Above, column, crack.Lambda);
        writer.Set(FilmRows.Below, column, double.MinNative(crack.Lambda0 - crack.Lambda, StackWriter.Infinite));
    }

    /// <summary><see cref="BeamQuantities.GammaDeg"/> over one denominator. It has all its digits even where ω is a float.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double GammaDeg(int index)
    {
        ref readonly CrackCase crack = ref cases[index];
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

    public void CopyLayers(int index, Span<PlaneLayer> layers) => cases[index].ToArms(layers);
}
