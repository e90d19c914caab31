namespace Omega.Kernels.Collocation;

/// <summary>Where the systems of one N lie. A row is one collocation point of one case, and gives two equations.</summary>
/// <param name="Terms">N.</param>
/// <param name="Points">A <see cref="PointRecord"/> for each collocation point.</param>
/// <param name="Rows">A <see cref="RowRecord"/> for each case and point.</param>
/// <param name="Systems">For each case: the 2N×2N matrix by columns, then the right-hand side.</param>
internal readonly record struct RowLayout(int Terms, int Points, int Rows, int Systems)
{
    /// <summary>Trapezoid nodes that a row holds at a time, in a CPU's first-level cache or a GPU's shared memory.</summary>
    public const int Block = 160;

    /// <summary>Sums in a moment: the total kernels yy, xx and xy, each against one function.</summary>
    public const int Moment = 3;

    /// <summary>Moments that are summed together, in registers.</summary>
    public const int Run = 4;

    /// <summary>Moments whose lanes are added up together: two runs, which give most of a warp's threads a sum each.</summary>
    public const int Round = 2 * Run;

    public static int PointSize(int terms) => PointRecord.Basis + terms + Run;

    public static int SystemSize(int terms) => 2 * terms * ((2 * terms) + 1);

    /// <summary>The moments of 1, then of f_n(ξ) − f_n(x) for n = 0 to N.</summary>
    public static int Totals(int terms) => (terms + 2) * Moment;

    /// <summary>A row's own memory: a block of <see cref="SourceRecord"/>, each lane's sums of one round, and the totals.</summary>
    public static int SharedSize(int terms, int pitch) =>
        (Block * SourceRecord.Size) + (Round * Moment * pitch) + Totals(terms);
}

/// <summary>A collocation point u, at x = (u − 1)/(u + 1).</summary>
internal static class PointRecord
{
    /// <summary>w₀ = √(−x).</summary>
    public const int Root = 0;

    /// <summary>The basis at x: f₀ = ((1 − u)/2)^(−1/2), f_n = f₀ (1 + u) T_(n−1)(u), to the end of the last run.</summary>
    public const int Basis = 1;
}

/// <summary>A row's trapezoid rule in w = √(−ξ). Its pole lies midway between two nodes, so the sum is the principal value.</summary>
internal static class RowRecord
{
    /// <summary>Where its case's record lies.</summary>
    public const int Case = 0;

    /// <summary>The number of nodes inside the window.</summary>
    public const int Count = 1;

    /// <summary>Graded nodes: where their offsets w − w₀ lie. Their widths follow, each list padded to whole tiles.</summary>
    public const int Nodes = 2;

    /// <summary>Even nodes: their step, which is 0 for graded ones, and the first one's offset in steps.</summary>
    public const int Step = 3;

    public const int First = 4;

    /// <summary>1 to add f(x) times the integral of the kernel. 0 in a far row, where that is zero but for its errors.</summary>
    public const int Near = 5;

    public const int Size = 6;
}

/// <summary>A trapezoid node, at ξ = −w².</summary>
internal static class SourceRecord
{
    /// <summary>Where the table is read, the position within that stencil, and half the node's weight.</summary>
    public const int Stencil = 0;

    public const int Fraction = 1;
    public const int HalfWeight = 2;

    /// <summary>Once the table is read, those three slots hold the total kernels times the weight.</summary>
    public const int Yy = 0;

    public const int Xx = 1;
    public const int Xy = 2;

    public const int Zeta = 3;

    /// <summary>2t and 2(t − u).</summary>
    public const int TwiceT = 4;

    public const int TwiceGap = 5;

    /// <summary>D_n = f_n(ξ) − f_n(x) for the current n, the one before it, and n = 0.</summary>
    public const int Current = 6;

    public const int Previous = 7;
    public const int Lowest = 8;
    public const int Size = 9;
}
