using MathNet.Numerics.LinearAlgebra;

namespace Omega.Tests.Spalling;

public sealed class MaterialTests
{
    [Theory]
    [InlineData("Si", 130, 0.28)]
    [InlineData("si100", 130, 0.28)]
    [InlineData("Si (001)", 130, 0.28)]
    [InlineData("Si(111)", 169, 0.26)]
    [InlineData("Si(110)", 130, 0.28)]
    [InlineData("float glass", 72, 0.23)]
    [InlineData("Nickel", 200, 0.31)]
    [InlineData("silicon (111)", 169, 0.26)]
    [InlineData("fused silica", 73, 0.17)]
    [InlineData("SiO₂", 73, 0.17)]
    [InlineData("Kapton", 2.5, 0.34)]
    [InlineData("tungsten", 411, 0.28)]
    [InlineData("Mo", 317, 0.321)]
    [InlineData("gold", 78, 0.44)]
    [InlineData("diamond", 1050, 0.104)]
    public void NamesGiveTheTextbookConstants(string name, double gigapascals, double nu)
    {
        Solve.Near(gigapascals, Material.Find(name)!.YoungsModulus / 1e9, 0.5);
        Solve.Near(nu, Material.Find(name)!.PoissonsRatio, 0.005);
    }

    [Theory]
    [InlineData("c-plane GaN", 390, 145, 106, 398, 105, 0)]
    [InlineData("4H-SiC", 501, 111, 52, 553, 163, 0)]
    [InlineData("AlN", 411, 149, 99, 389, 125, 0)]
    [InlineData("sapphire", 496.8, 163.6, 110.9, 498.1, 147.4, -23.5)]
    public void BasalConstantsInvertTheStiffnessMatrix(
        string name, double c11, double c12, double c13, double c33, double c44, double c14)
    {
        Matrix<double> compliance = Matrix<double>.Build.DenseOfRowArrays(
            [c11, c12, c13, c14], [c12, c11, c13, -c14], [c13, c13, c33, 0], [c14, -c14, 0, c44]).Inverse();
        Solve.Relative(1e9 / compliance[0, 0], Material.Find(name)!.YoungsModulus, 1e-12);
        Solve.Relative(-compliance[0, 1] / compliance[0, 0], Material.Find(name)!.PoissonsRatio, 1e-12);
    }

    [Fact]
    public void TheListNamesEverySourceAndLeavesUnknownToughnessEmpty()
    {
        List<Dictionary<string, string>> rows = Run.Ok("materials --format csv").Rows;
        Assert.All(rows, row => Assert.Equal(row["material"], Material.Find(row["material"])?.Name));
        Assert.All(rows, row => Assert.NotEmpty(row["source"]));
        Assert.Empty(rows.Single(row => row["material"] == "Ge(100)")["KIc_MPa_sqrt_m"]);
    }

    [Theory]
    [InlineData("Si(11-20)")]
    [InlineData("Ni(100)")]
    [InlineData("GaN(100)")]
    [InlineData("SiN")]
    [InlineData("")]
    public void ANameThatOnlyStartsLikeOneIsNotFound(string name) => Assert.Null(Material.Find(name));

    [Theory]
    [InlineData("Nickle:6um:700MPa", "did you mean 'nickel'?")]
    [InlineData("Saphire:6um:700MPa", "did you mean 'Sapphire'?")]
    [InlineData("Ni:6um:700MPs", "did you mean 'MPa'?")]
    [InlineData("Ni:6micorn:700MPa", "did you mean 'micron'?")]
    [InlineData("Ni:6um:700MPa:expnsion=13ppm/K", "did you mean 'expansion'?")]
    public void ANearMissGetsASuggestion(string layer, string suggestion) =>
        Run.Tool($"spall --layer {layer} --substrate Si:525um").Refused(suggestion);

    [Theory]
    [InlineData(-820)]
    [InlineData(-450)]
    [InlineData(-100)]
    public void GalliumNitrideCooledOnSapphireIsInCompression(double change)
    {
        Wafer wafer = new(new WaferLayer("GaN", 4e-6), new WaferLayer("sapphire", 430e-6)) { TemperatureChange = change };
        Material film = wafer.Layers[0].Material;

        Solve.Relative(film.YoungsModulus / (1 - film.PoissonsRatio) * (7.5e-6 - 5.59e-6) * change, wafer.ThermalStress(0), 1e-12);
        Assert.Equal(
            change > -500, wafer.Warnings.Any(warning => warning.Contains("outside that range", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("sapphire", -100, 5.3, false)]
    [InlineData("sapphire", -820, 7.5, true)]
    [InlineData("Si", -200, 2.6, false)]
    [InlineData("Si", -820, 2.6, true)]
    public void ASubstrateExpandsByItsFigureForThatChange(string substrate, double change, double ppm, bool warns)
    {
        Wafer wafer = new(new WaferLayer("Ni", 4e-6), new WaferLayer(substrate, 430e-6)) { TemperatureChange = change };
        Solve.Relative(-200e9 / 0.69 * (13.4 - ppm) * 1e-6 * change, wafer.ThermalStress(0), 1e-12);
        Assert.Equal(warns, wafer.Warnings.Count > 0);
    }

    // Along a cube edge of a (110) film, equal strains in the plane leave σ = C11 + C12 − C12 (C12 + C23′)/C22′.
    [Fact]
    public void AnAnisotropicFilmsThermalStressFollowsItsStiffness()
    {
        const double C11 = 165.77e9, C12 = 63.93e9, C44 = 79.62e9, Normal = ((C11 + C12) / 2) + C44, Across = ((C11 + C12) / 2) - C44;
        WaferLayer film = new(Material.Find("Si(110)")!.Along("001"), 1e-6);
        Wafer wafer = new(film, new WaferLayer("Glass", 1e-3)) { TemperatureChange = 100 };
        Solve.Relative((C11 + C12 - (C12 * (C12 + Across) / Normal)) * (8.3e-6 - 2.6e-6) * 100, wafer.ThermalStress(0), 1e-10);
    }
}
