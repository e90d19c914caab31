namespace Omega.Gpu.WienerHopf;

/// <summary>The weights that give G₁ from a least-squares fit of Im G = −G₁ k + … to the nodes near k = 0.</summary>
/// <param name="Weights">One for each node.</param>
/// <param name="RoundOff">What round-off at the nodes leaves in G₁, relative to G₀.</param>
internal sealed record SlopeWeights(double[] Weights, double RoundOff)
{
    // The fit reaches up to kH = the grid's step. A finer grid thus truncates less, and comparing two grids shows that error too.
    // Far below, the error of Im G no longer falls with k.
    private const double Span = 100;

    public static SlopeWeights None { get; } = new([], 0);

    /// <summary>Im G is odd in k, unless a half-space brings in |k|, and with it k³ ln k.</summary>
    public static SlopeWeights For(double[] wavenumbers, double step, bool hasHalfSpace)
    {
        int nodes = wavenumbers.Length;
        int[] powers = hasHalfSpace ? [3, 5, 4, 3, 2, 1] : [7, 5, 3, 1];
        double[][] columns = new double[powers.Length][];
        for (int m = 0; m < powers.Length; m++)
        {
            columns[m] = new double[nodes];
            for (int j = 0; j < nodes; j++)
            {
                double x = wavenumbers[j] / step;
                double logarithm = hasHalfSpace && m == 0 ? Math.Log(x) : 1;
                columns[m][j] = x is > 1 / Span and < 1 ? Math.Pow(x, powers[m]) * logarithm : 0;
            }

            // Gram-Schmidt, twice for full accuracy.
            for (int pass = 0; pass < 2 * m; pass++)
            {
                double[] earlier = columns[pass % m];
                Add(columns[m], -Dot(columns[m], earlier) / Dot(earlier, earlier), earlier);
            }
        }

        // What is left of k alone picks out its coefficient.
        double[] weights = new double[nodes];
        Add(weights, -1 / (step * Dot(columns[^1], columns[^1])), columns[^1]);
        return new(weights, RoundOff: 1.5e-15 * Math.Sqrt(Dot(weights, weights)));
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int j = 0; j < a.Length; j++)
        {
            sum += a[j] * b[j];
        }

        return sum;
    }

    private static void Add(double[] target, double factor, double[] source)
    {
        for (int j = 0; j < target.Length; j++)
        {
            target[j] += factor * source[j];
        }
    }
}
