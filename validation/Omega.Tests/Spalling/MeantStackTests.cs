using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>The answer is for the stress, the stressor and the wafer that were meant.</summary>
public sealed class MeantStackTests
{
    private const string Cooled = $"{NickelOnSilicon} --temperature-change -100K";
    private const string OnCarrier = "--layer Ni:6um:700MPa --layer Si:525um --substrate Glass:1mm";

    [Fact]
    public void AWindowsAxisIsTheDepositedStress()
    {
        JsonNode single = Spall(Cooled), film = single["layers"]![0]!;
        Dictionary<string, string> row = Run.Ok($"window {Cooled} --thickness 6um:7um:2 --stress 700MPa:800MPa:2").Rows[0];

        Solve.Near(1.2824, row.Number("KI_over_KIc"), 5e-4);
        Solve.Relative(single.Number("KI_over_KIc"), row.Number("KI_over_KIc"), 1e-9);
        Assert.Equal((700, film.Number("stress_MPa")), (row.Number("stress_MPa"), row.Number("total_stress_MPa")));
        Solve.Relative(film.Number("stress_MPa"), film.Number("deposited_stress_MPa") + film.Number("thermal_stress_MPa"), 1e-12);
    }

    [Theory]
    [InlineData("Si:525um", "Epoxy:1nm", "")]
    [InlineData("Si:525um:along=110", "Epoxy:1nm", "")]
    [InlineData("Si:525um:along=110", "Al:10nm", "--support bonded")]
    [InlineData("Si:525um", "Al:10nm", "--critical stress")]
    public void ASlightBackLayerChangesNoThermalStress(string wafer, string back, string more)
    {
        string rest = $"--temperature-change -100K {more}", films = "--layer Au:1um --layer Ni:6um:200MPa";
        JsonNode bare = Spall($"{films} --substrate {wafer} {rest}");
        JsonNode backed = Spall($"{films} --layer {wafer} --substrate {back} --wafer 3 {rest}");

        Solve.Relative(bare.Number("depth_um"), backed.Number("depth_um"), 1e-3);
        Solve.Relative(bare.Number("KI_MPa_sqrt_m"), backed.Number("KI_MPa_sqrt_m"), 1e-3);
        Solve.Relative(bare["layers"]![1]!.Number("stress_MPa"), backed["layers"]![1]!.Number("stress_MPa"), 1e-3);
    }

    [Fact]
    public void AWaferAndItsCarrierExpandTogether()
    {
        Wafer wafer = new(new("Ni", 6e-6), new("Si", 525e-6), new("Glass", 1e-3)) { CrackedLayer = 1, TemperatureChange = -100 };

        Solve.Relative(-wafer.ThermalStress(1) * 525e-6, wafer.ThermalStress(2) * 1e-3, 1e-12);
    }

    [Fact]
    public void ASlightBaseIsWarnedOfWhereItsExpansionCounts()
    {
        Wafer oxidised = new(new("Ni", 6e-6), new("Si", 525e-6), new("Glass", 1e-6)) { TemperatureChange = -100 };
        Wafer bonded = oxidised with { Support = SupportCondition.Bonded };

        Assert.Empty(oxidised.Warnings);
        Says("layer 3 (Glass)", Assert.Single(bonded.Warnings));
        Assert.Empty((bonded with { CrackedLayer = 1 }).Warnings);
    }

    [Fact]
    public void AFilmThatTheNeededPullWouldPeelIsSaidToPeel()
    {
        JsonNode answer = Spall($"--layer Ni:4um:700MPa {Silicon} --interface-toughness 5J/m2");
        Assert.True((bool?)answer["peels"]);
        Says("would peel under the pull", answer["interfaces"]![0]!["verdict"]);
    }

    [Theory]
    [InlineData("spall", "")]
    [InlineData("window", "--thickness 4um:5um:2 --stress 300MPa:700MPa:2")]
    public void ADepthOfAFewAtomsGetsAWarning(string command, string more) =>
        Says("follows the interface", Run.Ok($"{command} --layer Ni:4um:300MPa {Silicon} --pull {more}").Error);

