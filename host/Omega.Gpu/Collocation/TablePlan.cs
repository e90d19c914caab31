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

        // The errors go as (step/ℓ)⁴, and arms of unlike stiffness amplify them. Both bounds on that gain are empirical, from Wiener-Hopf.
        double mismatch = Section.Of(arms.Upper).Inertia / Section.Of(arms.Lower).Inertia;
        double gain = Math.Min(4 * Math.Pow(Reach / Clearance, 2.5), 100 * (mismatch + (1 / mismatch)));
        InterpolationErrorDeg = gain * (Math.Pow(FineStep / Clearance, 4) + Math.Pow(CoarseStep / (200 * Clearance), 4));
    }

    public double Clearance { get; }

    public double Reach { get; }

    public double FineStep { get; }

    public double CoarseStep { get; }

    public int Nodes { get; }

    /// <summary>The coarse table runs to 32 H, which holds the window of even the stiffest film.</summary>
    public double CoarseEntries => EntriesTo(32 * Reach, CoarseStep);

    public string? Problem => CoarseEntries <= MaxCoarseEntries ? null : TooLarge(CoarseEntries, MaxCoarseEntries, "coarse-step");

    /// <summary>What cubic interpolation adds to the error in ω. Much of it is the same at every N, so convergence in N cannot show it.</summary>
    public double InterpolationErrorDeg { get; }

    public double FineEntries(double fineEnd) => EntriesTo(fineEnd, FineStep);

    public string? FineProblem(double fineEnd) =>
        CoarseEntries + FineEntries(fineEnd) <= MaxEntries ? null : TooLarge(CoarseEntries + FineEntries(fineEnd), MaxEntries, "fine-step");

    private static double EntriesTo(double zeta, double step) => Math.Floor(zeta / step) + 4;

    private static string TooLarge(double entries, int limit, string setting) =>
        Invariant($"the table of F1 and F2 is too large: {entries:G3} entries, and the allowed range is up to {limit}; raise {setting} or use wiener-hopf");
}
