using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Real wafers: crystals, supports, the pull and interfaces.</summary>
public sealed class CrystalSpallTests
{
    private const string SiliconConstants = "C11=165.77GPa:C12=63.93GPa:C44=79.62GPa";
    private const string Pulled = "--layer Ni:4um:700MPa --substrate Si(111):525um:along=11-2 --support flat --pull";

    [Theory]
    [InlineData("cpu")]
    [InlineData("opencl")]
    [InlineData("cuda")]
    public void MeetsTheReferenceDepthsIntensitiesAndPulls(string device)
    {
        Optional.Open(device).Dispose();
        Assert.All(TestData.Json("crystal_spall.json").AsArray(), expected =>
        {
            JsonNode answer = Spall($"{expected!["arguments"]} --device {device}");
            Assert.All(
                expected.AsObject().Where(field => field.Key != "arguments"),
                field => Solve.Relative((double)field.Value!, answer.Number(field.Key), 1e-5));
        });
    }

    [Theory]
    [InlineData("Si:525um:E=130GPa:nu=0.28", 19.0, 24.9, 28.5, 17.3, 5.6)]
    [InlineData("Si(100):525um:along=110", 16.1, 20.2, 22.5, 14.0, 6.5)]
    [InlineData("Si(100):525um:along=100", 18.4, 24.2, 27.7, 16.8, 7.1)]
    [InlineData("Si(111):525um:along=11-2", 22.3, 31.4, 38.8, 22.4, 8.9)]
    [InlineData("Si(111):525um:along=-1-12", 11.7, 13.5, 14.3, 9.2, 5.6)]
    public void EachAssumptionMovesTheDepthAsTheManualSays(
        string wafer, double free, double flat, double bonded, double thin, double pulled)
    {
        string thick = $"--layer Ni:6um:700MPa --substrate {wafer}", held = $"--layer Ni:4um:700MPa --substrate {wafer} --support flat";
        JsonNode unpulled = Spall(held);

        Solve.Near(free, Depth(thick), 0.05);
        Solve.Near(flat, Depth($"{thick} --support flat"), 0.05);
        Solve.Near(bonded, Depth($"{thick} --support bonded"), 0.05);
        Solve.Near(thin, unpulled.Number("depth_um"), 0.05);
        Solve.Near(pulled, Depth($"{held} --pull"), 0.05);
        Solve.Near(pulled, unpulled.Number("pulled_depth_um"), 0.05);
    }

    [Theory]
    [InlineData($"mine(111):525um:{SiliconConstants}:along=11-2", "Si(111):525um:along=11-2")]
    [InlineData($"mine:525um:{SiliconConstants}", "Si:525um:along=100")]
    [InlineData("Si(001):525um:along=110", "Si(100):525um:along=011")]
    [InlineData("Si(-1-1-1):525um:along=11-2", "Si(111):525um:along=-1-12")]
    [InlineData("Ge:525um:C11=165.77GPa:C12=63.93GPa:C44=79.62GPa:along=110", "Si:525um:along=110")]
    [InlineData("mine:525um:C11=390GPa:C12=145GPa:C13=106GPa:C33=398GPa:C44=105GPa", "GaN:525um:along=1-100")]
    [InlineData("ply:525um:E1=130GPa:E2=130GPa:G12=52GPa:nu12=0.25:nu23=0.25:angle=90", "x:525um:E=130GPa:nu=0.25")]
    public void TwoSpellingsOfOneWaferAgree(string one, string other) =>
        Solve.Relative(
            Depth($"--layer Ni:6um:700MPa --substrate {other}"), Depth($"--layer Ni:6um:700MPa --substrate {one}"), 1e-7);

    [Theory]
    [InlineData("Si(111):525um:along=100", "11-2")]
    [InlineData("Si:525um:along=110:E=150GPa", "along=")]
    [InlineData("Glass:525um:along=110", "not a crystal")]
    [InlineData("x:525um:C11=100GPa:C12=120GPa:C44=50GPa", "positive definite")]
    [InlineData("x:525um:C11=100GPa:C12=20GPa", "C44 is missing")]
    [InlineData($"x(111):525um:{SiliconConstants}", "along=11-2")]
    [InlineData("x:525um:E=9GPa:E1=9GPa", "keep one kind")]
    [InlineData("Si:inf --support flat", "inf")]
    [InlineData("Ge:175um --pull", "--toughness")]
    [InlineData("Si:525um:Gc=5J/m2", "film above")]
    public void AWaferThatCannotBeSolvedIsRefused(string wafer, string cause) =>
        Run.Tool($"spall --layer Ni:6um:700MPa --substrate {wafer}").Refused(cause);

