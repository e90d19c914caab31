using System.Text.Json.Nodes;

namespace Omega.Tests.Spalling;

/// <summary>Specimens with off-axis plies, and the load Q along the crack's front.</summary>
public sealed class LayupSpecimenTests
{
    private const string Ply = "ply:0.5mm:E1=140GPa:E2=10GPa:G12=5GPa:nu12=0.3:nu23=0.45";
    private const string Unbalanced = $"--substrate {Ply}:layup=[30/0/-45/60/15] --below-ply 2";

    // Each arm stores Q²/2μh, and G = K_III²/2μ.
    [Theory]
    [InlineData("--Q 4N/mm")]
    [InlineData("--Q 100N --width 25mm")]
    public void QAloneTearsAnIsotropicBeam(string load)
    {
        const double ShearModulus = 26e9, Q = 4000, G = Q * Q / (2 * ShearModulus) * ((1 / 2e-3) + (1 / 4e-3));
        JsonNode answer = Solved($"--substrate x:6mm:E=65GPa:nu=0.25 --depth 2mm {load}");

        Solve.Relative(G, answer.Number("G_J_per_m2"), 1e-12);
        Solve.Relative(Math.Sqrt(2 * ShearModulus * G), 1e6 * Math.Abs(answer.Number("KIII_MPa_sqrt_m")), 1e-12);
        Assert.Equal((0, 1), (answer.Number("KI_MPa_sqrt_m"), answer.Number("GIII_over_G")));
        Solve.Relative(-2, answer["stresses"]![0]!["behind"].Number("top_shear_MPa"), 1e-12);
    }

    [Theory]
    [InlineData("--P3 30N/mm")]
    [InlineData("--M3 20N")]
    [InlineData("--P3 30N/mm --support flat")]
    public void LoadsOnTheUncrackedEndLeaveTheUpperArmBare(string loads)
    {
        JsonNode answer = Solved($"{Unbalanced} {loads}");
        JsonNode[] upper = [.. answer["stresses"]!.AsArray().Take(2).Select(part => part!)];

        Assert.True(Math.Abs(upper[0]["before"].Number("top_shear_MPa")) > 1);
        Assert.All(upper, part => Assert.All(
            ["top_MPa", "bottom_MPa", "top_shear_MPa", "bottom_shear_MPa"],
            key => Solve.Near(0, part["behind"].Number(key), 1e-9, key)));
    }

    [Fact]
    public void MirroringTheLayupChangesOnlyTheSignOfKIII()
    {
        const string Loads = "--below-ply 2 --M 2N --temperature-change -100K";
        const string Cooled = $"{Ply}:expansion1=0ppm/K:expansion2=28ppm/K";
        JsonNode one = Solved($"--substrate {Cooled}:layup=[30/0/-45/60] {Loads}");
        JsonNode other = Solved($"--substrate {Cooled}:layup=[-30/0/45/-60] {Loads}");

        Assert.True(Math.Abs(one.Number("KIII_MPa_sqrt_m")) > 0.01);
        Solve.Relative(-one.Number("KIII_MPa_sqrt_m"), other.Number("KIII_MPa_sqrt_m"), 1e-7);
        Assert.All(
            ["KI_MPa_sqrt_m", "KII_MPa_sqrt_m", "G_J_per_m2", "GIII_over_G"],
            key => Solve.Relative(one.Number(key), other.Number(key), 1e-7, key));
    }

    // Irwin and Kies: G = (F²/2) dC/da.
    [Fact]
    public void TheComplianceOfAnyLayupRisesAsGSays()
    {
        static JsonNode At(double millimetres) =>
            Solved(Invariant($"{Unbalanced} --opening 1mm --crack-length {millimetres}mm"));

        JsonNode middle = At(30);
        double slope = (At(30.01).Number("compliance_m2_per_N") - At(29.99).Number("compliance_m2_per_N")) / 2e-5;
        Solve.Relative(middle.Number("G_J_per_m2"), Math.Pow(middle.Number("force_N_per_m"), 2) * slope / 2, 1e-6);
    }

    [Theory]
    [InlineData($"{Unbalanced} --M 1N --plane-stress", "plane stress")]
    [InlineData($"{Unbalanced} --F1 1N/mm --F2 1N/mm --crack-length 30mm", "mirror plane")]
    [InlineData("--substrate Al:6mm --depth 3mm --Q 1N/mm --plane-stress", "plane stress")]
    [InlineData("--alpha 0.5 --lambda0 10 --lambda 1 --Q 1", "alpha and beta")]
    [InlineData($"{Unbalanced} --M 1N --method collocation", "collocation")]
    public void WhatTheMethodDoesNotCoverIsRefusedByName(string problem, string cause) =>
        Run.Tool($"solve {problem}").Refused(cause);

    private static JsonNode Solved(string words) => Run.Ok($"solve {words} --tolerance 1e-5 --format json").Json;
}
