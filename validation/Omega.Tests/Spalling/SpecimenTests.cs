using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Specimens as a lab measures them.</summary>
public sealed class SpecimenTests
{
    private const string Carbon =
        "--substrate ply:3mm:E1=139.4GPa:E2=10.16GPa:G12=4.6GPa:nu12=0.3:nu23=0.436 --depth 1.5mm";
    private const string Unequal = "--layer Al:1mm --substrate Glass:3mm --depth 0mm";
    private const string Bimetal = "--layer Ni:0.2mm:300MPa --layer Al:1mm --substrate Al:2mm --depth 0mm";

    private const string Sandwich = "--layer face:2mm:E=70GPa:nu=0.3 --layer core:20mm:E=100MPa:nu=0.32 "
        + "--substrate face:2mm:E=70GPa:nu=0.3 --depth-from-top 2mm --support bonded --F1 2N/mm --crack-length 50mm";

    [Fact]
    public void ADoubleCantileverIsLoadedByItsOpening()
    {
        JsonNode opened = Solved($"{Carbon} --opening 1.5mm --crack-length 30mm --width 25mm");
        double force = opened.Number("force_N");
        JsonNode forced = Solved(Invariant($"{Carbon} --F1 {force}N --F2 {-force}N --crack-length 30mm --width 25mm"));

        Solve.Relative(170.3, opened.Number("G_J_per_m2"), 5e-3);
        Solve.Relative(1.5e-3, force * opened.Number("compliance_m_per_N"), 1e-12);
        Solve.Relative(opened.Number("G_J_per_m2"), forced.Number("G_J_per_m2"), 1e-12);
        Solve.Relative(1500, forced.Number("opening_um"), 1e-12);
    }

    [Fact]
    public void ABladeBetweenTwoWafersGivesTheirBondEnergy()
    {
        const string Wafer = "x:725um:E=130GPa:nu=0.28";
        JsonNode answer = Solved($"--layer {Wafer} --substrate {Wafer} --depth 0um --opening 100um --crack-length 15mm");
        Solve.Relative(1.7516, answer.Number("G_J_per_m2"), 1e-3);
    }

    [Fact]
    public void OneForceOnASupportedStackIsOrdinary()
    {
        Run run = Run.Ok($"solve {Sandwich} --format json");

        Solve.Relative(142.125, run.Json.Number("G_J_per_m2"), 1e-5);
        Assert.Empty(run.Error);
        Says("F2 has no effect", Run.Ok($"solve {Sandwich} --F2 1N/mm").Error);
    }

    // Irwin and Kies: G = (F²/2) dC/da.
    [Fact]
    public void TheComplianceOfUnequalArmsRisesAsGSays()
    {
        static JsonNode At(double millimetres) =>
            Solved(Invariant($"{Unequal} --F1 1N/m --F2 -1N/m --crack-length {millimetres}mm"));

        double slope = (At(20.01).Number("compliance_m2_per_N") - At(19.99).Number("compliance_m2_per_N")) / 2e-5;
        Solve.Relative(At(20).Number("G_J_per_m2"), slope / 2, 1e-6);
    }

    [Fact]
    public void AStressedArmCurlsOpenByItself()
    {
        Wafer arm = new(new WaferLayer("Ni", 0.2e-3, 300e6), new WaferLayer("Al", 1e-3));
        JsonNode free = Solved($"{Bimetal} --support flat --F1 0N/m --crack-length 500mm");
        double curl = free.Number("opening_um");
        JsonNode touching = Solved(Invariant($"{Bimetal} --support flat --opening {curl}um --crack-length 500mm"));

        Solve.Relative(arm.PlaneStrainCurvature * 0.5 * 0.5 / 2, curl * 1e-6, 0.01);
        Solve.Relative(free.Number("G_J_per_m2"), touching.Number("G_J_per_m2"), 1e-9);
        Says(
            "lie loose",
            Run.Ok(Invariant($"solve {Bimetal} --support flat --opening {curl / 2}um --crack-length 500mm")).Error);
    }

