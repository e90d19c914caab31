using System.Text.Json.Nodes;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Superlattices and thick laminates.</summary>
public sealed class ManyLayerTests
{
    private const string Ply = "E1=140GPa:E2=10GPa:G12=5GPa:nu12=0.3:nu23=0.45:expansion1=0ppm/K:expansion2=28ppm/K";

    [Theory]
    [InlineData(400)]
    [InlineData(CrackedLayers.MaxLayers)]
    public void AFilmInManySlicesSpallsAsTheWholeDoes(int layers)
    {
        string slice = Invariant($"Ni,{6.0 / (layers - 1)},700\n");
        string sheet = $"material,thickness_um,stress_MPa\n{string.Concat(Enumerable.Repeat(slice, layers - 1))}Glass,525,";
        JsonNode sliced = WithFile("spall --format json --stack", sheet).Json;
        JsonNode whole = Spall("--layer Ni:6um:700MPa --substrate Glass:525um");

        Assert.All(
            ["depth_um", "KI_MPa_sqrt_m", "interface_G_J_per_m2"],
            key => Solve.Relative(whole.Number(key), sliced.Number(key), 1e-7, key));
        Says("with over 64 layers", sliced["warnings"]);
    }

    [Fact]
    public void ASteadyDepthAmongManyLayersIsFound()
    {
        WaferLayer nickel = new("Ni", 6e-6, 700e6), slice = new("Glass", 1e-6);
        using SpallSolver solver = new();
        Crack whole = solver.Solve(new(nickel, new("Glass", 525e-6))).Spall!;
        SpallResult sliced = solver.Solve(new([nickel, .. Enumerable.Repeat(slice, 100), new("Glass", 425e-6)]));

        Crack found = Assert.Single(sliced.SteadyCracks);
        Solve.Relative(whole.Depth, found.Depth + 100e-6, 1e-7);
    }

    [Fact]
    public void TheWeakestOfManyInterfacesIsListed()
    {
        WaferLayer[] layers = [.. Enumerable.Repeat(new WaferLayer("Ni", 5e-8, 700e6) { InterfaceToughness = 50 }, 120)];
        layers[37] = layers[37] with { InterfaceToughness = 1 };
        using SpallSolver solver = new();
        SpallAssessment found = solver.Assess(new([.. layers, new("Glass", 525e-6)]));

        Assert.Equal(37, Assert.Single(found.Interfaces, crack => crack.Peels is true).LayerAbove);
    }

    [Fact]
    public void AThousandPliesGiveTheFieldOfTheirBlocks()
    {
        const string Loads = "--depth-from-top 4mm --M 5N --temperature-change -100K --reference-length 1mm "
            + "--tolerance 1e-6 --format json";
        JsonNode blocks = Run.Ok($"solve --substrate ply:2mm:{Ply}:layup=[45/0/-45/90] {Loads}").Json;
        JsonNode plies = Run.Ok($"solve --substrate ply:7.8125um:{Ply}:layup=[45_256/0_256/-45_256/90_256] {Loads}").Json;

        Assert.Equal(CrackedLayers.MaxLayers, plies["layers"]!.AsArray().Count);
        Assert.All(["G_J_per_m2", "KIII_MPa_sqrt_m"], key => Solve.Relative(blocks.Number(key), plies.Number(key), 1e-6, key));
    }

    [Fact]
    public void OneLayerTooManyIsRefused() =>
        Run.Tool($"solve --layer Al:1mm --substrate ply:0.1mm:{Ply}:layup=[0_1024] --below-ply 1").Refused("1 to 1024");

    // What a solve allocates beyond a fixed part, so that anything quadratic in the layers would show.
    [Theory]
    [InlineData("solve --depth 5um")]
    [InlineData("spall --wafer 2")]
    public void MemoryGrowsInStepWithTheLayers(string command)
    {
        long Allocated(int layers)
        {
            IEnumerable<string> graded = Enumerable.Range(0, layers - 2).Select(i => Invariant($"x,0.01,,{100 + i},0.3,5"));
            string sheet = "material,thickness_um,stress_MPa,E_GPa,nu,expansion_ppm_per_K\nNi,2,700,,,\nGlass,30,,,,\n"
                + string.Join('\n', graded.SkipLast(1)) + "\nGlass,500,,,,";
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(0, WithFile($"{command} --temperature-change -50K --threads 1 --stack", sheet).Code);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(128);
        Assert.InRange((double)Allocated(512) / Allocated(128), 1.5, 4.5);
    }
}
