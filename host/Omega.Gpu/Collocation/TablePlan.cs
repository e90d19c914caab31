using Omega.Gpu.Elasticity;

namespace Omega.Gpu.Collocation;

/// <summary>What can be said of a case's table before any of it is computed.</summary>
internal readonly struct TablePlan
{
    /// <summary>Entries in one case's coarse and fine tables together: 400 MB.</summary>
    public const int MaxEntries = 1 << 24;

    // One thread reads the whole coarse table, which has to stay brief on a GPU.
    private const int MaxCoarseEntries = 1 << 22;

    public TablePlan(CrackCase crack, SolverOptions options)
    {
        Arms arms = crack.ToArms(stackalloc PlaneLayer[CrackCase.Layers]);
        (Clearance, Reach) = (arms.Clearance, arms.Reach);
        double scale = Math.Min(1, Clearance / 0.1);
        FineStep = scale * options.FineStep;
        CoarseStep = scale * options.CoarseStep;
        Nodes = (options.Nodes + 31) / 32 * 32;
    }

    public double Clearance { get; }

    public double Reach { get; }

    public double FineStep { get; }

    public double CoarseStep { get; }

    public int Nodes { get; }

    /// <summary>The coarse table runs to 32 H, which holds the window of even the stiffest film.</summary>
    public double CoarseEntries => EntriesTo(32 * Reach, CoarseStep);

    public string? Problem => CoarseEntries <= MaxCoarseEntries ? null : TooLarge(CoarseEntries, MaxCoarseEntries, "coarse-step");

    /// <summary>
    /// What cubic interpolation adds to the error in ω. It is the same at every N, so convergence in N cannot show it.
    /// The factors are several times the largest seen against Wiener-Hopf.
    /// </summary>
    public double InterpolationErrorDeg => (0.5 * Math.Pow(FineStep / Clearance, 4)) + (0.5 * Math.Pow(CoarseStep / Reach, 4));

    public double FineEntries(double fineEnd) => EntriesTo(fineEnd, FineStep);

    public string? FineProblem(double fineEnd) =>
        CoarseEntries + FineEntries(fineEnd) <= MaxEntries ? null : TooLarge(CoarseEntries + FineEntries(fineEnd), MaxEntries, "fine-step");

    private static double EntriesTo(double zeta, double step) => Math.Floor(zeta / step) + 4;

    private static string TooLarge(double entries, int limit, string setting) =>
        Invariant($"the table of F1 and F2 is too large: {entries:G3} entries, and the allowed range is up to {limit}; raise {setting} or use wiener-hopf");
}
