using OxyPlot;

namespace Omega.Cli.Figures;

/// <summary>
/// Marching squares on a field that may hold NaN. Segments are joined by the grid edges that they share, so a line
/// never breaks.
/// </summary>
/// <param name="field">The values, indexed by x and then y.</param>
/// <param name="x">The grid's first axis.</param>
/// <param name="y">Its second axis.</param>
internal sealed class Contours(double[,] field, double[] x, double[] y)
{
    private const int SmoothingPasses = 12;

    /// <summary>The lines along which the field equals a level. They end at the frame and where the field is undefined.</summary>
    public List<DataPoint[]> Lines(double level) =>
        [.. Trace(level, closed: false).Select(line => line.Select(edge => Crossing(edge, level)).ToArray())];

    /// <summary>The outlines of the region where the field reaches a level. A hole runs the other way round.</summary>
    public List<DataPoint[]> Outlines(double level) => [.. Trace(level, closed: true).Select(loop => Smoothed(loop, level))];

    private double Value(Node node) => IsInside(node) ? field[node.I, node.J] : double.NaN;

    private bool IsInside(Node node) => node.I >= 0 && node.I < x.Length && node.J >= 0 && node.J < y.Length;

    private List<List<Edge>> Trace(double level, bool closed)
    {
        Dictionary<Edge, Edge> next = [];
        for (int i = -1; i < x.Length; i++)
        {
            for (int j = -1; j < y.Length; j++)
            {
                Node[] corners = [new(i, j), new(i + 1, j), new(i + 1, j + 1), new(i, j + 1)];
                if (closed || !Array.Exists(corners, corner => double.IsNaN(Value(corner))))
                {
                    Link(corners, level, next);
                }
            }
        }

        // Open lines are followed from their starts first; what is left are loops.
        List<List<Edge>> lines = [];
        Edge[] starts = [.. next.Keys.Except(next.Values), .. next.Keys];
        foreach (Edge start in starts.Where(next.ContainsKey))
        {
            List<Edge> line = [start];
            while (next.Remove(line[^1], out Edge following))
            {
                line.Add(following);
            }

            lines.Add(line);
        }

        return lines;
    }

    // Going round the cell, joins the edge where the field falls through the level to the next one where it rises.
    private void Link(Node[] corners, double level, Dictionary<Edge, Edge> next)
    {
        Node Corner(int index) => corners[index % corners.Length];
        bool IsHigh(int index) => Value(Corner(index)) >= level;

        for (int fall = 0; fall < corners.Length; fall++)
        {
            if (IsHigh(fall) && !IsHigh(fall + 1))
            {
                int rise = fall + 1;
                while (!IsHigh(rise + 1))
                {
                    rise++;
                }

                next[new(High: Corner(fall), Low: Corner(fall + 1))] = new(High: Corner(rise + 1), Low: Corner(rise));
            }
        }
    }

    private DataPoint Crossing(Edge edge, double level)
    {
        if (!IsInside(edge.Low))
        {
            return new(x[edge.High.I], y[edge.High.J]);
        }

        double share = IsGuessed(edge) ? 0.5 : (Value(edge.High) - level) / (Value(edge.High) - Value(edge.Low));
        return new(double.Lerp(x[edge.High.I], x[edge.Low.I], share), double.Lerp(y[edge.High.J], y[edge.Low.J], share));
    }

    // Beside an undefined value, all that is known is that the border crosses this edge.
    private bool IsGuessed(Edge edge) => IsInside(edge.Low) && double.IsNaN(Value(edge.Low));

    // Slides each guessed crossing along its own edge, towards the line through its neighbours, which takes out the stairs.
    private DataPoint[] Smoothed(List<Edge> loop, double level)
    {
        Edge[] edges = [.. loop.SkipLast(1)];
        DataPoint[] points = Array.ConvertAll(edges, edge => Crossing(edge, level));
        for (int pass = 0; pass < SmoothingPasses; pass++)
        {
            for (int k = 0; k < edges.Length; k++)
            {
                int before = (k + edges.Length - 1) % edges.Length, after = (k + 1) % edges.Length;
                if (IsGuessed(edges[k]) && IsInside(edges[before].Low) && IsInside(edges[after].Low))
                {
                    points[k] = Slid(edges[k], points[k], points[before], points[after]);
                }
            }
        }

        return points;
    }

    private DataPoint Slid(Edge edge, DataPoint point, DataPoint before, DataPoint after)
    {
        DataPoint high = new(x[edge.High.I], y[edge.High.J]), low = new(x[edge.Low.I], y[edge.Low.J]);
        double Side(DataPoint at) => ((after.X - before.X) * (at.Y - before.Y)) - ((after.Y - before.Y) * (at.X - before.X));

        double share = Math.Clamp(Side(high) / (Side(high) - Side(low)), 0.02, 0.98);
        return double.IsNaN(share) ? point : new(double.Lerp(high.X, low.X, share), double.Lerp(high.Y, low.Y, share));
    }

    private readonly record struct Node(int I, int J);

    /// <summary>Two neighbouring nodes, of which only the first reaches the level.</summary>
    private readonly record struct Edge(Node High, Node Low);
}
