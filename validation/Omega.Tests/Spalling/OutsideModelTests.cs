using System.Text.Json.Nodes;
using System.Xml.Linq;
using Omega.Cli.Figures;
using Omega.Cli.Spalling;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>An answer that the model cannot vouch for says so, in every command.</summary>
public sealed class OutsideModelTests
{
    private const string WeakAndPulled = "--layer Ni:6um:300MPa --substrate Si100:725um:along=110 --support flat --pull";
    private const string NearThreshold = $"--layer Ni:6um:760MPa {Silicon}";
    private const string Header = "material,thickness_um,stress_MPa,substrate,substrate_um\n";

    [Fact]
    public void ACrackAFewNanometresDeepGetsNoVerdict()
    {
        JsonNode answer = Spall(WeakAndPulled);

        Solve.Near(0.0121, answer.Number("depth_um"), 1e-4);
        Says("12.1 nm is under 0.1 um", answer["warnings"]);
        Says("no verdict under the pull", answer["verdict"]);
    }

    [Theory]
    [InlineData("Ni", 6, 300, "--pull", "under 0.1 um")]
    [InlineData("Epoxy", 100, 120, "", "strain in layer 1 (Epoxy)")]
    [InlineData("Ni", 6, 760, "", "in the real crystal")]
    public void SpallsWindowsAndRecipesWarnAlike(string film, int microns, int megapascals, string more, string warning)
    {
        string stack = Invariant($"--layer {film}:{microns}um:{megapascals}MPa {Silicon} {more}");
        Run window = Run.Ok(Invariant($"window {stack} --thickness {microns}um:200um:2 --stress {megapascals}MPa:1GPa:2"));
        Run recipes = WithFile($"spall {more} --recipes", Invariant($"{Header}{film},{microns},{megapascals},Si,525\n"));
        Run spall = Run.Ok($"spall {stack} --format json");

        string?[] told =
        [
            (string?)spall.Json["warnings"], spall.Error, window.Rows[0]["warnings"], window.Error,
            recipes.Rows[0]["warnings"],
        ];
        Assert.All(told, text => Says(warning, text));
    }

    [Theory]
    [InlineData("spall --wafer 2")]
    [InlineData("solve --depth-from-top 29.95um")]
    public void ACrackJustAboveAnInterfaceIsToldSo(string command) => Says(
        "nm above layer 3 (Sapphire(0001)), so in effect it follows that interface",
        Run.Ok($"{command} --layer Ni:25um:500MPa --layer GaN:5um:-600MPa --substrate Sapphire:430um").Error);

