using System.Numerics;

namespace Omega.Tests.Laminates;

/// <summary>What must hold for any stack.</summary>
public sealed class LaminatePropertyTests
{
    private const double ToleranceDeg = 1e-7;
    private const double Relative = 4e-9;

    [Fact]
    public void AnIsotropicComplianceGivesTheIsotropicPathsResult()
    {
        (Layer[] Layers, double Depth)[] samples = Samples.Stacks(6, 1e3, 1e3, leastNu: -0.5).Take(200);
        CrackedLayers[] plain = [.. samples.Select(sample => new CrackedLayers(sample.Layers, sample.Depth))];
        CrackedLayers[] general = [.. samples.Select(sample => new CrackedLayers([.. sample.Layers.Select(LaminateSamples.AsCompliance)], sample.Depth))];
        Assert.All(plain, stack => Assert.True(stack.IsPlain));
        Assert.All(general, stack => Assert.False(stack.IsPlain));
        foreach ((StackResult expected, StackResult actual) in Solve.All(plain, ToleranceDeg).Zip(Solve.All(general, ToleranceDeg)))
        {
            Solve.Near(expected.Omega.OmegaDeg, actual.Omega.OmegaDeg, 2 * ToleranceDeg);
            Assert.Equal(0, actual.Omega.Epsilon);
            Same(expected.ForLoads(1, 0), actual.ForLoads(1, 0));
            Same(expected.ForLoads(0, 1), actual.ForLoads(0, 1));
        }
    }

    [Fact]
    public void SplittingALayerChangesNothing()
    {
        Random random = new(3);
        Specimen[] whole = LaminateSamples.Take(150, seed: 1, thicknessRatio: 100, contrast: 100);
        Specimen[] split = [.. whole.Select(specimen => Split(specimen, random))];
        StackResult[] before = Solved(whole, 1e-5, shear: true), after = Solved(split, 1e-5, shear: true);
        for (int i = 0; i < whole.Length; i++)
        {
            (StackResult expected, StackResult actual) = (before[i].AtReferenceLength(1), after[i].AtReferenceLength(1));
            Same(expected.ForLoads(1, 0), actual.ForLoads(1, 0), 4e-7, whole[i]);
            Same(expected.ForLoads(0, 1), actual.ForLoads(0, 1), 4e-7, whole[i]);
            Same(expected.ForLoads(new(P: 0, M: 0, V: 1)), actual.ForLoads(new(P: 0, M: 0, V: 1)), 4e-7, whole[i]);
        }
    }

    [Fact]
    public void ACrackBetweenTwoLayersOfOneMaterialIsInsideIt()
    {
        Anisotropy silicon = LaminateSamples.Silicon.Cut("111", "11-2");
        Layer film = new(1, 200, 0.31);
        StackResult[] results = Solve.All([new([film, new(12, silicon)], 3), new([film, new(2, silicon), new(10, silicon)], 3)], ToleranceDeg);
        Assert.Equal(0, results[1].Omega.Epsilon);
        Same(results[0].ForLoads(1, 0.4), results[1].ForLoads(1, 0.4));
    }

    [Fact]
    public void TheEnergyReleaseRateIsBeamTheorys()
    {
        Specimen[] specimens = LaminateSamples.Take(300, seed: 2);
        foreach ((Specimen specimen, StackResult result) in specimens.Zip(Solved(specimens, 1e-3)))
        {
            foreach ((double p, double m) in new[] { (1.0, 0.0), (0.0, 1.0), (1.0, specimen.Depth) })
            {
                Solve.Relative(BeamEnergy(specimen, p, m), result.ForLoads(p, m).EnergyReleaseRate, 1e-8, specimen);
                Solve.Relative(BeamEnergy(specimen, p, m), result.AtReferenceLength(1e-3).ForLoads(p, m).EnergyReleaseRate, 1e-8, specimen);
            }
        }
    }

    // Nothing else checks τ on an asymmetric stack: turned over, F1 and F2 change places and signs, and so does K_II.
    [Fact]
    public void AStackTurnedOverMirrorsItsField()
    {
        Specimen[] upright = [.. LaminateSamples.Take(400, seed: 4, thicknessRatio: 30, contrast: 100)
            .Where(specimen => specimen.Cracked().BeamShearProblem is null)];
        Specimen[] turned = [.. upright.Select(specimen => new Specimen(
            [.. specimen.Layers.Reverse().Select(Mirrored)], specimen.Layers.Sum(layer => layer.Thickness) - specimen.Depth))];
        Assert.InRange(upright.Length, 50, 400);
        StackResult[] up = Solved(upright, 1e-5, shear: true), down = Solved(turned, 1e-5, shear: true);
        for (int i = 0; i < upright.Length; i++)
        {
            StressIntensity expected = up[i].AtReferenceLength(1).ForLoads(TipLoads.OnArms(upright[i].Cracked(), 1, 0.3, 0.01));
            StressIntensity actual = down[i].AtReferenceLength(1).ForLoads(TipLoads.OnArms(turned[i].Cracked(), -0.3, -1, 0.01));
            Same(expected, actual with { KII = -actual.KII }, 1e-5, upright[i]);
        }
    }

