namespace Omega.Kernels.Collocation;

/// <summary>Where the systems of one N lie. A row is one collocation point of one case, and gives two equations.</summary>
/// <param name="Terms">N.</param>
/// <param name="Cases">The case records.</param>
/// <param name="Active">The indices of the cases to solve at this N.</param>
/// <param name="Points">A <see cref="PointRecord"/> for each collocation point.</param>
/// <param name="FirstRow">The row of tile 0, counted through the active cases.</param>
/// <param name="Scratch">For each tile: its partial sums, then a block of <see cref="SourceRecord"/>.</param>
/// <param name="Systems">For each active case: the 2N×2N matrix by columns, then the right-hand side.</param>
internal readonly record struct RowLayout(int Terms, int Cases, int Active, int Points, int FirstRow, int Scratch, int Systems)
{
    /// <summary>Trapezoid nodes that each lane holds at a time; a CPU keeps them in its first-level cache.</summary>
    public const int Block = 32;

    /// <summary>Slots in a moment: the total kernels yy, xx and xy, each summed against one function.</summary>
    public const int Moment = 3;

    /// <summary>The moments of 1, then of f_n(ξ) − f_n(x) for n = 0 to N, and a spare: they are summed in pairs.</summary>
    public int SumSlots => (Terms + 3) * Moment;

    public int ScratchSlots => SumSlots + (Block * SourceRecord.Size);

    public int PointSize => PointRecord.Basis + Terms + 3;

    public int SystemSize => 2 * Terms * ((2 * Terms) + 1);
}

/// <summary>A collocation point u, at x = (u − 1)/(u + 1).</summary>
internal static class PointRecord
{
    /// <summary>w₀ = √(−x).</summary>
    public const int Root = 0;

    /// <summary>The basis at x: f₀ = ((1 − u)/2)^(−1/2), f_n = f₀ (1 + u) T_(n−1)(u), up to n = N + 2.</summary>
    public const int Basis = 1;
}

/// <summary>A trapezoid node, at ξ = −w².</summary>
internal static class SourceRecord
{
    /// <summary>The three total kernels times the node's weight; before that, F1, Re F2 and Im F2.</summary>
    public const int Kernels = 0;

    /// <summary>2t.</summary>
    public const int TwiceT = 3;

    /// <summary>2(t − u).</summary>
    public const int TwiceGap = 4;

    /// <summary>f_n(ξ) − f_n(x) for the current n and the one before it.</summary>
    public const int Current = 5;

    public const int Previous = 6;

    /// <summary>Where the table is read, and the position within that stencil. These two run a block ahead.</summary>
    public const int Stencil = 7;

    public const int Fraction = 8;
    public const int Size = 9;
}
