using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>The grids for one accuracy, and the bound on what they leave. Level 0 aims at 1e-2°, and two levels gain a digit.</summary>
internal sealed class Resolution
{
    /// <summary>How many ever denser grids a level has.</summary>
    public const int Tries = 3;

    /// <summary>The most coarse nodes, which keeps a stack's state within any GPU's shared memory.</summary>
    public const int LargestGrid = 128;

    private const int Levels = 13;

    // ln(H/ℓ) of the widest stack whose W single precision can hold.
    private const double Widest = 19;

    // The grids start at this over H.
    private const double Bottom = 2.2;

    private static readonly Resolution?[] Known = new Resolution?[Levels * Tries * 2];

    private readonly GridPair?[] grids;
    private readonly double aimDeg;
    private readonly double density;
    private readonly double fineDensity;
    private readonly double squares;
    private readonly double top;
    private readonly double margin;

    private Resolution(int level, int retry, bool forFilms)
    {
        // Nodes to a unit of ln k, and the grids' end times ℓ. The digits gained grow as the density times W's distance from a pole.
        density = (1.68 + (0.175 * level)) * Math.Pow(forFilms ? 1.25 : 1.45, retry);
        top = 5.8 + (0.55 * level) + retry;
        margin = Math.Log(4 * top / Bottom);

        // A soft, incompressible layer between stiff ones brings W's poles to 30° from the real axis, where a film's lie at 60°.
        fineDensity = density * (forFilms ? 1.25 : 1.6);

        squares = (forFilms ? 0.5 : 1) * 180 / Math.PI;

        aimDeg = Math.Pow(10, -2 - (level / 2.0));
        double rootOfAim = Math.Sqrt(aimDeg * Math.PI / 180);
        FarFactor = 0.5 * Math.Pow(3, retry) / rootOfAim;
        Settled = (float)((forFilms ? 2 : 1) * rootOfAim / Math.Pow(3, retry));
        MostNodes = Math.Min(NodesFor(Widest), LargestGrid);
        grids = new GridPair?[MostNodes + 1];
    }

    /// <summary>ω nears its value on a half-space as 1/λ0², so the grids end at this many times what a substrate carries.</summary>
    public double FarFactor { get; }

    /// <summary>The |X|² from which one more step leaves less than the grid does.</summary>
    public float Settled { get; }

    public int MostNodes { get; }

    /// <summary>Most stacks meet the tolerance at retry 0. Threads that race here, or in <see cref="Grids"/>, build equal tables.</summary>
    public static Resolution For(double toleranceDeg, int retry, bool forFilms)
    {
        int level = Math.Max(0, (int)Math.Ceiling((-2 * Math.Log10(toleranceDeg)) - 4.1));
        return Known[(2 * ((level * Tries) + retry)) + (forFilms ? 1 : 0)] ??= new(level, retry, forFilms);
    }

    /// <summary>The coarse nodes for a stack with this ln(H/ℓ).</summary>
    public int NodesFor(double width) => double.ConvertToIntegerNative<int>((width + margin) * density) + 1;

    public GridPair Grids(int nodes)
    {
        double length = nodes / density;
        return grids[nodes] ??= new(new(nodes, length, top), new((int)Math.Ceiling(length * fineDensity), length, top));
    }

    /// <summary>
    /// The last step leaves at most (1/π) ∫ |X|² d ln k. The root and the floor cover the fine grid's own error, which is linear in
    /// the strength of a weak pole. Round-off has been seen to reach 0.72 ε (1/π) ∫ κ d ln k.
    /// </summary>
    public ErrorModel Errors(bool isSingle)
    {
        double epsilon = isSingle ? 1.0 / (1 << 24) : 1.0 / (1L << 53);
        return new(
            Squares: (float)squares,
            Root: (float)(0.1 * Math.Sqrt(aimDeg * squares)),
            Rounding: (float)(2 * epsilon * 180 / Math.PI),
            Floor: (float)(0.05 * aimDeg));
    }
}
