namespace Omega.Tests.Accuracy;

/// <summary>What must hold for every stack, on seeded random ones.</summary>
public sealed class StackPropertyTests
{
    private const double Tolerance = 1e-8;

    private static readonly (Layer[] Layers, double Depth)[] Stacks = Samples.Stacks(12, 100, 300).Take(80);

    [Fact]
    public void SplittingLayersChangesNothing() => Assert.All(Stacks, stack =>
    {
        Layer[] split = [.. stack.Layers.SelectMany(layer => new[] { layer with { Thickness = 0.005 * layer.Thickness }, layer with { Thickness = 0.995 * layer.Thickness } })];
        AssertSame(Respond(stack.Layers, stack.Depth).ForLoads(1, 0.7), Respond(split, stack.Depth).ForLoads(1, 0.7));
    });

    [Fact]
    public void ScalingLengthsAndModuliScalesKAndG() => Assert.All(Stacks, stack =>
    {
        const double Length = 3.7e-6, Modulus = 2.9e9;
        StressIntensity plain = Respond(stack.Layers, stack.Depth).ForLoads(1, 0.7);
        StressIntensity scaled = Respond([.. stack.Layers.Select(layer => new Layer(Length * layer.Thickness, Modulus * layer.YoungsModulus, layer.PoissonsRatio))], Length * stack.Depth)
            .ForLoads(1, 0.7 * Length);
        AssertSame(new(plain.KI / Math.Sqrt(Length), plain.KII / Math.Sqrt(Length), plain.EnergyReleaseRate / (Length * Modulus)), scaled);
    });

    // Upside down, the other arm carries the opposite force and the same moment about the crack plane.
    [Fact]
    public void MirroringFlipsTheShear() => Assert.All(Stacks, stack =>
    {
        const double P = 1, Mc = 0.7;
        StackResult upright = Respond(stack.Layers, stack.Depth), mirrored = Respond([.. Enumerable.Reverse(stack.Layers)], stack.Layers.Sum(layer => layer.Thickness) - stack.Depth);
        StressIntensity tip = upright.ForLoads(P, Mc - (P * upright.Beams.Delta));
        AssertSame(tip with { KII = -tip.KII }, mirrored.ForLoads(-P, Mc + (P * mirrored.Beams.Delta)));
    });

    [Fact]
    public void PlaneStrainIsPlaneStressWithPrimedConstants() => Assert.All(Stacks, stack =>
    {
        Layer[] layers = [.. stack.Layers.Select(layer => layer with { PoissonsRatio = 0.6 * layer.PoissonsRatio })];
        Layer[] primed = [.. layers.Select(layer => new Layer(layer.Thickness, layer.YoungsModulus / (1 - Math.Pow(layer.PoissonsRatio, 2)), layer.PoissonsRatio / (1 - layer.PoissonsRatio)))];
        AssertSame(Respond(layers, stack.Depth).ForLoads(1, 0.7), Respond(primed, stack.Depth, PlaneCondition.Stress).ForLoads(1, 0.7));
    });

    [Theory]
    [InlineData(PlaneCondition.Strain)]
    [InlineData(PlaneCondition.Stress)]
    public void TwoMaterialsActOnlyThroughAlphaAndBeta(PlaneCondition plane) => Assert.All(Stacks.Where(stack => stack.Layers.Length > 1), stack =>
    {
        Layer film = stack.Layers[0] with { YoungsModulus = Math.Sqrt(stack.Layers[0].YoungsModulus) }, substrate = stack.Layers[1] with { YoungsModulus = 4 };
        double Kappa(Layer layer) => plane == PlaneCondition.Strain ? 3 - (4 * layer.PoissonsRatio) : (3 - layer.PoissonsRatio) / (1 + layer.PoissonsRatio);
        double ratio = film.YoungsModulus * (1 + substrate.PoissonsRatio) / (substrate.YoungsModulus * (1 + film.PoissonsRatio));
        double sum = (ratio * (Kappa(substrate) + 1)) + Kappa(film) + 1, depth = 0.3 * substrate.Thickness;
        CrackCase crack = CrackCase.FromMaterials(film, substrate, depth, plane);

        Solve.Near(((ratio * (Kappa(substrate) + 1)) - Kappa(film) - 1) / sum, crack.Alpha, 1e-14);
        Solve.Near(((ratio * (Kappa(substrate) - 1)) - Kappa(film) + 1) / sum, crack.Beta, 1e-14);
        Solve.Near(Solve.Exactly([crack])[0].OmegaDeg, Respond([film, substrate], film.Thickness + depth, plane).Omega.OmegaDeg, Tolerance);
    });

    [Fact]
    public void BeamQuantitiesAreThePapers()
    {
        const double Sigma = 4, Lambda0 = 10, Lambda = 1.5, Below = Lambda0 - Lambda;
        static double Delta(double l) => ((l * l) + (2 * Sigma * l) + Sigma) / (2 * (l + Sigma));
        static double Inertia(double l) => ((Sigma * ((3 * Math.Pow(Delta(l) - l, 2)) - (3 * (Delta(l) - l)) + 1)) + (3 * Delta(l) * l * (Delta(l) - l)) + (l * l * l)) / 3;
        double bending = 12 / Math.Pow(Below, 3), lever = Delta(Lambda) + (Below / 2);
        double u = 1 / ((1 / (Lambda + Sigma)) + (1 / Below) + (bending * lever * lever)), v = 1 / ((1 / Inertia(Lambda)) + bending);
        BeamQuantities beams = Respond([new(1, Sigma, 0), new(Lambda0, 1, 0)], 1 + Lambda).Beams;

        double[] expected =
        [
            Delta(Lambda), Lambda + Sigma, Inertia(Lambda), u, v, double.RadiansToDegrees(Math.Asin(Math.Sqrt(u * v) * bending * lever)),
            (Lambda + Sigma) / (Lambda0 + Sigma), (Lambda + Sigma) * (Lambda0 - Delta(Lambda0) - (Lambda - Delta(Lambda))) / Inertia(Lambda0), Inertia(Lambda) / Inertia(Lambda0),
        ];
        Assert.All(expected.Zip([beams.Delta, beams.A, beams.I, beams.U, beams.V, beams.GammaDeg, beams.C1, beams.C2, beams.C3]), each => Solve.Relative(each.First, each.Second, 1e-13));
    }

    // In a uniform beam of depth 4 cracked at 1, the top quarter carries P3/4 + 9 M3/32 and M3/64 whether cracked or not.
    [Fact]
    public void EdgeLoadsThatTheUncrackedBeamCarriesDriveNoCrack()
    {
        StackResult result = Respond([new(4, 7, 0.3)], 1);
        Solve.Near(0, result.ForEdgeLoads((8.0 / 4) + (9 * 64.0 / 32), 8, 1, 64).EnergyReleaseRate, 1e-25);
        AssertSame(result.ForLoads(2, 3), result.ForEdgeLoads(2, 0, 3, 0));
    }

    private static StackResult Respond(Layer[] layers, double depth, PlaneCondition plane = PlaneCondition.Strain) =>
        Solve.All([new CrackedLayers(layers, depth, plane)], Tolerance)[0];

    private static void AssertSame(StressIntensity expected, StressIntensity actual)
    {
        double size = double.Hypot(expected.KI, expected.KII);
        Solve.Near(expected.KI, actual.KI, 1e-9 * size);
        Solve.Near(expected.KII, actual.KII, 1e-9 * size);
        Solve.Relative(expected.EnergyReleaseRate, actual.EnergyReleaseRate, 1e-9);
    }
}
