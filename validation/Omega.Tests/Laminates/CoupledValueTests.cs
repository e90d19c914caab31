using System.Text.Json.Nodes;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;

namespace Omega.Tests.Laminates;

/// <summary>Three components, against finite elements and exact values.</summary>
public sealed class CoupledValueTests
{
    private static readonly Anisotropy Carbon = Anisotropy.Ply(161, 11.38, 5.17, 0.32, 0.436);

    [Theory]
    [InlineData("cpu")]
    [InlineData("cpu-512")]
    [InlineData("reference")]
    [InlineData("opencl")]
    [InlineData("cuda")]
    public void FiniteElementsAreMet(string name)
    {
        using Device device = name == "reference" ? Device.Reference() : Optional.Open(name);
        JsonNode[] entries = [.. TestData.Json("finite_element_three_components.json").AsArray().Select(entry => entry!)];
        CrackedLayers[] stacks = [.. entries.Select(Stack)];
        StackResult[] results = Solve.All(stacks, toleranceDeg: 3e-5, device);
        Assert.Equal(10, stacks.Count(stack => !stack.HasMirrorPlane));
        foreach ((JsonNode entry, CrackedLayers stack, StackResult solved) in entries.Zip(stacks, results))
        {
            StackResult result = solved.AtReferenceLength(entry.Number("reference_length"));
            void Meets(string load, TipLoads loads)
            {
                JsonNode k = entry["K"]![load]!;
                RealVector expected = new((double)k[1]!, (double)k[0]!, (double)k[2]!);
                StressIntensity tip = result.ForLoads(loads);
                Solve.Near(0, (tip.Vector() - expected).Length, 1e-6 * expected.Length, (entry["name"], load, tip));
                Solve.Relative(entry["G"].Number(load), tip.EnergyReleaseRate, 1e-6, (entry["name"], load));
            }

            Assert.Equal(SolveStatus.Converged, result.Omega.Status);
            Solve.Near(entry.Number("eps"), result.Omega.Epsilon, 1e-11, entry["name"]);
            Meets("P", TipLoads.AboutCrackPlane(stack, p: 1, mc: 0));
            Meets("M", new(P: 0, M: 1));
            Meets("Q", new(P: 0, M: 0) { Q = 1 });
            Meets("V", new(P: 0, M: 0, V: 1));
        }
    }

    // G = Q²/2μ (1/h + 1/H), and K_III² = 2μG.
    [Theory]
    [InlineData(SupportCondition.Free, 0.75)]
    [InlineData(SupportCondition.Flat, 0.75)]
    [InlineData(SupportCondition.Bonded, 0.5)]
    public void AnIsotropicStripTearsAsBeamTheorySays(SupportCondition support, double inverseThicknesses)
    {
        const double Shear = 70 / 2.6, Q = 3;
        StackResult result = Solve.All([new([new(6, 70, 0.3)], crackDepth: 2) { Support = support }], 1e-6)[0];
        StressIntensity opening = result.ForLoads(1, 2), tip = result.ForLoads(new(P: 1, M: 2) { Q = Q });
        double energy = Q * Q * inverseThicknesses / (2 * Shear);
        Solve.Relative(Q * Math.Sqrt(inverseThicknesses), tip.KIII, 1e-14);
        Solve.Relative(opening.EnergyReleaseRate + energy, tip.EnergyReleaseRate, 1e-14);
        Solve.Relative(energy / tip.EnergyReleaseRate, result.ModeIIIFraction(tip), 1e-13);
        Solve.Relative(tip.KII * tip.KII * 0.91 / 70 / tip.EnergyReleaseRate, result.ModeIIFraction(tip), 1e-13);
        Assert.Equal((opening.KI, opening.KII), (tip.KI, tip.KII));
    }

    // Each ply is split into equal parts, which changes nothing but the count.
    [Theory]
    [InlineData(0, 90)]
    [InlineData(45, -30)]
    public void AThousandLayersGiveWhatFourDo(double first, double second)
    {
        Anisotropy[] plies = [Carbon.Turned(first), Carbon.Turned(second)];
        CrackedLayers Split(int parts) =>
            new([.. Enumerable.Range(0, 4 * parts).Select(i => new Layer(1.0 / parts, plies[i / parts % 2]))], 1 + (1.0 / 512));
        StackResult[] results = Solve.All([Split(1), Split(CrackedLayers.MaxLayers / 4)], 1e-6);
        Assert.All(results, result => Assert.Equal(SolveStatus.Converged, result.Omega.Status));
        foreach (TipLoads loads in (TipLoads[])[new(1, 0), new(0, 1), new(0, 0) { Q = 1 }])
        {
            RealVector expected = results[0].ForLoads(loads).Vector();
            RealVector actual = results[1].AtReferenceLength(1).ForLoads(loads).Vector();
            Solve.Near(0, (actual - expected).Length, double.DegreesToRadians(2e-6) * expected.Length);
        }
    }

    [Fact]
    public void WhatTheMethodDoesNotCoverIsRefusedByName()
    {
        Layer angled = new(1, Carbon.Turned(45)), plain = new(1, 70, 0.3), flat = LaminateSamples.AsCompliance(plain);
        CrackedLayers coupled = new([angled, plain], 1) { Shear = true };
        TipLoads tearing = new(0, 0) { Q = 1 };
        static StackResult Solved(CrackedLayers stack) => Solve.All([stack], 1e-4)[0];

        // Its shear moduli differ by a factor of 4e4, and only the third component meets both.
        double[] lopsided = [.. Enumerable.Range(0, 36).Select(entry => entry % 7 != 0 ? 0 : entry == 21 ? 1e-5 : 0.4)];
        (Action Ask, string Cause)[] refusals =
        [
            (() => _ = new CrackedLayers([plain, angled], 1, PlaneCondition.Stress), "layer 2 has no mirror plane"),
            (() => _ = new CrackedLayers([flat, angled], 1), "layer 1: a plane compliance is not enough"),
            (() => _ = new CrackedLayers([new(1, Anisotropy.FromStiffness(lopsided)), angled], 1), "too anisotropic"),
            (() => TipLoads.OnArms(coupled, 1, 0, 10), "without a mirror plane"),
            (() => Solved(coupled).ForLoads(new(0, 0, Tau: 1)), "without a mirror plane"),
            (() => Solved(new([plain, plain], 0.5, PlaneCondition.Stress)).ForLoads(tearing), "plane stress"),
            (() => Solved(new([flat, plain], 0.5)).ForLoads(tearing), "plane compliance"),
            (() => Solved(new(new CrackCase(0.2, 0, 4, 1))).ForLoads(tearing), "alpha and beta"),
        ];
        Assert.All(refusals, refusal =>
            Assert.Contains(refusal.Cause, Assert.Throws<ArgumentException>(refusal.Ask).Message, StringComparison.Ordinal));
    }

    private static CrackedLayers Stack(JsonNode entry)
    {
        static Layer LayerOf(JsonNode? layer) => new(
            layer.Number("thickness"),
            Anisotropy.FromStiffness([.. layer!["C"]!.AsArray().SelectMany(row => row!.AsArray()).Select(c => (double)c!)]));
        return new([.. entry["layers"]!.AsArray().Select(LayerOf)], entry.Number("crack_depth"))
        {
            Support = Enum.Parse<SupportCondition>((string)entry["support"]!, ignoreCase: true),
            Shear = true,
        };
    }
}
