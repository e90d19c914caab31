using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

public sealed class SpallTests
{
    public static TheoryData<int> ReferenceStacks => [0, 1, 2, 3];

    [Theory]
    [MemberData(nameof(ReferenceStacks))]
    public void MeetsTheReferenceDepthAndIntensity(int index)
    {
        JsonNode expected = TestData.Json("spall.json")[index]!, answer = Spall(Layers(expected));
        Solve.Relative(expected.Number("depth_um"), answer.Number("depth_um"), 1e-5);
        Solve.Relative(expected.Number("KI_MPa_sqrt_m"), answer.Number("KI_MPa_sqrt_m"), 1e-5);
        Assert.Null(answer["verdict"]);
    }

    // The stressor is given wrongly, so that the answer cannot be an echo of the question.
    [Theory]
    [MemberData(nameof(ReferenceStacks))]
    public void InverseQuestionsReturnTheInputsOfTheForwardOne(int index)
    {
        JsonNode stack = TestData.Json("spall.json")[index]!, forward = Spall(Layers(stack)), top = stack["layers"]![0]!;
        string toughness = Invariant($"--toughness {forward.Number("KI_MPa_sqrt_m")}MPa.m^0.5");

        Solve.Relative(top.Number("thickness_um"), Spall(Invariant($"{Layers(stack, thickness: 0.73)} --target-depth {forward.Number("depth_um")}um")).Number("stressor_thickness_um"), 1e-6);
        Solve.Relative(
            top.Number("thickness_um"),
            Spall($"{Layers(stack, thickness: 0.73)} {toughness} --critical thickness").Number("critical_thickness_um"),
            1e-6);
        Solve.Relative(
            top.Number("stress_MPa"),
            Spall($"{Layers(stack, stress: 0.61)} {toughness} --critical stress").Number("critical_stress_MPa"),
            1e-6);
        Assert.Equal(
            forward.Number("KI_MPa_sqrt_m"), Spall($"{Layers(stack)} --implied-toughness").Number("implied_KIc_MPa_sqrt_m"));
    }

    [Theory]
    [InlineData("--critical stress")]
    [InlineData("--critical thickness")]
    [InlineData("--implied-toughness")]
    public void TheVerdictAtAThresholdDoesNotFollowRoundOff(string question)
    {
        JsonNode answer = Spall($"{NickelOnSilicon} {question}");
        Assert.Contains("at the threshold", (string?)answer["verdict"], StringComparison.Ordinal);
        Assert.True((bool?)answer["spontaneous"]);
    }

    [Fact]
    public void AnInverseQuestionWithNoAnswerPrintsNoNumber()
    {
        Run run = Run.Tool("spall --layer Epoxy:20um:30MPa --substrate Si:50um --target-depth 49.999um --format json");
        Assert.Equal(3, run.Code);
        Assert.Null(run.Json["stressor_thickness_um"]);
        Assert.Null(run.Json["depth_um"]);
        Assert.Contains("no thickness", (string?)run.Json["reason"], StringComparison.Ordinal);
    }

    [Fact]
    public void AHalfSpaceOfTheFilmsOwnMaterialGivesTheClassicValues()
    {
        JsonNode answer = Spall("--layer Cu:1um:1GPa --substrate Cu:inf");
        Solve.Near(2.861, answer.Number("depth_um"), 1e-3);
        Solve.Near(0.5855, answer.Number("KI_MPa_sqrt_m"), 1e-4);
    }

    [Theory]
    [InlineData("--layer Ni:6um:-700MPa --substrate Si:525um", "shut")]
    [InlineData("--layer Ni:100um:500MPa --substrate Si:50um", "shut")]
    [InlineData("--layer Ni:6um --substrate Si:525um", "no layer has a misfit stress")]
    [InlineData("--layer Ni:6um:700MPa --substrate Ni:525um:700MPa", "no layer has a misfit stress")]
    [InlineData("--layer Ni:2um:700MPa --layer Si:50um --substrate Si:525um", "inside a film")]
    public void WithNoSteadyDepthItSaysWhyAndPrintsNoNumber(string stack, string reason)
    {
        JsonObject answer = Spall(stack).AsObject();
        Assert.True(answer.TryGetPropertyValue("depth_um", out JsonNode? depth) && depth is null);
        Assert.True(answer.TryGetPropertyValue("KI_MPa_sqrt_m", out JsonNode? intensity) && intensity is null);
        Assert.Contains(reason, (string?)answer["reason"], StringComparison.Ordinal);
    }

