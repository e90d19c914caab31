using Omega.Gpu.Elasticity;

namespace Omega.Tests.Laminates;

/// <summary>Seeded random stacks with no mirror plane: plies at any angle, crystals cut anyhow, and isotropic layers.</summary>
internal static class CoupledSamples
{
    public static RealVector Vector(this StressIntensity tip) => new(tip.KII, tip.KI, tip.KIII);

    /// <summary>They are cracked and supported as <see cref="LaminateSamples.Take"/>'s are.</summary>
    public static Specimen[] Take(int count, int seed, double thicknessRatio = 1e3, double contrast = 1e3, double anisotropy = 30)
    {
        Random random = new(seed);
        return [.. LaminateSamples.Take(count, seed, thicknessRatio, contrast, anisotropy).Select(specimen =>
        {
            int coupled = random.Next(specimen.Layers.Length);
            return specimen with { Layers = [.. specimen.Layers.Select((layer, i) => layer.Anisotropy is null && i != coupled
                ? layer
                : new(layer.Thickness, Material(random, layer.YoungsModulus, anisotropy)))] };
        })];
    }

    /// <summary>The layer with each entry of its stiffness changed.</summary>
    public static Layer Changed(Layer layer, Func<int, int, double, double> change) => layer.Anisotropy?.Stiffness is { } c
        ? new(layer.Thickness, Anisotropy.FromStiffness([.. Entries().Select(at => change(at.Row, at.Column, c[at.Row, at.Column]))]))
        : layer;

    private static IEnumerable<(int Row, int Column)> Entries() =>
        Enumerable.Range(0, Stiffness.Size * Stiffness.Size).Select(entry => Math.DivRem(entry, Stiffness.Size));

    private static Anisotropy Material(Random random, double e, double anisotropy)
    {
        double Spread(double ratio) => Math.Pow(ratio, random.NextDouble());
        RealVector Direction() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        Anisotropy ply = Anisotropy.Ply(e, e / Spread(anisotropy), e / (2 * Spread(anisotropy)), 0.3, 0.45, 180 * random.NextDouble());
        Anisotropy crystal = Crystal.Cubic(e, 0.7 * e * random.NextDouble(), 0.1 * e * Spread(10)).Cut("001", "100");
        RealVector x = Direction(), y = x.Cross(Direction());
        return random.Next(4) switch
        {
            0 => new(ply.Stiffness!.InAxes(x, y), expansionAxis: null),
            1 => new(crystal.Stiffness!.InAxes(x, y), expansionAxis: null),
            _ => ply,
        };
    }
}