    [Theory]
    [InlineData("--P 100N --M 0.5N.m --V 20N", "--P 4N/mm --M 20N --V 0.8N/mm")]
    [InlineData("--P1 100N --M3 500N.mm --P3 50N", "--P1 4N/mm --M3 20N --P3 2N/mm")]
    public void WithAWidthLoadsAreThoseOnTheWholeSpecimen(string whole, string perWidth) => Solve.Relative(
        Solved($"{Unequal} {perWidth}").Number("G_J_per_m2"),
        Solved($"{Unequal} {whole} --width 25mm").Number("G_J_per_m2"),
        1e-12);

    [Theory]
    [InlineData("--M {0}N")]
    [InlineData("--M -{0}N")]
    [InlineData("--opening {0}mm --crack-length 20mm")]
    public void AtTheLoadFactorGMeetsTheToughness(string load)
    {
        JsonNode Under(double factor) =>
            Solved($"{Bimetal} --interface-toughness 400J/m2 "
                + load.Replace("{0}", Invariant($"{factor}"), StringComparison.Ordinal));

        Solve.Relative(400, Under(Under(1).Number("load_factor")).Number("G_J_per_m2"), 1e-9);
    }

    [Fact]
    public void TheInterfacesOwnToughnessIsTakenAndMisfitAloneMayReachIt()
    {
        const string Stack = $"{Silicon} --depth 0um --M 1mN --layer Ni:6um:700MPa";
        Assert.Equal(0, Solved($"{Stack}:Gc=1J/m2").Number("load_factor"));
        Assert.Equal(50, Solved($"{Stack}:Gc=50J/m2 --interface-toughness 9J/m2").Number("Gc_J_per_m2"));
    }

    [Fact]
    public void TheStressesOfABentBeamAreBeamTheorys()
    {
        JsonArray parts =
            Solved("--substrate Al:6mm --depth 3mm --F1 4N/mm --F2 4N/mm --crack-length 50mm")["stresses"]!.AsArray();

        Solve.Relative(-6 * 400 / 36.0, parts[0]!["before"].Number("top_MPa"), 1e-12);
        Solve.Relative(-6 * 200 / 9.0, parts[0]!["behind"].Number("top_MPa"), 1e-12);
        Solve.Relative(6 * 200 / 9.0, parts[1]!["behind"].Number("bottom_MPa"), 1e-12);
    }

    [Theory]
    [InlineData($"{Unequal} --M 1000N", "strain in layer 1 (Al) behind the crack is 7.5%")]
    [InlineData($"{NickelOnSilicon} --depth 50nm", "under 0.1 um")]
    [InlineData("--layer Ni:30um:400MPa --substrate Si:200um:along=110 --depth 28um", "--uncracked plate")]
    public void SolveIsJudgedAsASpallIs(string problem, string warning)
    {
        Run run = Run.Ok($"solve {problem} --format json");
        Assert.All([run.Error, (string?)run.Json["warnings"]], told => Says(warning, told));
    }

    [Theory]
    [InlineData("--opening 1mm", "--opening needs --crack-length")]
    [InlineData("--opening 1mm --crack-length 30mm --F1 1N/mm", "--F1 cannot be used with --opening")]
    [InlineData("--opening -1mm --crack-length 30mm", "--opening '-1mm' must be positive")]
    [InlineData("--width 25mm", "--width needs a force")]
    [InlineData("--width 25mm --M 3N", "N.m")]
    [InlineData("--width 25mm --P 3N/mm", "50N")]
    public void LoadsThatDoNotGoTogetherAreRefused(string loads, string cause) =>
        Run.Tool($"solve {Unequal} {loads}").Refused(cause);

    private static JsonNode Solved(string words) => Run.Ok($"solve {words} --tolerance 1e-5 --format json").Json;
}
