using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Omega.Tests.Spalling;

/// <summary>Spalling as a program sees it.</summary>
public sealed class SpallSolverTests : IDisposable
{
    // The tolerances are wide, so that the loads change sign and roots come and go.
    private static readonly Dictionary<string, Func<Draw, Wafer>> Uncertain = new()
    {
        ["narrow"] = draw => new(new("Ni", draw(6e-6, 3e-7), draw(750e6, 75e6)), new WaferLayer("Si", 525e-6)),
        ["any modulus"] = draw => new(
            new(new Material("film", draw(100e9, 22e9), 0.3), draw(6e-6, 1e-6), 800e6),
            new("Si", draw(200e-6, 4e-5))),
        ["either sign"] = draw => new(
            new("Ni", 6e-6, draw(200e6, 700e6)),
            new("Cr", draw(1e-6, 2e-7), draw(-900e6, 900e6)),
            new("Si", 300e-6)),
        ["thin wafer"] = draw => new(new("Ni", draw(40e-6, 9e-6), 500e6), new("Si", draw(50e-6, 1e-5))),
        ["thin layers"] = draw => new(
            new("Ni", 5e-6, 700e6),
            new("Si", 2e-6),
            new("Cr", 1e-7, draw(-2e9, 4e9)),
            new("Epoxy", 1e-7),
            new("Si", 5e-4)),
        ["buried"] = draw => new(
            new("Epoxy", 6e-5, draw(3e7, 2e7)),
            new("Ni", draw(1e-7, 2e-8), draw(0, 2e9)),
            new("Si", double.PositiveInfinity)),
        ["pulled"] = draw => new(new("Ni", draw(5e-6, 1e-6), draw(700e6, 150e6)), new(Material.Find("Si111")!.Along("11-2"), 525e-6))
        {
            Support = SupportCondition.Flat,
            IsPulled = true,
        },
    };

    private readonly SpallSolver solver = new();

    public static TheoryData<string> UncertainNames => [.. Uncertain.Keys];

    public void Dispose() => solver.Dispose();

    [Fact]
    public void ASpallIsThreeLines()
    {
        Wafer wafer = new(new WaferLayer("Ni", 6e-6, 700e6), new WaferLayer("Si", 525e-6));
        Solve.Relative(18.9637762e-6, solver.Solve(wafer).Spall?.Depth ?? 0, 1e-7);
    }

    [Theory]
    [MemberData(nameof(UncertainNames))]
    public void MonteCarloFindsWhatAScanOfEachSampleFinds(string name)
    {
        Sampling sampling = new() { Samples = 150, Seed = 7, Distribution = Distribution.Normal };
        MersenneTwister random = new(sampling.Seed);
        double Draw(double mean, double deviation) => Normal.Sample(random, mean, deviation);
        Wafer[] wafers = [.. Enumerable.Range(0, sampling.Samples).Select(_ => Uncertain[name](Draw))];
        Crack?[] scanned = [.. wafers.AsParallel().AsOrdered().Select(wafer => solver.Solve(wafer).Spall)];
        SpallSpread spread = solver.Spread(Uncertain[name], sampling, cancellation: TestContext.Current.CancellationToken);

        Assert.All(
            scanned.Zip(spread.Depths),
            pair => Solve.Relative(pair.First?.Depth ?? -1, double.IsNaN(pair.Second) ? -1 : pair.Second, 1e-7));
        Assert.Equal(scanned.Count(spall => spall?.RunsByItself is true) / (double)sampling.Samples, spread.ChanceSpontaneous);
    }

    [Fact]
    public void ASpreadDoesNotDependOnTheThreads()
    {
        using SpallSolver single = new(new() { Threads = 1 });
        CancellationToken token = TestContext.Current.CancellationToken;
        Assert.Equal(
            single.Spread(Uncertain["narrow"], cancellation: token).Depths,
            solver.Spread(Uncertain["narrow"], cancellation: token).Depths);
    }

    [Fact]
    public void TheFirstImpossibleSampleIsNamed() =>
        Run.Tool("spall --layer Ni:6um+-50%:700MPa --substrate Si:525um --distribution normal").Refused(
            "too wide", "in sample 14,", "thickness");

    [Fact]
    public void AWindowIsSolvedAsItIsRead()
    {
        using CancellationTokenSource stop = new();
        Wafer wafer = Uncertain["narrow"]((value, _) => value);
        double[] thicknesses = [.. Enumerable.Range(1, 5000).Select(i => i * 1e-6)];
        using IEnumerator<IReadOnlyList<SpallResult>> rows =
            solver.Window(wafer, 0, thicknesses, [700e6], stop.Token).GetEnumerator();

        Assert.True(rows.MoveNext());
        Assert.Equal(SpallOutcome.Steady, rows.Current.Single().Outcome);
        stop.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() =>
        {
            while (rows.MoveNext())
            {
                Assert.Single(rows.Current);
            }
        });
    }

    [Fact]
    public void AWaferThatCannotBeSolvedIsRefusedWithItsCause()
    {
        Wafer wafer = new(new WaferLayer("Ni", 6e-6, 700e6), new WaferLayer("AlN", 525e-6));
        void Refused(Wafer bad, string cause) => Ask.Says(cause, Assert.Throws<ArgumentException>(() => solver.Solve(bad)).Message);

        Refused(wafer with { IsPulled = true }, "toughness");
        Refused(wafer with { TemperatureChange = -100 }, "expansion");
        Refused(wafer with { CrackedLayer = 2 }, "0 to 1");
        Refused(wafer.WithLayer(0, wafer.Layers[0] with { Stress = double.NaN }), "stress");
        Refused(new(wafer.Layers[1]), "no film");
    }
}
