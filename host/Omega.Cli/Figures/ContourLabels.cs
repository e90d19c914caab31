using OxyPlot;
using OxyPlot.Annotations;

namespace Omega.Cli.Figures;

/// <summary>Puts each contour's value on its line, clear of the frame and of the other labels.</summary>
/// <param name="panel">The panel to draw on.</param>
/// <param name="x">The grid's first axis.</param>
/// <param name="y">Its second axis.</param>
/// <param name="ground">The colour behind a node of the grid.</param>
internal sealed class ContourLabels(PlotModel panel, double[] x, double[] y, Func<int, int, OxyColor> ground)
{
    // In shares of the frame.
    private const double PreferredHeight = 0.9;
    private const double LabelHeight = 0.05;
    private const double LetterWidth = 0.014;

    private readonly List<(DataPoint Place, double Width)> placed = [];

    /// <summary>A line with no room for its label stays without one.</summary>
    public void Add(string text, List<DataPoint[]> lines)
    {
        double width = (text.Length + 1) * LetterWidth;
        DataPoint[] along = [.. lines.SelectMany(WithMidpoints)];
        DataPoint[] free = Array.FindAll(along, point => IsFree(InFrame(point), width));
        if (free.Length == 0)
        {
            // A line that hugs the frame is labelled beside itself.
            double inwards = 0.6 * width * (x[^1] - x[0]);
            DataPoint Inwards(DataPoint point) => new(point.X + (InFrame(point).X < 0.5 ? inwards : -inwards), point.Y);
            IEnumerable<DataPoint> beside = along.Select(Inwards);
            free = [.. beside.Where(point => IsFree(InFrame(point), width))];
        }

        if (free.Length == 0)
        {
            return;
        }

        DataPoint best = free.MinBy(point => Math.Abs(InFrame(point).Y - PreferredHeight));
        placed.Add((InFrame(best), width));
        panel.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = best,
            TextVerticalAlignment = VerticalAlignment.Middle,
            TextColor = Figure.Colours[0],
            FontSize = 12,
            Background = ground(Nearest(x, best.X), Nearest(y, best.Y)),
            StrokeThickness = 0,
            Padding = new(1, 2, 1, 2),
        });
    }

    private static int Nearest(double[] axis, double value) => axis.Index().MinBy(node => Math.Abs(node.Item - value)).Index;

    private static IEnumerable<DataPoint> WithMidpoints(DataPoint[] line) =>
        line.Concat(line.Zip(line.Skip(1), (from, to) => new DataPoint((from.X + to.X) / 2, (from.Y + to.Y) / 2)));

    private DataPoint InFrame(DataPoint point) => new((point.X - x[0]) / (x[^1] - x[0]), (point.Y - y[0]) / (y[^1] - y[0]));

    private bool IsFree(DataPoint place, double width)
    {
        bool isInside = Math.Abs(place.X - 0.5) < (1 - width) / 2 && Math.Abs(place.Y - 0.5) < (1 - LabelHeight) / 2;
        return isInside && placed.TrueForAll(other =>
            Math.Abs(other.Place.X - place.X) > (other.Width + width) / 2 || Math.Abs(other.Place.Y - place.Y) > LabelHeight);
    }
}
