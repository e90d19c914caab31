using System.Numerics;

namespace Omega.Tests.Laminates;

/// <summary>A stack's description, which a test can alter before it is cracked.</summary>
internal sealed record Specimen(Layer[] Layers, double Depth, SupportCondition Support = SupportCondition.Free)
{
    public CrackedLayers Cracked(bool shear = false) => new(Layers, Depth) { Support = Support, Shear = shear };

    public override string ToString() => Invariant($"depth {Depth}, {Support}: ") + string.Join(" | ", Layers.Select(layer =>
        Invariant($"t = {layer.Thickness}, {layer.Anisotropy?.Compliance(PlaneCondition.Strain).ToString() ?? $"{layer.YoungsModulus}, {layer.PoissonsRatio}"}")));
}

/// <summary>Seeded random laminates: isotropic layers, crystals, plies and tilted orthotropic materials, cracked anywhere.</summary>
internal static class LaminateSamples
{
    public static Crystal Silicon { get; } = Crystal.Cubic(165.77, 63.93, 79.62);

    public static Anisotropy Cut(this Crystal crystal, string surface, string along) =>
        crystal.Cut(MillerIndices.Parse(surface), MillerIndices.Parse(along));

    public static Complex K(this StressIntensity tip) => new(tip.KI, tip.KII);

    /// <summary>A third are cracked on an interface; a fifth each are flat, bonded, or end in a half-space.</summary>
    public static Specimen[] Take(
        int count, int seed, double thicknessRatio = 1e3, double contrast = 1e3, double anisotropy = 30)
    {
        Random random = new(seed);
        return [.. Enumerable.Range(0, count).Select(_ => Next(random, thicknessRatio, contrast, anisotropy))];
    }

    /// <summary>An isotropic layer, described by its compliance.</summary>
    public static Layer AsCompliance(Layer layer)
    {
        double direct = 1 / layer.PlaneModulus(PlaneCondition.Strain);
        double shear = 2 * (1 + layer.PoissonsRatio) / layer.YoungsModulus;
        return new(layer.Thickness, Anisotropy.FromCompliance(new(direct, direct, shear, S12: direct - (shear / 2))));
    }

    private static Specimen Next(Random random, double thicknessRatio, double contrast, double anisotropy)
    {
        double Spread(double ratio) => Math.Pow(ratio, random.NextDouble());
        bool mayTilt = random.Next(2) == 0;
        Layer[] layers = new Layer[random.Next(1, 6)];
        for (int i = 0; i < layers.Length; i++)
        {
            (double t, double e) = (Spread(thicknessRatio), Spread(contrast));
            layers[i] = random.Next(4) switch
            {
                0 => new(t, e, Math.Min(0.5, (0.8 * random.NextDouble()) - 0.2)),
                1 => new(t, Crystal.Cubic(e, 0.7 * e * random.NextDouble(), 0.1 * e * Spread(10)).Cut(mayTilt ? "111" : "001", mayTilt ? "11-2" : "110")),
                2 => new(t, Anisotropy.Ply(e, e / Spread(anisotropy), e / (2 * Spread(anisotropy)), 0.3, 0.45, 90 * random.Next(2))),
                _ => new(t, Tilted(1 / e, Spread(anisotropy), 2 * Spread(anisotropy), mayTilt ? Math.PI * random.NextDouble() : 0)),
            };
        }

        int cracked = random.Next(layers.Length);
        double share = cracked > 0 && random.Next(2) == 0 ? 0 : 1 / (1 + (Spread(1e4) / 100));
        double depth = layers[..cracked].Sum(layer => layer.Thickness) + (share * layers[cracked].Thickness);
        int bottom = random.Next(5);
        layers[^1] = bottom == 0 ? layers[^1] with { Thickness = double.PositiveInfinity } : layers[^1];
        return new(layers, depth, bottom switch { 1 => SupportCondition.Flat, 2 => SupportCondition.Bonded, _ => SupportCondition.Free });
    }

    // An orthotropic material with S = s (1, across, shear, −0.3), turned in the plane of the problem.
    private static Anisotropy Tilted(double s, double across, double shear, double angle)
    {
        (double n, double m) = Math.SinCos(angle);
        double[] xx = [m * m, n * n, -m * n], yy = [n * n, m * m, m * n], xy = [2 * m * n, -2 * m * n, (m * m) - (n * n)];
        double Energy(double[] a, double[] b) =>
            s * ((a[0] * b[0]) + (across * a[1] * b[1]) + (shear * a[2] * b[2]) - (0.3 * ((a[0] * b[1]) + (a[1] * b[0]))));
        return Anisotropy.FromCompliance(new(Energy(xx, xx), Energy(yy, yy), Energy(xy, xy), Energy(xx, yy), Energy(xx, xy), Energy(yy, xy)));
    }
}
