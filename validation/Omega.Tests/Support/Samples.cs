using CsCheck;

namespace Omega.Tests.Support;

/// <summary>Seeded random inputs.</summary>
internal static class Samples
{
    /// <summary>Cases across the whole allowed range, with about a tenth of them on each limit.</summary>
    public static Gen<CrackCase> AnyCase { get; } = Gen.Select(Unit, Unit, Unit, Unit, Unit, (a, b, size, depth, kind) =>
    {
        double alpha = Math.Clamp((2.2 * a) - 1.1, -0.99, 0.99), beta = (alpha + Math.Clamp((2.2 * b) - 1.1, -1, 1)) / 4;
        double lambda0 = Math.Pow(10, -2 + (12 * size * size)), clearance = Between(1e-4, lambda0 / 2, Math.Max(0, (1.1 * depth) - 0.1));
        return new CrackCase(alpha, beta, kind < 0.1 ? double.PositiveInfinity : lambda0, kind < 0.7 ? clearance : lambda0 - clearance);
    });

    private static Gen<double> Unit => Gen.Int[0, 1 << 30].Select(i => (double)i / (1 << 30));

    /// <summary>Stacks whose thicknesses and moduli each spread over the given ratios, and a crack well inside one layer.</summary>
    public static Gen<(Layer[] Layers, double Depth)> Stacks(int mostLayers, double thicknessRatio, double contrast, double leastNu = 0) => Gen.Select(
        Gen.Select(Unit, Unit, Unit, (t, e, nu) => new Layer(Between(1, thicknessRatio, t), Between(1, contrast, e), double.Lerp(leastNu, 0.5, nu))).Array[1, mostLayers],
        Unit,
        Unit,
        (layers, which, where) =>
        {
            int cracked = (int)(which * 0.999 * layers.Length);
            return (layers, layers[..cracked].Sum(layer => layer.Thickness) + (double.Lerp(0.01, 0.99, where) * layers[cracked].Thickness));
        });

    /// <summary>The same values on every run. CsCheck's own runner seeds only its first value.</summary>
    public static T[] Take<T>(this Gen<T> generator, int count, uint seed = 1)
    {
        PCG random = new(seed, 20261220);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out Size _))];
    }

    private static double Between(double least, double most, double share) => least * Math.Pow(most / least, share);
}
