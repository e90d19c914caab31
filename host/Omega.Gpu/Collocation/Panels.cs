using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>The graded panels in ζ on which F1 and F2 are sampled, and their pieces. Lengths are in units of ℓ.</summary>
internal static class Panels
{
    private const int Order = TableLayout.Order;
    private const int Pieces = TableLayout.Pieces;
    private const int Powers = TableLayout.Powers;

    // The edges 1.5 (1.25^p − 1) keep every panel far, for its width, from the singularities at ζ = ±2i.
    private const double EdgeScale = 1.5;
    private const double EdgeGrowth = 1.25;
    private const int MaxPanels = 96;

    private static readonly double[] AllPoints = Spread(Chebyshev(Order));
    private static readonly double[] AllEdges = Spread(EvenSteps(Pieces));

    /// <summary>See <see cref="TableLayout.Fit"/>.</summary>
    public static double[] Fit { get; } = FitMatrix();

    /// <summary>The panels needed to pass <paramref name="extent"/>.</summary>
    public static int For(double extent) => (int)(Math.Log((extent / EdgeScale) + 1) / Math.Log(EdgeGrowth)) + 1;

    /// <summary>See <see cref="TableLayout.Points"/>.</summary>
    public static ReadOnlySpan<double> Points(int panels) => AllPoints.AsSpan(0, panels * Order);

    /// <summary>See <see cref="TableLayout.Edges"/>.</summary>
    public static ReadOnlySpan<double> Edges(int panels) => AllEdges.AsSpan(0, (panels * Pieces) + 1);

    // The same places on [−1, 1] in every panel.
    private static double[] Spread(double[] places)
    {
        double[] spread = new double[MaxPanels * places.Length];
        for (int panel = 0; panel < MaxPanels; panel++)
        {
            double left = EdgeScale * (Math.Pow(EdgeGrowth, panel) - 1), right = EdgeScale * (Math.Pow(EdgeGrowth, panel + 1) - 1);
            for (int i = 0; i < places.Length; i++)
            {
                spread[(panel * places.Length) + i] = (left + right + (places[i] * (right - left))) / 2;
            }
        }

        return spread;
    }

    // Each Lagrange polynomial of the panel, interpolated at the Chebyshev points of each piece.
    private static double[] FitMatrix()
    {
        double[] ofPanel = Chebyshev(Order), ofPiece = Chebyshev(Powers), fit = new double[Order * TableLayout.Coefficients];
        for (int point = 0; point < Order; point++)
        {
            for (int piece = 0; piece < Pieces; piece++)
            {
                Span<double> values = fit.AsSpan((point * TableLayout.Coefficients) + (piece * Powers), Powers);
                for (int i = 0; i < Powers; i++)
                {
                    double x = (((2 * piece) + 1 - Pieces) + ofPiece[i]) / Pieces;
                    values[i] = point == FitKernel.Middle ? 1 : Lagrange(ofPanel, point, x);
                }

                ToCoefficients(ofPiece, values);
            }
        }

        return fit;
    }

    private static double Lagrange(double[] points, int one, double x)
    {
        double product = 1;
        for (int i = 0; i < points.Length; i++)
        {
            product *= i == one ? 1 : (x - points[i]) / (points[one] - points[i]);
        }

        return product;
    }

    // Björck and Pereyra's algorithm: divided differences, then Newton's form multiplied out.
    private static void ToCoefficients(double[] x, Span<double> values)
    {
        for (int k = 1; k < x.Length; k++)
        {
            for (int i = x.Length - 1; i >= k; i--)
            {
                values[i] = (values[i] - values[i - 1]) / (x[i] - x[i - k]);
            }
        }

        for (int k = x.Length - 2; k >= 0; k--)
        {
            for (int i = k; i < x.Length - 1; i++)
            {
                values[i] -= x[k] * values[i + 1];
            }
        }
    }

    private static double[] Chebyshev(int count) =>
        [.. Enumerable.Range(0, count).Select(i => -double.CosPi((i + 0.5) / count))];

    private static double[] EvenSteps(int count) => [.. Enumerable.Range(0, count).Select(i => (2.0 * i / count) - 1)];
}