    [Fact]
    public void AVerySoftFilmSpallsVeryNearTheInterface()
    {
        const string Stack = "--layer rubber:600um:0.1MPa:E=1MPa:nu=0.49 --substrate Si:525um";
        double depth = Spall(Stack).Number("depth_um");

        Assert.InRange(depth, 1e-4, 0.06);
        Solve.Near(
            0, Run.Ok(Invariant($"solve {Stack} --depth {depth}um --tolerance 1e-6 --format json")).Json.Number("phase_deg"), 1e-5);
    }

    [Fact]
    public void SeveralSteadyDepthsAreAllNamedAndAllAreSolutions()
    {
        const string Stack = "--layer Ni:1um:700MPa --layer Si:20um --layer Ni:5um:700MPa --substrate Si:525um";
        JsonNode answer = Spall(Stack);
        JsonArray depths = answer["steady_depths"]!.AsArray();

        Assert.True(depths.Count > 1);
        Assert.Contains("several", (string?)answer["note"], StringComparison.Ordinal);
        Assert.All(depths, steady =>
        {
            JsonNode tip =
                Run.Ok(Invariant($"solve {Stack} --depth {steady.Number("depth_um")}um --tolerance 1e-8 --format json")).Json;
            Solve.Near(0, tip.Number("phase_deg"), 1e-6);
            Solve.Relative(steady.Number("KI_MPa_sqrt_m"), tip.Number("KI_MPa_sqrt_m"), 1e-8);
        });
    }

    [Theory]
    [InlineData(700, false)]
    [InlineData(900, true)]
    public void TheVerdictFollowsTheToughness(double stress, bool runs)
    {
        JsonNode answer = Spall(Invariant($"--layer Ni:6um:{stress}MPa --substrate Si:525um"));
        Assert.Equal(runs, (bool)answer["spontaneous"]!);
        Assert.Equal(runs, ((string)answer["verdict"]!).StartsWith("the crack runs", StringComparison.Ordinal));
        Solve.Relative(answer.Number("KI_MPa_sqrt_m") / 0.9, answer.Number("KI_over_KIc"), 1e-12);
        Solve.Relative(
            Math.Pow(answer.Number("KI_MPa_sqrt_m"), 2) * 1e3 * (1 - (0.2783 * 0.2783)) / 130.18,
            answer.Number("G_J_per_m2"),
            1e-3);
    }

    [Fact]
    public void CurvatureIsStoneysForAThinFilmAndTimoshenkosForTheFoil()
    {
        JsonNode answer = Spall("--layer a:10nm:1GPa:E=100GPa:nu=0.25 --substrate b:500um:E=100GPa:nu=0.25");
        double film = 1e-8, foil = answer.Number("depth_um") * 1e-6;

        Solve.Relative(6 * 1e9 * film * 0.75 / (100e9 * 500e-6 * 500e-6), answer.Number("wafer_curvature_per_m"), 1e-3);
        Solve.Relative(1.25 * answer.Number("wafer_curvature_per_m"), answer.Number("wafer_curvature_plane_strain_per_m"), 1e-12);
        Solve.Relative(
            6 * (1e9 * 0.75 / 100e9) * film * foil / Math.Pow(film + foil, 3), answer.Number("foil_curvature_per_m"), 1e-9);
    }

    [Fact]
    public void AMeasuredCurvatureGivesBackTheStress()
    {
        double curvature = Spall(NickelOnSilicon).Number("wafer_curvature_per_m");
        Solve.Relative(
            700,
            Spall(Invariant($"--layer Ni:6um --substrate Si:525um --curvature {curvature}/m"))["layers"]![0].Number("stress_MPa"),
            1e-12);
    }

    [Fact]
    public void CoolingAddsItsStressToTheGivenOne() => Solve.Relative(
        100 + (200e3 * (13.4e-6 - 2.6e-6) * 150 / (1 - 0.31)),
        Spall("--layer Ni:6um:100MPa --substrate Si:525um --temperature-change -150K")["layers"]![0].Number("stress_MPa"),
        1e-12);

