using System.Numerics;
using System.Text.Json.Nodes;

namespace Omega.Tests.Tool;

/// <summary><c>omega solve</c> with crystals, supports, interfaces and shear.</summary>
public sealed class SolveLaminateTests
{
    private const string Wafer = "solve --layer film:1m:E=200GPa:nu=0.31 --substrate";
    private const string Film = "solve --layer Ni:6um --substrate";
    private const string Beam = "solve --substrate beam:6mm:E=70GPa:nu=0.33 --depth 3mm";

    [Theory]
    [InlineData("[111]/[11-2]", "Si(111):12m:along=11-2 --depth 2.5m")]
    [InlineData("[111]/[11-2], crack on the interface", "Si(111):12m:along=11-2 --depth 0um")]
    [InlineData("[001]/[110], flat", "Si(100):12m:along=110 --depth-from-top 3.5m --support flat")]
    [InlineData("[001]/[110], bonded", "Si(100):12m:along=110 --depth 2.5m --support bonded")]
    public void AllLoadsTogetherMeetTheFiniteElements(string name, string substrate)
    {
        JsonNode entry = TestData.Json("finite_element_laminates.json").AsArray()
            .Single(node => (string?)node!["name"] == $"nickel on silicon {name}")!;
        Complex K(string load) => new((double)entry[load]![0]!, (double)entry[load]![1]!);
        Complex expected = K("K_P") + (2 * K("K_M")) + (3 * K("K_V"));

        Run run = Run.Ok($"{Wafer} {substrate} --P 1e6N/m --M 2e6N --V 3e6N/m --verify --format json");
        Complex actual = new(run.Json.Number("KI_MPa_sqrt_m"), run.Json.Number("KII_MPa_sqrt_m"));
        Solve.Near(0, (actual - expected).Magnitude, 1e-6 * expected.Magnitude);
        Solve.Near(entry.Number("eps"), (double?)run.Json["epsilon"] ?? 0, 1e-11);
        Assert.Contains("verify passed", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ThePhaseOnAnInterfaceTurnsWithTheReferenceLength()
    {
        // 0.1 + 0.2 is not 0.3 in binary.
        const string Command = "solve --layer Ni:0.1um --layer Cu:0.2um --substrate Epoxy:5um --depth-from-top 0.3um --M 1mN --format json";
        JsonNode usual = Run.Ok(Command).Json, near = Run.Ok($"{Command} --reference-length 1nm").Json;
        double turn = double.RadiansToDegrees(usual.Number("epsilon") * Math.Log(0.01));
        Assert.InRange(Math.Abs(turn), 1, 90);
        Solve.Near(usual.Number("phase_deg") + turn, near.Number("phase_deg"), 1e-9);
        Solve.Relative(usual.Number("G_J_per_m2"), near.Number("G_J_per_m2"), 1e-12);
        Assert.Equal((0.1, 0.001), (usual.Number("reference_length_um"), near.Number("reference_length_um")));
        Assert.Equal(usual.Number("omega_deg"), near.Number("omega_deg"));
    }

    // Zhang's specimen again: E1/E2 = 9 and ν = 1/3 are α = 0.8 and β = 0.2.
    [Fact]
    public void LambdaZeroIsTheInterface()
    {
        Dictionary<string, string> row = Run.Ok("solve --alpha 0.8 --beta 0.2 --lambda0 2 --lambda 0 --M 1 --verify --format csv").Rows.Single();
        Solve.Near(52.249, row.Number("omega_deg"), 0.005);
        Solve.Near(4.279, row.Number("phase_deg"), 0.005);
        Solve.Near(Math.Log(0.8 / 1.2) / Math.Tau, row.Number("epsilon"), 1e-12);
        Assert.Equal(["phase_deg", "epsilon", "GII_over_G", "reference_length"], row.Keys.SkipWhile(key => key != "phase_deg").Take(4));
    }

    // Mixed-mode bending of equal arms splits into an opening force (F1 − F2)/2 and a sliding one (F1 + F2)/2.
    [Theory]
    [InlineData(4, -4)]
    [InlineData(4, 4)]
    [InlineData(5, 1)]
    public void TestSpecimensFollowCorrectedBeamTheory(double f1, double f2)
    {
        JsonNode tip = Run.Ok(Invariant($"{Beam} --F1 {f1}N/mm --F2 {f2}N/mm --crack-length 50mm --plane-stress --format json")).Json;
        const double H = 3e-3, A = 50e-3, Stiffness = 70e9 * H * H * H;
        double opening = 12 * Math.Pow(500 * (f1 - f2), 2) / Stiffness, sliding = 9 * Math.Pow(500 * (f1 + f2), 2) / Stiffness;
        double gI = opening * Math.Pow(A + (0.673112 * H), 2), gII = sliding * Math.Pow(A + (0.209430 * H), 2);
        Solve.Relative(gI + gII, tip.Number("G_J_per_m2"), 1e-6);
        Solve.Near(gII / (gI + gII), tip.Number("GII_over_G"), 1e-6);
        Solve.Near(1e6 * (Math.Sqrt((gI + gII) / (opening + sliding)) - A), tip.Number("crack_length_correction_um"), 0.005);
    }

    [Fact]
    public void AnEndNotchedBeamIsNotCalledClosed() =>
        Assert.DoesNotContain("negative", Run.Ok($"{Beam} --F1 4N/mm --F2 4N/mm --crack-length 50mm").Output, StringComparison.Ordinal);

    [Fact]
    public void ACaseOnAFlatSupportIsItsRealLayers()
    {
        JsonNode real = Run.Ok("solve --layer Ni:1m --substrate Al:4m --depth 1m --support flat --V 1e6N/m --format json").Json;
        string materials = Invariant($"--alpha {real.Number("alpha")} --beta {real.Number("beta")}");
        JsonNode scaled = Run.Ok($"solve {materials} --lambda0 4 --lambda 1 --support flat --V 1 --format json").Json;
        Solve.Relative(real.Number("KI_MPa_sqrt_m"), scaled.Number("KI"), 4e-6);
        Solve.Relative(real.Number("crack_length_correction_um"), 1e6 * scaled.Number("crack_length_correction"), 4e-6);
    }

    [Fact]
    public void TheMisfitStressOnAChuckLeavesNoShearAtTheSpallsDepth()
    {
        JsonNode tip = Run.Ok("solve --layer Ni:6um:700MPa --substrate Si(100):525um:along=100 --support flat --depth 24.172172um --format json").Json;
        Solve.Relative(0.8493625, tip.Number("KI_MPa_sqrt_m"), 1e-5);
        Solve.Near(0, tip.Number("KII_MPa_sqrt_m"), 1e-5);
    }

    [Theory]
    [InlineData($"{Beam} --M 1N --reference-length 1mm", "--reference-length changes nothing")]
    [InlineData($"{Beam} --F1 4N/mm --crack-length 50um", "long crack")]
    public void ADoubtfulLengthIsPointedOut(string command, string warning) =>
        Assert.Contains(warning, Run.Ok(command).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData($"{Beam} --F1 4N/mm", "--crack-length")]
    [InlineData($"{Beam} --M 1N --crack-length 50mm", "--crack-length needs --F1")]
    [InlineData($"{Beam} --F1 4N/mm --crack-length 0mm", "--crack-length '0mm' must be positive")]
    [InlineData($"{Beam} --F1 4N --crack-length 50mm", "N/m")]
    [InlineData($"{Beam} --M3 1N --support flat", "M3")]
    [InlineData($"{Film} Si:inf --depth 10um --F1 4N/mm --crack-length 50mm", "infinitely thick")]
    [InlineData($"{Film} Si(111):525um:along=11-2 --depth 10um --F1 4N/mm --crack-length 50mm", "S16")]
    [InlineData($"{Film} Si(100):525um:along=110 --depth 10um --method collocation", "isotropic")]
    [InlineData($"{Film} Si:525um --depth 10um --support flat --cross-check", "support")]
    [InlineData($"{Film} Si:525um --depth 0um --M 1N --reference-length -1um", "--reference-length")]
    [InlineData($"{Film} Si:525um --depth-from-top 0um", "depth")]
    [InlineData("solve --alpha 0.5 --lambda0 4 --lambda 0 --method collocation", "lambda = 0 is outside the range of collocation")]
    [InlineData("solve --alpha 0.5 --lambda0 4 --lambda 0 --cross-check", "collocation")]
    [InlineData("solve --alpha 0.5 --lambda0 4 --lambda 1 --support bonded", "real layers")]
    [InlineData("solve --alpha 0.5 --lambda0 inf --lambda 1 --support flat", "no bottom")]
    public void WhatCannotBeSolvedIsRefused(string command, string cause) => Run.Tool(command).Refused(cause);
}
