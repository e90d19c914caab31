namespace Omega.Kernels.Collocation;

/// <summary>
/// The trapezoid rule of one row, on w_j = (j + ½) h. As w₀ is a whole number of steps, the pole lies midway
/// between two nodes and the plain sum is the principal value.
/// </summary>
internal readonly struct RowRule
{
    public readonly double Step;

    /// <summary>w₀/h.</summary>
    public readonly double Pole;

    /// <summary>j + ½ of the first node inside the window. It can pass the range of an int.</summary>
    public readonly double First;

    public readonly int Count;

    [MethodImpl(Inline)]
    public RowRule(double root, double clearance, double window, int terms)
    {
        double largest = Math.Min(0.15 * clearance / (root + Math.Sqrt(clearance)), 0.5 / terms);
        Pole = (long)(root / largest) + 1L;
        Step = root / Pole;
        long first = (long)((Math.Sqrt(Math.Max(0.0, (root * root) - window)) / Step) + 0.5);
        First = first + 0.5;
        Count = (int)((long)((Math.Sqrt((root * root) + window) / Step) + 0.5) - first);
    }

    /// <summary>ζ = w² − w₀² at j + ½ = <paramref name="position"/>, without cancellation.</summary>
    [MethodImpl(Inline)]
    public T Zeta<T>(T position)
        where T : unmanaged, ILane<T> => (position - T.Of(Pole)) * (position + T.Of(Pole)) * T.Of(Step * Step);
}
