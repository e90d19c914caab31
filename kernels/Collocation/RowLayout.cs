namespace Omega.Kernels.Collocation;

/// <summary>Where the systems of one N lie. A row is one collocation point of one case, and gives two equations.</summary>
/// <param name="Terms">N.</param>
/// <param name="Points">A <see cref="PointRecord"/> for each collocation point.</param>
/// <param name="Rows">A <see cref="RowRecord"/> for each case and point.</param>
/// <param name="Totals">For each row, its <see cref="TotalsSize"/> sums.</param>
/// <param name="Systems">For each case: the 2N×2N matrix by columns, then the right-hand side.</param>
internal readonly record struct RowLayout(int Terms, int Points, int Rows, int Totals, int Systems)
{
    /// <summary>Trapezoid nodes that a row holds at a time, in a CPU's first-level cache or a warp's registers.</summary>
    public const int Block = 160;

    /// <summary>Sums in a moment: the total kernels yy, xx and xy, each against one function.</summary>
    public const int Moment = 3;

    /// <summary>Moments that are summed together, in registers.</summary>
    public const int Run = 3;

    /// <summary>Moments whose lanes are added up together, by a thread for each sum.</summary>
    public const int Round = 2 * Run;

    public static int PointSize(int terms) => PointRecord.Basis + terms + 1;

    public static int SystemSize(int terms) => 2 * terms * ((2 * terms) + 1);

    /// <summary>The moments of 1, then of f_n(ξ) − f_n(x) for n = 0 to N.</summary>
    public static int TotalsSize(int terms) => (terms + 2) * Moment;

    /// <summary>
    /// A row's scratch memory. A CPU keeps each lane's sums of one round, and then a block of nodes. A warp keeps the sums
    /// of one run and one tile of nodes, and later a round's sums over both: under 5 KB, so that 16 warps fit.
    /// </summary>
    public static int SharedSize(int pitch) => pitch == ScalarLane.Pitch
        ? ((Run * Moment) + SourceRecord.Size) * pitch
        : (Round * Moment * pitch) + (Block * SourceRecord.Size);
}

/// <summary>A collocation point u, at x = (u − 1)/(u + 1).</summary>
internal static class PointRecord
{
    public const int U = 0;

    /// <summary>w₀ = √(−x).</summary>
    public const int Root = 1;

    /// <summary>1/x.</summary>
    public const int InverseX = 2;

    /// <summary>The basis at x: f₀ = ((1 − u)/2)^(−1/2), and f_n = f₀ (1 + u) T_(n−1)(u) up to n = N.</summary>
    public const int Basis = 3;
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

/// <summary>A trapezoid node, at ξ = −w² = (t − 1)/(t + 1). Later steps reuse the slots of earlier ones.</summary>
internal static class SourceRecord
{
    /// <summary>For each function, where its table is read.</summary>
    public const int Stencils = 0;

    /// <summary>For each function, the position within its stencil.</summary>
    public const int Fractions = 3;

    public const int Zeta = 6;
    public const int HalfWeight = 7;
    public const int W = 8;

    /// <summary>1 + t.</summary>
    public const int OnePlusT = 9;

    public const int Size = 10;

    /// <summary>D₀ = f₀(ξ) − f₀(x), in place of w.</summary>
    public const int D0 = W;

    /// <summary>The total kernels times the weight, in place of the stencils.</summary>
    public const int Yy = 0, Xx = 1, Xy = 2;

    /// <summary>2t, T_n(t) and T_(n−1)(t), in place of the fractions.</summary>
    public const int TwiceT = 3, Current = 4, Previous = 5;
}