    [Theory]
    [InlineData("4,Si,14\n5,Si,17", "in Ni / Si(100); flat")]
    [InlineData("4,Si,14\n5,Ge,17", "and in Ni / Ge(100); flat")]
    [InlineData("4,Si,14\n4,Si,15", "Si(100), 525\u00A0µm; flat")]
    public void AParityFigureStatesItsStacks(string rows, string title)
    {
        using Scratch scratch = new();
        string sheet = scratch.Write("sheet.csv", $"thickness_um,substrate,measured_depth_um\n{rows}\n");
        Run.Ok($"spall {NickelOnSilicon} --support flat --recipes", sheet, "--plot", scratch["parity.svg"]);

        IEnumerable<string> lines = XDocument.Load(scratch["parity.svg"]).Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value);
        Says(title, string.Join(' ', lines));
    }

    [Fact]
    public void AThickFilmIsToldThatAPlateDiffers()
    {
        const string Stack = "--layer Ni:30um:400MPa --substrate Si:200um:along=110";
        Run window = Run.Ok($"window {Stack} --thickness 30um:40um:2 --stress 400MPa:1GPa:2");
        Assert.All(
            [(string?)Spall(Stack)["warnings"], window.Rows[0]["warnings"]], told => Says("K would differ by 11%", told));
    }

    [Fact]
    public void AnOrdinarySpallHasNoWarning() => Assert.Empty(Run.Ok($"spall {NickelOnSilicon}").Error);

    [Theory]
    [InlineData("", false)]
    [InlineData("--pull", null)]
    public void AThinCapIsNotSaidToPeelUnderTheWholeFoilsMoment(string pull, bool? peels)
    {
        JsonNode answer = Spall($"--layer Au:100nm {NickelOnSilicon} --interface-toughness 100J/m2 {pull}");
        JsonNode gold = answer["interfaces"]![0]!;

        Assert.Equal((peels, peels), ((bool?)answer["peels"], (bool?)gold["peels"]));
        Assert.Null(gold["pulled_G_J_per_m2"]);
        Says("no verdict under the pull", gold["verdict"]);
        Assert.DoesNotContain("would peel", answer.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void TheStandInKeepsItsNumbersAndTheVerdictNamesTheCrystals()
    {
        JsonNode answer = Spall(NearThreshold);

        Assert.False((bool)answer["spontaneous"]!);
        Says(
            "along 100 it runs by itself (K_I / K_Ic 1.039), and along 110 it runs by itself (K_I / K_Ic 1.06)",
            answer["verdict"]);
        Says("in the real crystal", Spall($"{NearThreshold} --critical thickness")["verdict"]);
    }

    [Fact]
    public void MonteCarloGivesTheRealCrystalsChance()
    {
        const string Film = "--layer Ni:6um:700MPa+-10% --samples 200";
        JsonNode answer = Spall($"{Film} {Silicon}");

        Says("0% of the samples spall by themselves; in the real crystal", answer["warnings"]);
        Assert.Equal(
            Spall($"{Film} {Silicon}:along=110").Number("chance_spontaneous"),
            answer["crystal_chances"]![1].Number("chance_spontaneous"));
    }

    [Fact]
    public void ASampledToughnessThatIsNotPositiveIsRefused() =>
        Run.Tool($"spall {NickelOnSilicon} --toughness 0.9MPa√m+-80% --distribution normal")
            .Refused("too wide", "toughness");

    [Fact]
    public void AProgramGetsTheSameJudgement()
    {
        using SpallSolver solver = new();
        SpallAssessment found =
            solver.Assess(new(new WaferLayer("Ni", 6e-6, 760e6), new("Si", 525e-6) { Name = "handle" }));
        ModelWarning warning = Assert.Single(found.Warnings);

        Assert.Equal(ModelWarningKind.CrystalDiffers, warning.Kind);
        Says("layer 2 (handle)", warning.Message);
        Assert.Equal((string?)Spall(NearThreshold)["verdict"], found.Verdict);
    }

    [Fact]
    public void TheFoilsStressesBalanceAndGiveItsStrain()
    {
        JsonNode answer = Spall(NickelOnSilicon);
        JsonArray parts = answer["stresses"]!.AsArray();
        double Mean(int part) =>
            (parts[part]!["behind"].Number("top_MPa") + parts[part]!["behind"].Number("bottom_MPa")) / 2;

        Assert.Equal([true, true, false], parts.Select(part => (bool)part!["above_crack"]!));
        Solve.Relative(-6 * Mean(0), answer.Number("depth_um") * Mean(1), 1e-9);
        Solve.Near(0, Mean(2), 1e-9);
        Solve.Relative(
            parts[1]!["behind"].Number("bottom_MPa") * (1 - (0.2783 * 0.2783)) / 130.18e3,
            answer.Number("foil_bottom_strain"),
            1e-3);
    }

    [Fact]
    public void AWindowShowsWhereTheCarrierSpallsAndRefinesItsEdges()
    {
        Wafer wafer = new(new("Ni", 25e-6, 500e6), new("GaN", 5e-6, -600e6), new("Sapphire", 430e-6)) { CrackedLayer = 1 };
        using SpallSolver solver = new();
        WindowMap map = new WindowMapper(new(wafer, Stressor: 0, [20e-6, 40e-6], [300e6, 500e6]), solver).Map();
        WindowPoint[] top = [.. map.Thicknesses.Select((_, i) => map.Points[i, map.Stresses.Length - 1])];
        int edge = Array.FindIndex(top, point => double.IsNaN(point.Depth));
        Crack? SpallAt(int i) =>
            solver.Solve(wafer.WithLayer(0, wafer.Layers[0] with { Thickness = map.Thicknesses[i] })).Spall;

        Assert.All(top, point => Assert.True(point.Drive >= 1 || point.OtherDrive >= 1));
        Assert.True(SpallAt(edge - 1) is not null && SpallAt(edge) is null);

        string words = XElement.Parse(WindowFigure.Draw(FigureTitle.Of(wafer, varied: 0), map)).Value;
        Assert.All(
            ["another crack runs by itself", "no steady depth", "430\u00A0µm", "−600\u00A0MPa"], text => Says(text, words));
    }

    [Fact]
    public void AProfileTakesInAVeryShallowSpall()
    {
        const string Stack = $"--layer rubber:600um:0.1MPa:E=1MPa:nu=0.49 {Silicon}";
        Dictionary<string, string> first = Run.Ok($"spall {Stack} --profile").Rows.First(row => row["layer"] == "2");
        Assert.InRange(first.Number("depth_um"), 0, Depth(Stack) / 2);
    }
}
