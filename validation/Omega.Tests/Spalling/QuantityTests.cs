using Omega.Cli.Stacks;

namespace Omega.Tests.Spalling;

public sealed class QuantityTests
{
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
    [InlineData("6,5um±0,250um", 6.5e-6, 2.5e-7)]
    [InlineData("500\u00C5", 5e-8, 0)]
    [InlineData("500 \u212B", 5e-8, 0)]
    [InlineData("2mil", 50.8e-6, 0)]
    [InlineData("4 inch", 0.1016, 0)]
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
    [InlineData("100ksi", 689.4757293168e6)]
    [InlineData("7e9 dyn/cm²", 700e6)]
    [InlineData("7e9dyn/cm^2", 700e6)]
    [InlineData("700 N/mm²", 700e6)]
    public void SoIsStress(string text, double pascals) =>
        Solve.Relative(pascals, Dimension.Stress.Parse(text, "stress").Value, 1e-12);

    [Theory]
    [InlineData("-180°F")]
    [InlineData("-180F")]
    [InlineData("−100 °C")]
    public void SoIsAChangeOfTemperature(string text) =>
        Solve.Relative(-100, Dimension.Temperature.Parse(text, "change").Value, 1e-15);

    [Theory]
    [InlineData("18ppm/K")]
    [InlineData("18e-6/°C")]
    [InlineData("10 ppm/°F")]
    [InlineData("18 µm/(m·K)")]
    public void SoIsExpansion(string text) =>
        Solve.Relative(18e-6, Dimension.Expansion.Parse(text, "expansion").Value, 1e-15);

    [Theory]
    [InlineData("6", "no unit")]
    [InlineData("6±5%", "no unit")]
    [InlineData("6um±0.3", "no unit")]
    [InlineData("6MPa", "does not fit")]
    [InlineData("1,000um", "ambiguous")]
    [InlineData("1 000um", "not a number")]
    [InlineData("1e999um", "finite")]
    public void NothingIsGuessed(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Dimension.Length.Parse(text, "thickness")).Message,
            StringComparison.Ordinal);
}
