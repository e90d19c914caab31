using MathNet.Numerics.LinearAlgebra;
using Omega.Cli.Stacks;
using Omega.Gpu.Spalling;

namespace Omega.Tests.Spalling;

public sealed class MaterialTests
{
    [Theory]
    [InlineData("Si", 130, 0.28)]
    [InlineData("si100", 130, 0.28)]
    [InlineData("Si (001)", 130, 0.28)]
    [InlineData("Si(111)", 169, 0.26)]
    [InlineData("float glass", 72, 0.23)]
    public void NamesGiveTheTextbookConstants(string name, double gigapascals, double nu)
    {
        Solve.Near(gigapascals, Materials.Find(name)!.YoungsModulus / 1e9, 0.5);
        Solve.Near(nu, Materials.Find(name)!.PoissonsRatio, 0.005);
    }

    [Theory]
    [InlineData("c-plane GaN", 390, 145, 106, 398, 105, 0)]
    [InlineData("sapphire", 496.8, 163.6, 110.9, 498.1, 147.4, -23.5)]
    public void BasalConstantsInvertTheStiffnessMatrix(string name, double c11, double c12, double c13, double c33, double c44, double c14)
    {
        Matrix<double> compliance = Matrix<double>.Build.DenseOfRowArrays(
            [c11, c12, c13, c14], [c12, c11, c13, -c14], [c13, c13, c33, 0], [c14, -c14, 0, c44]).Inverse();
        Solve.Relative(1e9 / compliance[0, 0], Materials.Find(name)!.YoungsModulus, 1e-12);
        Solve.Relative(-compliance[0, 1] / compliance[0, 0], Materials.Find(name)!.PoissonsRatio, 1e-12);
    }

    [Fact]
    public void TheListNamesEverySourceAndLeavesUnknownToughnessEmpty()
    {
        List<Dictionary<string, string>> rows = Run.Ok("materials --format csv").Rows;
        Assert.All(rows, row => Assert.Equal(row["material"], Materials.Find(row["material"])?.Name));
        Assert.All(rows, row => Assert.NotEmpty(row["source"]));
        Assert.Empty(rows.Single(row => row["material"] == "Ge(100)")["KIc_MPa_sqrt_m"]);
    }

    [Theory]
    [InlineData("6um", 6e-6, 0)]
    [InlineData(" 6 µm ", 6e-6, 0)]
    [InlineData("6μm", 6e-6, 0)]
    [InlineData("6000 NM", 6e-6, 0)]
    [InlineData("6E-3mm", 6e-6, 0)]
    [InlineData("6um±5%", 6e-6, 3e-7)]
    [InlineData("6 um +- 5 %", 6e-6, 3e-7)]
    [InlineData("6um+/-300nm", 6e-6, 3e-7)]
    [InlineData("6±0.3um", 6e-6, 3e-7)]
    public void LengthsAreReadAsPeopleTypeThem(string text, double value, double spread)
    {
        Quantity length = Dimension.Length.Parse(text, "thickness");
        Solve.Relative(value, length.Value, 1e-15);
        Solve.Relative(spread, length.Spread, 1e-15);
    }

    [Theory]
    [InlineData("0.9MPa√m")]
    [InlineData("0.9 MPa m^0.5")]
    [InlineData("0.9MPa*sqrt(m)")]
    [InlineData("0.9 MPa·m^(1/2)")]
    [InlineData("900 kPa_sqrt_m")]
    public void SoIsToughness(string text) => Solve.Relative(9e5, Dimension.Toughness.Parse(text, "KIc").Value, 1e-15);

    [Theory]
    [InlineData("6", "no unit")]
    [InlineData("6±5%", "no unit")]
    [InlineData("6um±0.3", "no unit")]
    [InlineData("6MPa", "does not fit")]
    [InlineData("6,5um", "not a number")]
    [InlineData("1 000um", "not a number")]
    [InlineData("1e999um", "finite")]
    public void NothingIsGuessed(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Dimension.Length.Parse(text, "thickness")).Message, StringComparison.Ordinal);
}