    [Theory]
    [InlineData("Si(111)", "11-2", "-1-12")]
    [InlineData("Si", "100", "110")]
    public void ACrystalWithNoDirectionIsAlsoSolvedAlongItsMainOnes(string crystal, string first, string second)
    {
        string stack = $"--layer Ni:6um:700MPa --substrate {crystal}:525um";
        JsonArray directions = Spall(stack)["crystal_depths"]!.AsArray();

        Assert.Equal([first, second], directions.Select(each => (string?)each!["along"]));
        Assert.All(directions, each => Solve.Relative(Depth($"{stack}:along={each!["along"]}"), each.Number("depth_um"), 1e-8));
        Assert.Empty(Spall($"{stack}:E=150GPa")["crystal_depths"]!.AsArray());
    }

    [Fact]
    public void ACrackThatRunsByItselfNeedsNoPull()
    {
        JsonNode answer = Spall($"--layer Ni:6um:900MPa {Silicon} --pull");

        Assert.Equal((0, true), (answer.Number("pull_moment_N"), (bool)answer["spontaneous"]!));
        Solve.Relative(Depth(NickelOnSilicon), answer.Number("depth_um"), 1e-8);
        Solve.Relative(1e3 / answer.Number("foil_curvature_plane_strain_per_m"), answer.Number("foil_radius_mm"), 1e-12);
    }

    [Fact]
    public void APullBendsTheFoilAsABeam()
    {
        JsonNode answer = Spall("--layer a:4um:500MPa:E=100GPa:nu=0 --substrate a:500um:E=100GPa:nu=0:KIc=0.7MPa√m --pull");
        double stiffness = 100e9 * Math.Pow((4 + answer.Number("depth_um")) * 1e-6, 3) / 12;
        double curvature = answer.Number("foil_curvature_plane_strain_per_m") + (answer.Number("pull_moment_N") / stiffness);

        Assert.False((bool)answer["spontaneous"]!);
        Solve.Relative(1e3 / curvature, answer.Number("foil_radius_mm"), 1e-10);
    }

    [Fact]
    public void APulledWindowAndATargetDepthAreThePulledSpalls()
    {
        using Scratch scratch = new();
        JsonNode single = Spall(Pulled);
        Dictionary<string, string> row =
            Run.Ok($"window {Pulled} --thickness 4um:9um:3 --stress 700MPa:1GPa:3 --plot", scratch["w.svg"]).Rows[0];

        Assert.All(
            ["depth_um", "pull_moment_N", "foil_radius_mm"], key => Solve.Relative(single.Number(key), row.Number(key), 1e-7));
        Solve.Relative(12, Depth($"{Pulled} --target-depth 12um"), 1e-6);
    }

    // A thin film on a thick wafer releases all of its energy, σ²t/2E′, whatever the wafer is.
    [Theory]
    [InlineData("", null)]
    [InlineData(":Gc=0.1J/m2", true)]
    [InlineData(" --interface-toughness 0.2J/m2", false)]
    public void AnInterfaceSaysWhetherTheFilmWouldPeel(string toughness, bool? peels)
    {
        JsonNode answer = Spall($"--substrate Si:inf:along=110 --layer Ni:100nm:700MPa{toughness}");
        JsonNode crack = answer["interfaces"]!.AsArray().Single()!;

        Solve.Relative(700e6 * 700e6 * 1e-7 * (1 - (0.31 * 0.31)) / (2 * 200e9), crack.Number("G_J_per_m2"), 1e-7);
        Assert.Equal((peels, peels), ((bool?)crack["peels"], (bool?)answer["peels"]));
        Assert.Equal(peels is true, answer["warnings"] is not null);
    }

    [Fact]
    public void AnInterfacesPhaseTurnsWithTheReferenceLength()
    {
        const string Stack = $"--layer Ni:6um:700MPa --layer Epoxy:1um {Silicon}";
        JsonArray near = Spall(Stack)["interfaces"]!.AsArray();
        JsonArray far = Spall($"{Stack} --reference-length 60um")["interfaces"]!.AsArray();

        Assert.Equal(2, near.Count);
        Assert.All(near.Zip(far), pair => Solve.Near(
            double.RadiansToDegrees(pair.First.Number("epsilon") * Math.Log(10)),
            pair.Second.Number("phase_deg") - pair.First.Number("phase_deg"),
            1e-6));
    }
}
