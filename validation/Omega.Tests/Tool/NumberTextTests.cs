using System.Globalization;
using System.Text;
using CsCheck;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Tests.Tool;

/// <summary>The fast paths that write and read numbers, against the runtime's.</summary>
public sealed class NumberTextTests
{
    private static readonly double[] Values =
    [
        0, 1e-9, 1e8, 0.0001, 0.00001, 0.3, 100, 0.09999999999999999, 99999999.99999999, 9.999999999999999e-5, -1.5e-9, double.MaxValue, double.Epsilon,
        .. Enumerable.Range(-40, 80).SelectMany(n => new[] { Math.ScaleB(1, n), Math.BitDecrement(Math.ScaleB(1, n)), Math.BitIncrement(Math.ScaleB(-1, n)) }),
        .. Gen.Select(Gen.Long[-(1L << 53), 1L << 53], Gen.Int[-90, -20], (mantissa, power) => Math.ScaleB(mantissa, power)).Take(200_000),
        .. Gen.Select(Gen.Int[-99_999, 99_999], Gen.Int[0, 14], (digits, power) => digits / Math.Pow(10, power)).Take(50_000),
    ];

    [Fact]
    public void NumbersAreWrittenAsShortAsTheRuntimeDoesAndReadBack()
    {
        byte[] text = new byte[32];
        CellNumbers reader = new(',');
        foreach (double value in Values)
        {
            int length = RoundTrip.Format(value, text);
            Assert.Equal(value, double.Parse(text.AsSpan(0, length), CultureInfo.InvariantCulture));
            Assert.Equal((null, value), (reader.TryRead(text.AsSpan(0, length), "x", out double read), read));

            // The runtime writes 2^−25 a digit too short to read back.
            string runtime = value.ToString(CultureInfo.InvariantCulture);
            Assert.Equal(runtime.Length + (double.Parse(runtime, CultureInfo.InvariantCulture) == value ? 0 : 1), length);
        }
    }

    [Theory]
    [InlineData("1.5x")]
    [InlineData("1e")]
    [InlineData("1.2.3")]
    [InlineData("1 2")]
    [InlineData("--1")]
    [InlineData("0x10")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData("5%")]
    public void APartlyNumericCellIsNotANumber(string cell) =>
        Assert.Contains("is not a number", new CellNumbers(',').TryRead(Encoding.UTF8.GetBytes(cell), "x", out _), StringComparison.Ordinal);

    [Theory]
    [InlineData(1.2301e-5, 1.3e-5)]
    [InlineData(9.91e-4, 1e-3)]
    [InlineData(0.25, 0.25)]
    public void AnErrorIsRoundedUp(double error, double shown) => Assert.Equal(shown, RoundTrip.RoundUp(error));

    [Fact]
    public void AnErrorOfAnySizeKeepsTwoDigits()
    {
        for (double error = 1.01e-12; error < 9.9; error *= 1.03)
        {
            double shown = RoundTrip.RoundUp(error), lastDigit = Math.Pow(10, Math.Floor(Math.Log10(error)) - 1);
            Assert.InRange(shown, error, error + lastDigit);
            Assert.Equal(shown, double.Parse(Invariant($"{shown:G2}"), CultureInfo.InvariantCulture));
        }
    }
}
