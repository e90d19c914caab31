using System.Text.Json.Nodes;
using System.Xml.Linq;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Wafers with no mirror plane, whose spall has a K_III.</summary>
public sealed class AnyDirectionTests
{
    private const string Nickel = "--layer Ni:6um:700MPa";
    private const string Tearing = $"{Nickel} --substrate Si(111):525um:along=1-10";

    [Theory]
    [InlineData("cpu")]
    [InlineData("opencl")]
    [InlineData("cuda")]
    public void MeetsTheReferenceCommands(string device)
    {
        Optional.Open(device).Dispose();
        Assert.All(TestData.Json("any_direction.json").AsArray(), expected =>
        {
            JsonNode answer = Run.Ok($"{expected!["command"]} --device {device} --format json").Json;
            Assert.All(
                expected.AsObject().Where(field => field.Key != "command"),
                field => Solve.Relative((double)field.Value!, answer.Number(field.Key), 1e-5, expected["command"]));
        });
    }

    [Fact]
    public void AroundSilicon111TheSpallHasTheCrystalsSymmetry()
    {
        double[] depths = [22.26, 21.19, 18.59, 15.73, 13.47, 12.13, 11.69];
        double[] ratios = [0, 0.043, 0.075, 0.085, 0.072, 0.041, 0];
        using Scratch scratch = new();
        Run run = Run.Ok(
            $"spall {Nickel} --substrate Si(111):525um --directions 10deg --format csv --plot", scratch["around.svg"]);
        List<Dictionary<string, string>> rows = run.Rows;

        Assert.Equal(36, rows.Count);
        for (int i = 0; i < rows.Count; i++)
        {
            int within = Math.Min(i % 12, 12 - (i % 12));
            Solve.Near(depths[within], rows[i].Number("depth_um"), 0.005, i);
            Solve.Near(ratios[within], rows[i].Number("KIII_over_KI"), 0.0005, i);
            Solve.Near(-rows[i].Number("KIII_MPa_sqrt_m"), rows[(36 - i) % 36].Number("KIII_MPa_sqrt_m"), 1e-7, i);
        }

        Assert.Equal(("[11-2]", "[-1-12]"), (rows[0]["along"], rows[6]["along"]));
        Says("deepest at 0 deg (22.26 um", run.Error);
        Says("highest K_I at 60 deg", run.Error);
        Says("a rough surface is likeliest at 30 deg", run.Error);
        Says("Si(111)", XElement.Load(scratch["around.svg"]).Value);
    }

    // Seen from [111], a quarter turn anticlockwise takes [11-2] to [-110].
    [Fact]
    public void ATurnedWaferIsTheOneTypedInThatDirection()
    {
        Dictionary<string, string> turned =
            Run.Ok($"spall {Nickel} --substrate Si(111):525um:along=11-2 --directions 90 --format csv").Rows[1];
        JsonNode typed = Spall($"{Nickel} --substrate Si(111):525um:along=-110");

        Assert.All(["depth_um", "KIII_MPa_sqrt_m"], key => Solve.Relative(typed.Number(key), turned.Number(key), 1e-7));
    }

    [Fact]
    public void ALargeKIIIIsSaidToPointToARoughSurface()
    {
        const string Slight = $"{Nickel} --substrate Si(001):525um:along=210 --support flat";

        Says("|K_III| / K_I is 0.085, which is large and points to a rough", Run.Ok($"spall {Tearing}").Output);
        Assert.Equal((true, false), ((bool)Spall(Tearing)["rough_surface"]!, (bool)Spall(Slight)["rough_surface"]!));
        Assert.DoesNotContain("K_III", Run.Ok($"spall {NickelOnSilicon}:along=110").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void SpallSolveWindowAndRecipesGiveOneField()
    {
        JsonNode spall = Spall(Tearing);
        JsonNode solved = Run.Ok(
            Invariant($"solve {Tearing} --depth {spall.Number("depth_um")}um --tolerance 1e-7 --format json")).Json;
        Dictionary<string, string> recipe = WithFile($"spall {Nickel} {Silicon} --recipes", "substrate,along\nSi111,1-10").Rows[0];
        Dictionary<string, string> window =
            Run.Ok($"window {Tearing} --thickness 6um:7um:2 --stress 700MPa:800MPa:2").Rows[0];

        Solve.Near(0, solved.Number("KII_MPa_sqrt_m"), 1e-7);
        Assert.InRange(spall.Number("GIII_over_G"), 1e-3, 0.02);
        Solve.Relative(spall.Number("KIII_MPa_sqrt_m"), window.Number("KIII_MPa_sqrt_m"), 1e-6);
        Assert.All(["KI_MPa_sqrt_m", "KIII_MPa_sqrt_m", "GIII_over_G", "G_J_per_m2"], key =>
        {
            Solve.Relative(spall.Number(key), solved.Number(key), 1e-6, key);
            Solve.Relative(spall.Number(key), recipe.Number(key), 1e-6, key);
        });
    }

    [Fact]
    public void AnOffcutSpallsAsThePlaneThatItLeansTo()
    {
        double lean = double.RadiansToDegrees(Math.Atan(Math.Sqrt(2) / 9));
        JsonNode offcut = Spall(Invariant($"{Nickel} --substrate Si(001):525um:offcut={lean}deg:toward=110:along=1-10"));
        JsonNode plane = Spall($"{Nickel} --substrate Si(119):525um:along=1-10");

        Assert.NotEqual(0, plane.Number("KIII_MPa_sqrt_m"));
        Assert.All(["depth_um", "KIII_MPa_sqrt_m"], key => Solve.Relative(plane.Number(key), offcut.Number(key), 1e-6));
    }

    [Fact]
    public void InverseQuestionsAndSpreadsTakeAnyDirection()
    {
        JsonNode spread = Spall("--layer Ni:6um+-0.01%:700MPa --substrate Si(111):525um:along=1-10 --samples 100");

        Solve.Relative(12, Depth($"{Tearing} --target-depth 12um"), 1e-6);
        Solve.Relative(15.7257767, spread.Number("depth_mean_um"), 1e-4);
    }
}
