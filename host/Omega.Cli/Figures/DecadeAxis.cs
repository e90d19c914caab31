using OxyPlot.Axes;

namespace Omega.Cli.Figures;

/// <summary>A logarithmic axis with round labels: 1, 2 and 5 over a short range, and powers of ten over a long one.</summary>
internal sealed class DecadeAxis : LogarithmicAxis
{
    private const double ShortRangeDecades = 2.5;
    private const double MostLabels = 8;

    private double Decades => Math.Log10(ClipMaximum / ClipMinimum);

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        int first = (int)Math.Floor(Math.Log10(ClipMinimum));
        int last = (int)Math.Ceiling(Math.Log10(ClipMaximum));
        List<double> Ticks(int stride, params double[] mantissas) =>
        [
            .. from exponent in Enumerable.Range(first, last - first + 1)
               where exponent % stride == 0
               from mantissa in mantissas
               let value = mantissa * Math.Pow(10, exponent)
               where value >= ClipMinimum * (1 - 1e-9) && value <= ClipMaximum * (1 + 1e-9)
               select value,
        ];

        int decadesPerLabel = (int)Math.Ceiling(Decades / MostLabels);
        List<double> digits = Ticks(1, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        majorTickValues = Decades > ShortRangeDecades ? Ticks(decadesPerLabel, 1) : Decades > 1 ? Ticks(1, 1, 2, 5) : digits;
        if (majorTickValues.Count < 2)
        {
            majorTickValues = [ClipMinimum, ClipMaximum];
        }

        majorLabelValues = majorTickValues;
        minorTickValues = decadesPerLabel > 1 ? Ticks(1, 1) : digits;
    }

    // One axis never mixes 0.001 with 10⁻⁴.
    protected override string FormatValueOverride(double x)
    {
        if (Decades > ShortRangeDecades && (ClipMinimum < 5e-4 || ClipMaximum > 5e4))
        {
            return Markup.PowerOfTen((int)Math.Round(Math.Log10(x)));
        }

        int decimals = Math.Max(0, 2 - (int)Math.Floor(Math.Log10(x)));
        return ClipMaximum < 1e-3 ? Markup.Number(x) : x.ToString("0." + new string('#', decimals), Markup.Culture);
    }
}