    [Fact]
    public void AnOwnCrystalsPlaneMayBeInAngleBrackets()
    {
        static double On(string name) => Depth($"--layer Ni:6um:700MPa --substrate {name}:500um:C11=297GPa:C12=95GPa:C44=156GPa:along=11-2");
        Assert.Equal(On("MgO(111)"), On("MgO<111>"));
    }

    [Theory]
    [InlineData("solve --depth 0um", "Gc=1J/m2", "'solve' does not use Gc")]
    [InlineData("solve --depth 9um", "KIc=50MPa√m", "'solve' does not use KIc")]
    [InlineData("window --points 2", "Gc=1J/m2", "'window' does not use Gc")]
    public void AToughnessThatACommandDoesNotUseIsNamed(string command, string toughness, string warning) =>
        Says(warning, Run.Ok($"{command} --layer Ni:6um:700MPa:{toughness} {Silicon}").Error);

    [Fact]
    public void ACriticalStressIsGivenInTotalAndAsDeposited()
    {
        JsonNode answer = Spall($"{Cooled} --critical stress");
        double deposited = answer.Number("critical_deposited_stress_MPa");

        Solve.Near(477, deposited, 0.5);
        Solve.Relative(deposited + (200e3 / 0.69 * (13.4e-6 - 2.6e-6) * 100), answer.Number("critical_stress_MPa"), 1e-6);
        Solve.Relative(
            1, Spall(Invariant($"--layer Ni:6um:{deposited}MPa {Silicon} --temperature-change -100K")).Number("KI_over_KIc"), 1e-6);
    }

    [Theory]
    [InlineData("spall --layer Au:50nm", "--curvature 0.5/m")]
    [InlineData("spall --layer Au:50nm", "--critical stress")]
    [InlineData("spall --layer Au:50nm:100MPa", "--critical stress")]
    [InlineData("window --layer Au:50nm", "--stress 100MPa:1GPa --points 2")]
    public void AThinCapIsNotTakenForTheStressor(string cap, string question)
    {
        Run.Tool($"{cap} --layer Ni:6um {Silicon} {question}").Refused("far thicker", "--stressor 2");
        Assert.Empty(Run.Ok($"{cap} --layer Ni:6um {Silicon}:along=110 {question} --stressor 2").Error);
    }

    [Theory]
    [InlineData("--layer Ni:6um --layer Ti:50nm", "--curvature 0.5/m", 0)]
    [InlineData("--layer Polyimide:80um --layer Ni:6um:700MPa", "--critical stress", 1)]
    public void APlausibleStressorNeedsNoNaming(string films, string question, int layer) => Assert.Equal(
        Spall($"{films} {Silicon} {question} --stressor {layer + 1}").ToJsonString(),
        Spall($"{films} {Silicon} {question}").ToJsonString());

    [Theory]
    [InlineData("spall", "--critical thickness")]
    [InlineData("spall", "--target-depth 20um")]
    [InlineData("spall", "--implied-toughness")]
    [InlineData("window", "")]
    public void WithNoStressThatIsTheCauseGiven(string command, string question)
    {
        Run run = Run.Tool($"{command} --layer Ni:6um {Silicon} {question}");
        Assert.Matches("no layer has a (misfit )?stress", run.Output + run.Error);
    }

    [Fact]
    public void EveryQuestionIsAskedOfTheNamedWafer()
    {
        using Scratch scratch = new();
        const string Named = $"{OnCarrier} --wafer 2";
        JsonNode answer = Run.Ok($"spall {Named} --format json --plot", scratch["k.svg"]).Json;
        double depth = answer.Number("depth_um");

        Solve.Near(23.526, depth, 5e-4);
        Assert.Equal(0.9, answer.Number("KIc_MPa_sqrt_m"));
        Says("23.53 µm", scratch.Read("k.svg"));
        Solve.Relative(30, Depth($"{Named} --target-depth 30um"), 1e-6);
        Solve.Relative(700 / answer.Number("KI_over_KIc"), Spall($"{Named} --critical stress").Number("critical_stress_MPa"), 1e-6);
        Solve.Relative(
            depth, Run.Ok($"window {Named} --thickness 6um:7um:2 --stress 700MPa:1GPa:2").Rows[0].Number("depth_um"), 1e-8);
        Solve.Relative(
            depth,
            Spall(Named.Replace("700MPa", "700MPa+-5%", StringComparison.Ordinal) + " --samples 20").Number("depth_mean_um"),
            1e-8);
        Solve.Relative(
            Spall(Invariant($"--layer Ni:6um:700MPa --substrate Si:{depth}um")).Number("wafer_curvature_per_m"),
            answer.Number("foil_curvature_per_m"),
            1e-9);
    }

