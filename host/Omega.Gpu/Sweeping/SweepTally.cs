namespace Omega.Gpu;

/// <summary>What went wrong among a sweep's cases so far, and what its checks found.</summary>
public readonly record struct SweepTally
{
    /// <summary>The cases finished.</summary>
    public long Cases { get; init; }

    /// <summary>The cases that were refused.</summary>
    public long Invalid { get; init; }

    /// <summary>The rows that missed the tolerance. At a chosen N that is to be expected.</summary>
    public long Unconverged { get; init; }

    /// <summary>Why the first invalid case was refused.</summary>
    public string? FirstProblem { get; init; }

    /// <summary>The comparison with the CPU reference, which should agree within the tolerance.</summary>
    public Comparison Verified { get; init; }

    /// <summary>The comparison with the other method, which should agree within twice the tolerance: each may be off by it.</summary>
    public Comparison CrossChecked { get; init; }

    /// <summary>The tally of some cases and those that follow them.</summary>
    public static SweepTally operator +(SweepTally earlier, SweepTally later) => new()
    {
        Cases = earlier.Cases + later.Cases,
        Invalid = earlier.Invalid + later.Invalid,
        Unconverged = earlier.Unconverged + later.Unconverged,
        FirstProblem = earlier.FirstProblem ?? later.FirstProblem,
        Verified = earlier.Verified.Plus(later.Verified),
        CrossChecked = earlier.CrossChecked.Plus(later.CrossChecked),
    };
}

/// <summary>The outcome of comparing results with others of the same cases.</summary>
/// <param name="Compared">The cases compared.</param>
/// <param name="Skipped">The cases that could not be, because one side had no result to stand by.</param>
/// <param name="LargestDeg">The largest difference in ω, in degrees.</param>
public readonly record struct Comparison(long Compared, long Skipped, double LargestDeg)
{
    /// <summary>
    /// Whether no difference exceeds the limit. If every case was skipped, nothing was shown, and that does not pass.
    /// </summary>
    public bool IsWithin(double limitDeg) => LargestDeg <= limitDeg && (Compared > 0 || Skipped == 0);

    internal Comparison Plus(Comparison other) =>
        new(Compared + other.Compared, Skipped + other.Skipped, Math.Max(LargestDeg, other.LargestDeg));

    /// <summary>Adds one case's difference; NaN if it could not be compared.</summary>
    internal Comparison Plus(double differenceDeg) => Plus(double.IsNaN(differenceDeg)
        ? new Comparison { Skipped = 1 }
        : new Comparison { Compared = 1, LargestDeg = Math.Min(Math.Abs(differenceDeg), double.MaxValue) });
}
