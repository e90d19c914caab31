using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Whatever the stack, the tool answers or refuses in one line.</summary>
public sealed class RefusalTests
{
    private const string TooThin = "--layer Ni:1m:700MPa --layer Ti:0.01nm --substrate Si:100m";

    private static readonly string[] Materials = ["Ni", "Si", "Si111", "Epoxy", "GaN", "Sapphire", "Au", "Diamond"];
    private static readonly string[] Supports = ["free", "free", "flat", "bonded"];

    private static readonly string[] Questions =
    [
        "", "", "", "--pull", "--wafer 1", "--wafer 2", "--curvature 0.5/m", "--implied-toughness", "--profile",
        "--toughness 1MPa√m+-50% --samples 3", "--interface-toughness 5J/m2",
    ];

    private static readonly string[] Loads =
    [
        "--M 1N", "--Q 1N/mm", "--P3 1N/mm --M3 1N", "--V 1N/mm", "--M 1N --plane-stress",
        "--opening 1mm --crack-length 30mm", "--F1 1N/mm --crack-length 30mm",
    ];

    public static TheoryData<int> Seeds => [1, 2];

    [Fact]
    public void ADirectionThatNobodyAskedForFailsSoftly()
    {
        JsonNode answer = Spall($"--layer gel:100um:10kPa:E=150kPa:nu=0.45 {Silicon}");

        Assert.Equal("100", (string?)answer["crystal_depths"]!.AsArray().Single()!["along"]);
        Says("along=110 is left out: the layers' E differ", answer["warnings"]);
    }

    [Fact]
    public void ALayerTooThinForItsInterfacesIsNamed() => Run.Tool($"spall {TooThin}").Refused("layer 2 (Ti)", "thinner");

    [Fact]
    public void ARefusedRowCostsOnlyItself()
    {
        Run run = WithFile(
            "spall --recipes",
            "material,thickness_um,stress_MPa,material_2,thickness_2_um,substrate,substrate_um\n"
            + "Ni,1e6,700,Ti,1e-5,Si,1e8\nNi,6,700,Ti,0.05,Si,525\n");

        Assert.Equal(3, run.Code);
        Assert.Matches("^invalid: .*layer 2 \\(Ti\\)", run.Rows[0]["status"]);
        Assert.Equal("ok", run.Rows[1]["status"]);
    }

    [Fact]
    public void AFaultInTheProgramIsNotPassedOffAsARefusal()
    {
        Assert.Equal("why", Refusal.Of(new ArgumentException("why")));
        Assert.Null(Refusal.Of(new ArgumentOutOfRangeException("index")));
    }

    [Fact]
    public void EqualWafersCompareEqual()
    {
        Material nickel = Material.Find("Ni")!, silicon = Material.Find("Si")!;
        Wafer Build(double stress) => new(new WaferLayer(nickel, 6e-6, stress), new WaferLayer(silicon, 525e-6));

        Assert.Equal(Build(7e8), Build(7e8));
        Assert.Equal(Build(7e8).GetHashCode(), Build(7e8).GetHashCode());
        Assert.NotEqual(Build(7e8), Build(8e8));
        Assert.NotEqual(Build(7e8), Build(7e8) with { IsPulled = true });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void RandomStacksAreAnsweredOrRefused(int seed)
    {
        Random random = new(seed);
        List<int> codes = [];
        for (int i = 0; i < 40; i++)
        {
            Drawn[] layers = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => Drawn.From(random))];
            string bottom = random.Next(6) == 0 ? $"{layers[^1].Material}:inf" : layers[^1].Text;
            string stack = $"{string.Concat(layers[..^1].Select(layer => $"--layer {layer.Text} "))}--substrate {bottom}"
                + $" --support {Pick(random, Supports)}{(random.Next(4) == 0 ? " --temperature-change -200K" : null)}";
            double depth = layers[..random.Next(layers.Length)].Sum(layer => layer.Thickness)
                + (random.Next(2) * Magnitude(random, -13, 0));
            string[] commands =
                [Invariant($"solve {stack} --depth-from-top {depth}m"), $"spall {stack} {Pick(random, Questions)}"];
            codes.AddRange(commands.Select(CodeOf));
        }