    [Fact]
    public void MonteCarloIsSeededAndMatchesTheExactChance()
    {
        // K_I is proportional to the stress, so a uniform stress runs by itself in a known share of the samples.
        const string Uncertain = "--layer Ni:6um:750MPa±100MPa --substrate Si:525um --samples 400";
        double critical = Spall($"{NickelOnSilicon} --critical stress").Number("critical_stress_MPa");
        JsonNode answer = Spall(Uncertain);

        Solve.Near((850 - critical) / 200, answer.Number("chance_spontaneous"), 0.07);
        Solve.Near(0, answer.Number("depth_std_um"), 1e-6);
        Assert.True(JsonNode.DeepEquals(answer, Spall(Uncertain)));
        Assert.NotEqual(answer.Number("chance_spontaneous"), Spall($"{Uncertain} --seed 2").Number("chance_spontaneous"));
    }

    [Theory]
    [InlineData("uniform", 0.57735)]
    [InlineData("normal", 1)]
    public void TheSpreadInDepthFollowsTheSpreadInThickness(string distribution, double deviationOverTolerance)
    {
        double slope = (Spall("--layer Ni:6.3um:700MPa --substrate Si:525um").Number("depth_um") - Spall("--layer Ni:5.7um:700MPa --substrate Si:525um").Number("depth_um")) / 2;
        JsonNode answer = Spall($"--layer Ni:6um+-5%:700MPa --substrate Si:525um --samples 300 --distribution {distribution}");
        Solve.Relative(slope * deviationOverTolerance, answer.Number("depth_std_um"), 0.12);
    }

    [Fact]
    public void TheProfileCrossesZeroAtTheSteadyDepth()
    {
        using Scratch scratch = new();
        double depth = Run.Ok($"spall {NickelOnSilicon} --format json --profile", scratch["k.csv"], "--plot", scratch["k.svg"]).Json.Number("depth_um");
        List<Dictionary<string, string>> rows = TestData.Rows(scratch.Read("k.csv"));

        Assert.All(
            rows.Where(row => row.Number("depth_um") is > 0 and < 500),
            row => Assert.Equal(row.Number("depth_um") < depth, row.Number("KII_MPa_sqrt_m") > 0));
        Assert.Equal(scratch.Read("k.csv"), Run.Ok($"spall {NickelOnSilicon} --profile").Output);
        Assert.Contains("(µm)", scratch.Read("k.svg"), StringComparison.Ordinal);
        Assert.Equal(["k.csv", "k.csv.run.json", "k.svg", "k.svg.run.json"], scratch.Names);
    }

    [Fact]
    public void EachPointOfAWindowIsASpall()
    {
        using Scratch scratch = new();
        const string Rest = "--layer Cr:1um:-400MPa --substrate Si:300um";
        List<Dictionary<string, string>> rows = Run.Ok($"window --layer Ni:6um:700MPa {Rest} --thickness 2um:20um:4 --stress -300MPa:1.2GPa:6 --plot", scratch["w.svg"]).Rows;

        Assert.Equal(24, rows.Count);
        Assert.Contains(rows, row => row["status"] == "no-depth");
        Assert.All(rows, row =>
        {
            JsonNode single = Spall($"--layer Ni:{row["thickness_um"]}um:{row["stress_MPa"]}MPa {Rest}");
            Solve.Relative((double?)single["depth_um"] ?? -1, row["depth_um"].Length == 0 ? -1 : row.Number("depth_um"), 1e-7);
            Solve.Relative(
                (double?)single["KI_over_KIc"] ?? -1, row["KI_over_KIc"].Length == 0 ? -1 : row.Number("KI_over_KIc"), 1e-7);
        });
        Assert.All(
            ["stressor thickness (µm)", "stress (MPa)", "steady depth", "0.9 MPa"],
            label => Assert.Contains(label, scratch.Read("w.svg"), StringComparison.Ordinal));
    }

    private static string Layers(JsonNode stack, double thickness = 1, double stress = 1)
    {
        JsonArray layers = stack["layers"]!.AsArray();
        return string.Join(' ', layers.Select((layer, i) => Invariant(
            $"--{(i == layers.Count - 1 ? "substrate" : "layer")} x:{layer.Number("thickness_um") * (i == 0 ? thickness : 1)}um:{layer.Number("stress_MPa") * (i == 0 ? stress : 1)}MPa:E={layer.Number("E_GPa")}GPa:nu={layer.Number("nu")}")));
    }
}
