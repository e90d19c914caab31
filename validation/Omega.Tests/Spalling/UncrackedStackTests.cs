using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Lamination theory gives every load from misfit.</summary>
public sealed class UncrackedStackTests : IDisposable
{
    private readonly OmegaSolver solver = new(new() { ToleranceDeg = 1e-7 });

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    public void Dispose() => solver.Dispose();

    [Theory]
    [InlineData("Al", "Glass", "", 17.77278, 1e-5)]
    [InlineData("Glass", "Al", "", 17.77278, 1e-5)]
    [InlineData("Al", "Glass", "--plane-stress", 9.719, 1e-4)]
    [InlineData("Glass", "Al", "--plane-stress", 9.719, 1e-4)]
    public void ACooledPairReleasesThePlatesEnergy(string top, string bottom, string more, double g, double tolerance)
    {
        string stack = $"--layer {top}:1mm --substrate {bottom}:1mm --temperature-change -100K";
        JsonNode answer = Run.Ok($"solve {stack} --depth 0mm {more} --format json").Json;
        Solve.Relative(g, answer.Number("G_J_per_m2"), tolerance);
    }

    [Fact]
    public void EachFilmMayHaveItsOwnChangeOfTemperature()
    {
        static WaferLayer Film(double nanometres, double gigapascals, double nu, double ppm, double? change) =>
            new(new Material("film", gigapascals * 1e9, nu) { Expansions = [new(ppm * 1e-6)] }, nanometres * 1e-9)
            {
                TemperatureChange = change,
            };

        Wafer cell = new(
            Film(150, 82, 0.42, 13.6, -50),
            Film(400, 11, 0.31, 90, -75),
            Film(200, 114, 0.35, 5.8, -400),
            Film(1e6, 69, 0.23, 9, null));
        Solve.Relative(0.128194, Tip(cell, 550e-9).EnergyReleaseRate, 1e-4);
    }

    [Fact]
    public void ACooledCrossPlyIsASaddle()
    {
        static WaferLayer Ply(double angleDeg) => new(
            new Material("ply", Anisotropy.Ply(133.4e9, 8.784e9, 3.254e9, 0.26, 0.4, angleDeg))
            {
                Expansions = [new(-0.5e-6) { Transverse = 12e-6 }],
            },
            1e-3);

        Wafer plate = new(Ply(90), Ply(0)) { TemperatureChange = -100 };
        Solve.Relative(0.5117, plate.PlateCurvatures.Xx, 1e-4);
        Solve.Relative(-0.5117, plate.PlateCurvatures.Zz, 1e-4);
        Solve.Relative(3.5640604, Tip(plate, 1e-3).EnergyReleaseRate, 1e-5);
        Assert.Empty(plate.Warnings);
    }