    // Suo and Hutchinson (1990): G = (1 − β²) |K|² (1/E1′ + 1/E2′)/2, and K L^(iε) turns with the length.
    [Fact]
    public void AnIsotropicInterfaceFollowsDundurs()
    {
        foreach (CrackCase crack in Samples.AnyCase.Take(100).Select(inside => inside with { Lambda = 0 }))
        {
            StackResult result = Solve.All([new CrackedLayers(crack)], ToleranceDeg)[0];
            double epsilon = Math.Log((1 - crack.Beta) / (1 + crack.Beta)) / Math.Tau;
            StressIntensity tip = result.ForLoads(1, 0);
            Solve.Near(epsilon, result.Omega.Epsilon, 1e-13, crack);
            Solve.Near(result.Omega.OmegaDeg, tip.PhaseDeg, 2 * ToleranceDeg, crack);
            Solve.Relative((1 - (crack.Beta * crack.Beta)) / (1 + crack.Alpha) * Math.Pow(tip.K().Magnitude, 2), tip.EnergyReleaseRate, 1e-12, crack);
            Solve.Near(tip.PhaseDeg + double.RadiansToDegrees(epsilon * Math.Log(0.1)), result.AtReferenceLength(0.1).ForLoads(1, 0).PhaseDeg, 1e-10, crack);
        }
    }

    [Fact]
    public void ACaseOnTheInterfaceIsItsTwoMaterials()
    {
        (Layer film, Layer substrate) = (new(2, 200, 0.31), new(30, 3, 0.45));
        CrackCase onInterface = CrackCase.FromMaterials(film, substrate, 0), inside = onInterface with { Lambda = 1 };
        OmegaResult[] mixed = Solve.All([inside, onInterface, inside with { Lambda = -1 }, onInterface, inside], new() { ToleranceDeg = ToleranceDeg });
        OmegaResult expected = Solve.All([new CrackedLayers([film, substrate], 2)], ToleranceDeg)[0].Omega;
        Solve.Near(expected.OmegaDeg, mixed[1].OmegaDeg, 2 * ToleranceDeg);
        Solve.Near(expected.Epsilon, mixed[1].Epsilon, 1e-14);
        Assert.Equal((mixed[0], mixed[1], SolveStatus.Invalid), (mixed[4], mixed[3], mixed[2].Status));
        Assert.Equal(Solve.All([inside], new() { ToleranceDeg = ToleranceDeg })[0], mixed[0]);
        Assert.Contains("lambda = 0", Solve.All([onInterface], new() { Method = SolveMethod.Collocation })[0].Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void AResultDoesNotDependOnItsBatch()
    {
        CrackedLayers[] stacks = [.. LaminateSamples.Take(300, seed: 5).Select((specimen, i) => specimen.Cracked(shear: i % 4 == 0))];
        Assert.Contains(stacks, stack => stack.IsPlain);
        Assert.Equal(stacks.Select(stack => Solve.All([stack], 1e-4)[0]), Solve.All(stacks, 1e-4));
    }

    private static StackResult[] Solved(Specimen[] specimens, double toleranceDeg, bool shear = false)
    {
        StackResult[] results = Solve.All([.. specimens.Select(specimen => specimen.Cracked(shear))], toleranceDeg);
        int missed = Array.FindIndex(results, result => result.Omega.Status != SolveStatus.Converged);
        Assert.True(missed < 0, missed < 0 ? null : $"{results[missed].Omega} for {specimens[missed]}");
        return results;
    }

    private static void Same(
        StressIntensity expected, StressIntensity actual, double tolerance = Relative, object? context = null)
    {
        Solve.Near(0, Complex.Abs(expected.K() - actual.K()), tolerance * expected.K().Magnitude, context);
        Solve.Relative(expected.EnergyReleaseRate, actual.EnergyReleaseRate, 2 * tolerance, context);
    }

    private static Layer Mirrored(Layer layer) => layer.Anisotropy is { } material
        ? new(layer.Thickness, Anisotropy.FromCompliance(material.Compliance(PlaneCondition.Strain).Mirrored))
        : layer;

    private static Specimen Split(Specimen specimen, Random random)
    {
        int index = random.Next(specimen.Layers.Length);
        Layer layer = specimen.Layers[index];
        double part = (0.05 + (0.9 * random.NextDouble())) * Math.Min(layer.Thickness, 100);
        Layer[] parts = [layer with { Thickness = part }, layer with { Thickness = layer.Thickness - part }];
        return specimen with { Layers = [.. specimen.Layers[..index], .. parts, .. specimen.Layers[(index + 1)..]] };
    }

    // The strain energy of the two arms far behind the tip.
    private static double BeamEnergy(Specimen specimen, double p, double m)
    {
        (double area, double axis, double inertia) = Beam(specimen.Layers, 0, specimen.Depth);
        double energy = (p * p / area) + (m * m / inertia);
        if (specimen.Support != SupportCondition.Bonded && double.IsFinite(specimen.Layers[^1].Thickness))
        {
            (double lowerArea, double lowerAxis, double lowerInertia) = Beam(specimen.Layers, specimen.Depth, double.PositiveInfinity);
            double moment = m + (p * (lowerAxis - axis));
            energy += (p * p / lowerArea) + (specimen.Support == SupportCondition.Free ? moment * moment / lowerInertia : 0);
        }

        return energy / 2;
    }

    private static (double Area, double Axis, double Inertia) Beam(Layer[] layers, double from, double to)
    {
        List<(double Stiffness, double Middle, double T)> parts = [];
        double top = 0;
        foreach (Layer layer in layers)
        {
            (double start, double end) = (Math.Max(top, from), Math.Min(top += layer.Thickness, to));
            if (end > start)
            {
                parts.Add((layer.PlaneModulus(PlaneCondition.Strain) * (end - start), (start + end) / 2, end - start));
            }
        }

        double area = parts.Sum(part => part.Stiffness), axis = parts.Sum(part => part.Stiffness * part.Middle) / area;
        return (area, axis, parts.Sum(part => part.Stiffness * (Math.Pow(part.Middle - axis, 2) + (part.T * part.T / 12))));
    }
}