    [Theory]
    [InlineData(OnCarrier)]
    [InlineData("--layer Ni:6um:700MPa --layer Si:525um --substrate SiO2:1um")]
    [InlineData("--layer Ni:2um:700MPa --layer GaAs:20um --substrate Ge:175um")]
    public void WithNoWaferNamedEachLayerGetsItsOwnVerdict(string stack)
    {
        Run run = Run.Ok($"spall {stack} --format json");
        JsonNode named = Spall($"{stack} --wafer 2");
        JsonNode listed = run.Json["steady_depths"]!.AsArray().First(crack => crack.Number("layer") == 2)!;

        Solve.Relative(named.Number("depth_um"), listed.Number("depth_in_layer_um"), 1e-8);
        Assert.Equal((string?)named["verdict"], (string?)listed["verdict"]);
        Assert.All([run.Error, (string?)run.Json["warnings"], Run.Ok($"spall {stack}").Output], told => Says("--wafer 2", told));
        Assert.Null(named["warnings"]);
    }

    [Theory]
    [InlineData("--radius 2m")]
    [InlineData("--bow 156.25um --diameter 50mm")]
    [InlineData("--bow 146.25um --bow-before -10um --diameter 5cm")]
    public void AShapeIsTakenAsInstrumentsReportIt(string shape)
    {
        Run run = Run.Ok($"spall --layer Ni:6um {Silicon} {shape} --format json");
        Solve.Relative(
            Spall($"--layer Ni:6um {Silicon} --curvature 0.5/m").Number("KI_MPa_sqrt_m"), run.Json.Number("KI_MPa_sqrt_m"), 1e-9);
        Assert.DoesNotContain("bow", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(65, false)]
    [InlineData(68, true)]
    public void ABowPastHalfTheThicknessIsWarnedOf(double millimetres, bool warns)
    {
        JsonNode answer = Spall(Invariant($"{NickelOnSilicon} --diameter {millimetres}mm"));
        Solve.Relative(0.476988 * millimetres * millimetres / 8, answer.Number("wafer_bow_um"), 1e-6);
        Assert.Equal(warns, answer["warnings"] is not null);
    }

    [Theory]
    [InlineData("--bow 100um", "needs --diameter")]
    [InlineData("--bow-before 10um --diameter 100mm", "needs --bow")]
    [InlineData("--radius 2m --curvature 0.5/m", "together")]
    [InlineData("--radius 0m", "zero")]
    [InlineData("--diameter -4inch", "positive")]
    [InlineData("--wafer 3", "1 to 2")]
    [InlineData("--support flta", "did you mean 'flat'?")]
    [InlineData("--pull --critical stress", "--pull")]
    public void AnOptionThatCannotBeMeantIsRefused(string options, string cause) =>
        Run.Tool($"spall --layer Ni:6um {Silicon} {options}").Refused(cause);

    [Fact]
    public void NewColumnsFollowThoseOfTheFirstRelease()
    {
        const string First = "critical_stress_MPa,other_solutions,layer_1,layer_2,depth_um,reason,note,KI_MPa_sqrt_m,G_J_per_m2,"
            + "KIc_MPa_sqrt_m,KI_over_KIc,spontaneous,verdict,wafer_curvature_per_m,wafer_curvature_plane_strain_per_m,"
            + "foil_curvature_per_m,foil_curvature_plane_strain_per_m,";
        Assert.StartsWith(First, Run.Ok($"spall {Cooled} --critical stress --format csv").Output, StringComparison.Ordinal);
    }
}
