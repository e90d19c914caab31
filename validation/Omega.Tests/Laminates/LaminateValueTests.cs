using System.Numerics;
using System.Text.Json.Nodes;
using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Symbols;

namespace Omega.Tests.Laminates;

/// <summary>Against finite elements, exact values and published specimens.</summary>
public sealed class LaminateValueTests
{
    [Theory]
    [InlineData("cpu")]
    [InlineData("cpu-512")]
    [InlineData("reference")]
    [InlineData("opencl")]
    [InlineData("cuda")]
    public void FiniteElementsAreMet(string name)
    {
        using Device device = name == "reference" ? Device.Reference() : Optional.Open(name);
        JsonNode[] entries = [.. TestData.Json("finite_element_laminates.json").AsArray().Select(entry => entry!)];
        StackResult[] results = Solve.All([.. entries.Select(entry => Stack(entry, shear: true))], toleranceDeg: 3e-5, device);
        Assert.Equal(16, results.Length);
        foreach ((JsonNode entry, StackResult solved) in entries.Zip(results))
        {
            StackResult result = solved.AtReferenceLength(entry.Number("L"));
            Assert.Equal(SolveStatus.Converged, result.Omega.Status);
            Solve.Near(entry.Number("eps"), result.Omega.Epsilon, 1e-11, entry["name"]);
            Meets(entry, "K_P", result.ForLoads(1, 0));
            Meets(entry, "K_M", result.ForLoads(0, 1));
            Meets(entry, "K_V", result.ForLoads(new(P: 0, M: 0, V: 1)));
        }
    }

    // The pass is called by itself, so that the refining pass cannot stand in for it.
    [Theory]
    [InlineData("cpu")]
    [InlineData("opencl")]
    [InlineData("cuda")]
    public void TheCertifiedPassMeetsTheFiniteElementsThatItCanTake(string name)
    {
        using Device device = Optional.Open(name);
        using Workspace workspace = device.CreateWorkspace();
        int certified = 0;
        foreach (JsonNode entry in TestData.Json("finite_element_laminates.json").AsArray().Select(entry => entry!))
        {
            CrackedLayers stack = Stack(entry, shear: false);
            StackResult[] result = new StackResult[1];
            Gpu.WienerHopf.Laminates family = new([new(stack, new(stack))], 0, result);
            if (family.Try(3e-5, retry: 1) is { } attempt)
            {
                Assert.Empty(new CertifiedPass(new(workspace)).Solve<Gpu.WienerHopf.Laminates, LaminateSymbol>(family, attempt, [0]).ToArray());
                Meets(entry, "K_P", result[0].ForLoads(1, 0));
                Meets(entry, "K_M", result[0].ForLoads(0, 1));
                certified++;
            }
        }

        Assert.InRange(certified, 8, 16);
    }

    [Fact]
    public void ShearLengthensEqualIsotropicArms()
    {
        const double H = 2.5;
        CrackedLayers stack = new([new Layer(2 * H, 70, 0.33)], H) { Shear = true };
        StackResult result = Solved(stack);
        TipLoads opening = TipLoads.OnArms(stack, 1, -1, crackLength: 30), sliding = TipLoads.OnArms(stack, 1, 1, crackLength: 30);
        Solve.Near(0.673112, result.ForLoads(new(P: 0, M: 0, V: 1)).KI / result.ForLoads(0, H).KI, 1e-6);
        Solve.Near(0.209430, result.ForLoads(new(P: 0, M: 0, Tau: 1)).KII / result.ForLoads(H, 0).KII, 1e-6);
        Solve.Near(0.673112 * H, result.CrackLengthCorrection(opening), 1e-6 * H);
        Solve.Near(0.209430 * H, result.CrackLengthCorrection(sliding), 1e-6 * H);
        Solve.Near(0, result.ModeIIFraction(result.ForLoads(opening)), 1e-12);
        Solve.Near(1, result.ModeIIFraction(result.ForLoads(sliding)), 1e-12);
    }

    // T. Zhang's finite elements: mechanicsharness.org, CC BY 4.0.
    [Fact]
    public void AnInterfaceHasZhangsPhases()
    {
        StackResult result = Solved(new([new Layer(1, 9, 1 / 3.0), new Layer(2, 1, 1 / 3.0)], 1));
        Solve.Near(52.249, result.ForLoads(1, 0).PhaseDeg, 0.005);
        Solve.Near(4.279, result.ForLoads(0, 1).PhaseDeg, 0.005);
    }

    // NASA/TM-2008-215123, in N and mm.
    [Fact]
    public void ADoubleCantileverMeetsItsBenchmark()
    {
        Layer plies = new(3, Anisotropy.Ply(139.4e3, 10.16e3, 4.6e3, 0.30, 0.436));
        double g = 1e3 * MidPlaneEnergy(plies, 62.54 / 25, -62.54 / 25, crackLength: 30);
        Solve.Relative(170.3, g, 0.03);
        Solve.Near(171.7, g, 0.05);
    }

    // NASA/CR-2011-217305. The roller under the lower arm pushes up with half the load, and the arms, touching there, share that.
    [Fact]
    public void AnEndNotchedBeamMeetsItsBenchmark()
    {
        Layer plies = new(4.5, Anisotropy.Ply(161e3, 11.38e3, 5.2e3, 0.32, 0.45));
        const double Force = 1526 / 25.4 / 4;
        double g = 1e3 * MidPlaneEnergy(plies, Force, Force, crackLength: 25.4);
        Solve.Relative(780, g, 0.05);
        Solve.Near(804, g, 0.5);
    }

    private static StackResult Solved(CrackedLayers stack) => Solve.All([stack], 1e-6)[0];

    private static double MidPlaneEnergy(Layer beam, double f1, double f2, double crackLength)
    {
        CrackedLayers stack = new([beam], beam.Thickness / 2) { Shear = true };
        return Solved(stack).ForLoads(TipLoads.OnArms(stack, f1, f2, crackLength)).EnergyReleaseRate;
    }

    private static void Meets(JsonNode entry, string load, StressIntensity tip)
    {
        Complex expected = new((double)entry[load]![0]!, (double)entry[load]![1]!);
        Solve.Near(0, (tip.K() - expected).Magnitude / expected.Magnitude, 1e-6, $"{load} of {entry["name"]}");
    }

    private static CrackedLayers Stack(JsonNode entry, bool shear)
    {
        static Layer Read(JsonNode? layer)
        {
            double[] s = [.. layer!["S"]!.AsArray().Select(value => (double)value!)];
            return new(layer.Number("thickness"), Anisotropy.FromCompliance(new(s[0], s[1], s[2], s[3], s[4], s[5])));
        }

        Layer[] above = [.. entry["above"]!.AsArray().Select(Read)];
        return new([.. above, .. entry["below"]!.AsArray().Select(Read)], above.Sum(layer => layer.Thickness))
        {
            Support = Enum.Parse<SupportCondition>((string)entry["support"]!, ignoreCase: true),
            Shear = shear,
        };
    }
}