        Assert.InRange(codes.Count(code => code == 2), 10, 70);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void RandomPliesAndPlanesAreAnsweredOrRefused(int seed)
    {
        Random random = new(seed);
        List<int> codes = [];
        for (int i = 0; i < 12; i++)
        {
            string film = random.Next(2) == 0 ? Drawn.From(random).Text : Plies(random, most: 3) + ":stress=300MPa";
            string held = $"--support {Pick(random, Supports)}{(random.Next(3) == 0 ? " --temperature-change -200K" : null)}";
            string[] commands =
            [
                $"spall --layer {film} --substrate {Cut(random)} {held} {Pick(random, [.. Questions, "--directions 120"])}",
                $"solve --layer {Plies(random, most: 1100)} --substrate {Cut(random)} {held} {Pick(random, Loads)}"
                    + Invariant($" --below-ply {random.Next(1, 4)}"),
            ];
            codes.AddRange(commands.Select(CodeOf));
        }

        Assert.InRange(codes.Count(code => code == 2), 3, 18);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryRandomRecipeGetsItsRow(int seed)
    {
        const string Header = "material,thickness_m,stress_Pa,E_Pa,material_2,thickness_2_m,substrate,substrate_um,support";
        Random random = new(seed);
        string Row(Drawn top, Drawn middle, Drawn bottom) =>
            Invariant($"{top.Material},{top.Thickness},{top.Stress},{top.Modulus},{middle.Material},{middle.Thickness},")
            + Invariant($"{bottom.Material},{bottom.Thickness * 1e6},{Pick(random, Supports)}");
        IEnumerable<string> rows =
            Enumerable.Range(0, 40).Select(_ => Row(Drawn.From(random), Drawn.From(random), Drawn.From(random)));
        Run run = WithFile("spall --recipes", string.Join('\n', rows.Prepend(Header)));

        Assert.Equal((3, 40), (run.Code, run.Rows.Count));
        Assert.InRange(run.Rows.Count(row => row["status"].StartsWith("invalid: ", StringComparison.Ordinal)), 3, 35);
    }

    private static int CodeOf(string command)
    {
        Run? run = null;
        Exception? failure = Record.Exception(() => run = Run.Tool(command));
        Assert.True(run is { Code: 0 or 2 or 3 }, $"{command}: {failure?.ToString() ?? run?.Error}");
        Assert.True(run!.Code != 2 || (run.Output.Length == 0 && run.Error.Length > 0), command);
        return run.Code;
    }

    // Now and then a ply is not positive definite.
    private static string Plies(Random random, int most)
    {
        double Angle() => random.Next(3) == 0 ? 45 * random.Next(-2, 3) : Math.Round((360 * random.NextDouble()) - 180, 1);
        int repeats = (int)Magnitude(random, 0, Math.Log10(most));
        double nu = random.Next(10) == 0 ? 5 : 0.3;
        return Invariant($"ply:{Magnitude(random, -7, -3)}m:E1={Magnitude(random, 1, 3)}GPa:E2=10GPa:nu12={nu}")
            + Invariant($":G12={Magnitude(random, -1, 1)}GPa:expansion=5ppm/K:layup=[{Angle()}/{Angle()}]{repeats}");
    }

    // Any plane. The direction lies in it, as a rule, since it is a cross product with its normal.
    private static string Cut(Random random)
    {
        int[] n = [random.Next(-3, 4), random.Next(-3, 4), random.Next(4)];
        int[] along = random.Next(8) == 0 ? [1, 0, 0] : random.Next(2) == 0 ? [n[1], -n[0], 0] : [0, n[2], -n[1]];
        string size = random.Next(6) == 0 ? "inf" : Invariant($"{Magnitude(random, -5, -2)}m");
        string offcut = random.Next(4) == 0 ? Invariant($":offcut={random.Next(50)}deg:toward=111") : string.Empty;
        return $"{Pick(random, ["Si", "GaAs", "Ge"])}({string.Concat(n)}):{size}:along={string.Concat(along)}{offcut}";
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static double Magnitude(Random random, double least, double most) =>
        Math.Pow(10, double.Lerp(least, most, random.NextDouble()));

    private sealed record Drawn(string Material, double Thickness, double Stress, double? Modulus)
    {
        public string Text => Invariant($"{Material}:{Thickness}m:{Stress}Pa{(Modulus is null ? null : ":E=")}{Modulus}")
            + (Modulus is null ? null : "Pa");

        // One value in four comes from a range that passes the solver's limits at both ends.
        public static Drawn From(Random random)
        {
            bool IsWild() => random.Next(4) == 0;
            return new(
                Pick(random, Materials),
                IsWild() ? Magnitude(random, -12, 4) : Magnitude(random, -7, -3),
                random.Next(-1, 3) * (IsWild() ? Magnitude(random, -3, 13) : Magnitude(random, 7, 9)),
                IsWild() ? Magnitude(random, 3, 14) : null);
        }
    }
}
