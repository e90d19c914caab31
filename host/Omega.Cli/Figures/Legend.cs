using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Series;

namespace Omega.Cli.Figures;

/// <summary>One legend for all of a sheet's panels, in even columns. OxyPlot's own clips each entry to its estimated width.</summary>
internal static class Legend
{
    private const double SampleWidth = 28;
    private const double Gap = 8;
    private const double RowHeight = 22;

    /// <summary>Draws the titled series below <paramref name="top"/>, and returns where the legend ends.</summary>
    public static double Draw(XElement page, IEnumerable<Series> series, double top)
    {
        Series[] entries = [.. series.Where(entry => entry.Title is not null)];
        double[][] widths = [];
        for (int columns = entries.Length; columns > 0; columns--)
        {
            widths = [.. entries.Select(WidthOf).Chunk(columns)];
            if (ColumnWidths(widths).Sum() <= Sheet.Width && IsBalanced(entries.Length, columns))
            {
                break;
            }
        }

        double[] columnWidths = ColumnWidths(widths);
        double left = Math.Max(0, (Sheet.Width - columnWidths.Sum()) / 2) + (2 * Gap);
        foreach ((int index, Series entry) in entries.Index())
        {
            (int row, int column) = Math.DivRem(index, columnWidths.Length);
            double x = left + columnWidths[..column].Sum();
            double middle = top + ((row + 0.5) * RowHeight);
            page.Add(Sample(entry, x, middle));
            page.Add(Sheet.Text(entry.Title, x + SampleWidth + Gap, middle + (0.35 * Figure.FontSize), Figure.FontSize, "start"));
        }

        return top + (widths.Length * RowHeight);
    }

    private static double WidthOf(Series entry) =>
        SampleWidth + (3 * Gap) + TextMeasurer.Width(entry.Title, Figure.FontSize);

    private static double[] ColumnWidths(double[][] rows) =>
        rows.Length == 0 ? [] : [.. rows[0].Select((_, column) => rows.Max(row => row.ElementAtOrDefault(column)))];

    // Whether one column fewer would need another row.
    private static bool IsBalanced(int entries, int columns) =>
        columns == 1 || Math.Ceiling(entries / (columns - 1.0)) > Math.Ceiling(entries / (double)columns);

    // The series draws its own sample, so that it cannot differ from the plot.
    private static IEnumerable<XElement> Sample(Series entry, double x, double middle)
    {
        using MemoryStream stream = new();
        using (SvgRenderContext context = new(stream, Sheet.Width, 0, isDocument: false, new TextMeasurer(), OxyColors.Undefined))
        {
            entry.RenderLegend(context, new(x, middle - (RowHeight / 2), SampleWidth, RowHeight));
            context.Complete();
            context.Flush();
        }

        return XElement.Load(new MemoryStream(stream.ToArray())).Elements();
    }
}