    [Fact]
    public void APlyWithOneExpansionIsWarnedOfOnce()
    {
        Material ply = new("ply", Anisotropy.Ply(133.4e9, 8.784e9, 3.254e9, 0.26, 0.4)) { Expansions = [new(1e-6)] };
        Wafer wafer = new(new(ply, 1e-3), new(ply, 1e-3), new("Al", 1e-3));

        Assert.Empty(wafer.Warnings);
        Says("expansion2", Assert.Single((wafer with { TemperatureChange = -100 }).Warnings));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TurningAFreeStackOverChangesNothing(int seed)
    {
        (Wafer wafer, double depth) = Sample(seed, SupportCondition.Free);
        WaferLayer[] turned =
            [.. wafer.Layers.Reverse().Select(
                layer => layer with { Stress = layer.StressBottom!.Value, StressBottom = layer.Stress })];
        double total = wafer.Layers.Sum(layer => layer.Thickness);
        StressIntensity tip = Tip(wafer, depth);

        AssertSame(tip with { KII = -tip.KII, KIII = -tip.KIII }, Tip(Like(wafer, turned), total - depth));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void SplittingALayerChangesNothing(int seed)
    {
        (Wafer wafer, double depth) = Sample(seed, (SupportCondition)(seed % 3));
        WaferLayer[] split =
        [
            .. from layer in wafer.Layers
               let stress = double.Lerp(layer.Stress, layer.StressBottom!.Value, 0.3)
               from part in new[]
               {
                   layer with { Thickness = 0.3 * layer.Thickness, StressBottom = stress },
                   layer with { Thickness = 0.7 * layer.Thickness, Stress = stress },
               }
               select part,
        ];

        AssertSame(Tip(wafer, depth), Tip(Like(wafer, split), depth));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AddingOneExpansionToEveryLayerChangesNothing(int seed)
    {
        static WaferLayer Raised(WaferLayer layer)
        {
            ThermalExpansion own = layer.Material.Expansions[0];
            own = own with { Coefficient = own.Coefficient + 4e-5, Transverse = own.Transverse + 4e-5 };
            return layer with { Material = layer.Material with { Expansions = [own] } };
        }

        (Wafer wafer, double depth) = Sample(seed, (SupportCondition)(seed % 3));
        AssertSame(Tip(wafer, depth), Tip(Like(wafer, [.. wafer.Layers.Select(Raised)]), depth));
    }

    // G is the energy that the stack holds ahead of the tip and no longer holds behind it.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheStressesBeforeAndBehindDifferByTheEnergyReleased(int seed)
    {
        static double Work(FaceStress a, FaceStress b) =>
            (a.Stress.Xx * b.Strain.Xx) + (a.Stress.Zz * b.Strain.Zz) + (a.Stress.Xz * b.Strain.Xz);
        static double Density(LinearStress part) =>
            (Work(part.Top, part.Top) + Work(part.Top, part.Bottom) + Work(part.Bottom, part.Bottom)) / 6;

        Wafer wafer = Sample(seed, (SupportCondition)(seed % 3)).Wafer;
        using SpallSolver spalls = new();
        Crack crack = spalls.Profile(wafer).MinBy(each => Math.Abs(each.Depth - (wafer.Layers[^1].Thickness / 3)))!;
        double[] thicknesses =
        [
            .. wafer.Layers.SkipLast(1).Select(layer => layer.Thickness),
            crack.Depth,
            wafer.Layers[^1].Thickness - crack.Depth,
        ];
        double released = wafer.Stresses(crack).Layers
            .Zip(thicknesses, (part, t) => t * (Density(part.Before) - Density(part.Behind!.Value)))
            .Sum();

        Solve.Relative(crack.Tip.EnergyReleaseRate, released, 1e-7);
    }

    private static void AssertSame(StressIntensity expected, StressIntensity actual)
    {
        double size = double.Hypot(expected.KI, expected.KII);
        Assert.True(size > 1e3);
        Solve.Near(0, double.Hypot(actual.KI - expected.KI, actual.KII - expected.KII), 1e-7 * size);
        Solve.Near(expected.KIII, actual.KIII, 1e-7 * size);
    }

    private static Wafer Like(Wafer wafer, WaferLayer[] layers) =>
        new(layers) { Support = wafer.Support, TemperatureChange = wafer.TemperatureChange, Uncracked = wafer.Uncracked };

    // Isotropic layers and plies at any angle, with graded stresses and a cooling.
    private static (Wafer Wafer, double Depth) Sample(int seed, SupportCondition support)
    {
        Random random = new(seed);
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        Material Any() => random.Next(3) == 0
            ? new("ply", Anisotropy.Ply(140e9, 10e9, 5e9, 0.3, 0.4, random.Next(2) == 0 ? 90 * random.Next(2) : Between(-90, 90)))
            {
                Expansions = [new(Between(-1e-6, 1e-6)) { Transverse = Between(1e-5, 3e-5) }],
            }
            : new("solid", Between(5e9, 3e11), Between(0, 0.45)) { Expansions = [new(Between(0, 3e-5))] };

        WaferLayer[] layers =
        [
            .. Enumerable.Range(0, random.Next(2, 6)).Select(_ =>
                new WaferLayer(Any(), Between(1e-5, 2e-4), Between(-3e8, 3e8)) { StressBottom = Between(-3e8, 3e8) }),
        ];
        Wafer wafer = new(layers)
        {
            Support = support,
            TemperatureChange = -150,
            Uncracked = (UncrackedCondition)(seed % 2),
        };
        return (wafer, Between(0.1, 0.9) * layers.Sum(layer => layer.Thickness));
    }

    private StressIntensity Tip(Wafer wafer, double depth)
    {
        Specimen specimen = new(wafer, depth);
        return specimen.Evaluate(solver.Solve(specimen.Stack)).Tip;
    }
}
