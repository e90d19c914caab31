using Omega.Cli.Stacks;
using static Omega.Tests.Spalling.Ask;

namespace Omega.Tests.Spalling;

/// <summary>Layups, offcuts and expansions, from the text of a layer to the library's material.</summary>
public sealed class TypedMaterialTests
{
    private const string Ply = "ply:1mm:E1=140GPa:E2=10GPa:G12=5GPa:nu12=0.3:nu23=0.45";

    [Fact]
    public void ALayupIsItsPliesWithAnInterfaceBeneathAllButTheLast()
    {
        WaferLayer[] layers = Layers("Al:1mm", $"{Ply}:layup=[0/90]s:angle=90:Gc=200J/m2");

        Assert.Equal([null, 90, 180, 180, 90], layers.Select(layer => layer.Material.Anisotropy?.FibreAngleDeg));
        Assert.Equal([null, 200, 200, 200, null], layers.Select(layer => layer.InterfaceToughness));
        Assert.All(layers, layer => Assert.Equal(1e-3, layer.Thickness));
    }

    [Fact]
    public void PliesAreCountedPastOtherLayers()
    {
        StackSpec stack = new(Specs($"{Ply}:layup=[0/90]", "Epoxy:0.1mm", $"{Ply}:layup=[90/0]"), new("none"));

        Assert.Equal((3, 3), (stack.LayerOfPly("3", "--below-ply"), stack.SubstrateLayer));
        Says("1 to 3", Assert.Throws<InputException>(() => stack.LayerOfPly("4", "--below-ply")).Message);
    }

    [Theory]
    [InlineData($"{Ply}:angle=90:expansion1=-1ppm/K:expansion2=30ppm/K", 30, -1, false)]
    [InlineData($"{Ply}:expansion1=2ppm/K", 2, 2, true)]
    [InlineData($"{Ply}:expansion2=30ppm/K", 30, 30, true)]
    [InlineData("GaN(1-100):1mm:along=0001:expansion2=3.2ppm/K", 3.2, 5.59, false)]
    [InlineData("Al:1mm:expansion1=20ppm/K:expansion2=20ppm/K", 20, 20, false)]
    public void TwoExpansionsLieAlongTheMaterialsAxes(string layer, double xx, double zz, bool lacksOne)
    {
        Material material = Layers(layer)[0].Material;
        (double alongX, double alongZ, _) = material.InPlaneExpansion(material.Expansions[0]);

        Solve.Near(xx, alongX * 1e6, 1e-12);
        Solve.Near(zz, alongZ * 1e6, 1e-12);
        Assert.Equal(lacksOne, material.LacksTransverseExpansion);
    }

    [Fact]
    public void AnOffcutInARecipeIsThatOfTheLayerThatIsToCrack()
    {
        List<Dictionary<string, string>> rows = WithFile(
            "spall --layer Ni:6um:700MPa --substrate Si(001):525um:along=110 --recipes", "Miscut (deg),toward\n6,110\n0,\n4,\n").Rows;
        double flat = Depth("--layer Ni:6um:700MPa --substrate Si(001):525um:along=110");

        Assert.Equal(Depth("--layer Ni:6um:700MPa --substrate Si(001):525um:along=110:offcut=6deg:toward=110"), rows[0].Number("depth_um"));
        Assert.Equal([false, true, true], rows.Select(row => row.Number("depth_um") == flat));
        Says("offcut is not used", rows[2]["warnings"]);
    }

    [Theory]
    [InlineData("Si:1mm:offcut=6deg", "toward=")]
    [InlineData("Si:1mm:toward=110", "offcut=")]
    [InlineData("Si:1mm:offcut=60deg:toward=011", "up to 45")]
    [InlineData("Si(111):1mm:offcut=4deg:toward=112", "choose from 11-2, -1-12")]
    [InlineData("Ni:1mm:offcut=6deg:toward=110", "not a crystal")]
    [InlineData("Si:1mm:angle=45", "a crystal takes along=")]
    [InlineData("Al:1mm:expansion2=3ppm/K", "expansion2 is for a ply")]
    [InlineData("X(1-102):1mm:C11=390GPa:C12=145GPa:C13=106GPa:C33=398GPa:C44=105GPa", "c/a")]
    [InlineData($"{Ply}:expansion=1ppm/K:expansion1=2ppm/K", "keep one")]
    [InlineData($"{Ply}:layup=[0/90]s:stress_bottom=1MPa", "one by one")]
    [InlineData($"{Ply}:layup=[0/90", "not a layup")]
    [InlineData($"{Ply}:along=110", "a ply takes angle=")]
    public void WhatDescribesNoMaterialIsRefusedByName(string substrate, string cause) =>
        Run.Tool($"spall --layer Ni:6um:700MPa --substrate {substrate}").Refused("--substrate", cause);

    private static LayerSpec[] Specs(params string[] layers) =>
        LayerSpec.Of(Array.ConvertAll(layers, text => Given.OfLayer(text, "--layer")));

    private static WaferLayer[] Layers(params string[] layers) => Array.ConvertAll(Specs(layers), spec => spec.Nominal);
}
