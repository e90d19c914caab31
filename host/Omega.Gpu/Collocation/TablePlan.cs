using Omega.Gpu.Elasticity;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>What can be said of a case's table before any of it is computed.</summary>
internal readonly struct TablePlan
{
    /// <summary>Entries in one case's coarse and fine tables together: 400 MB.</summary>
    public const int MaxEntries = 1 << 24;

    // One group reads the whole coarse table, which has to stay brief on a GPU.
    private const int MaxCoarseEntries = 1 << 22;

    // What the trapezoid rule, the ray quadrature and round-off leave at best.
    private const double FloorDeg = 2e-8;

    // What a function's early end of the fine step may add to that. At 1% alone it reaches 1e-4° on the paper's grid.
    private const double NegligibleDeg = 1e-9;

    // The ray's panels must span H/ℓ. Where they grow too fast, the quadrature's error is a ripple in ζ, which even steps
    // average out and graded ones do not. 256 nodes reach that growth just past this ratio.
    private const double WidestForFewNodes = 200;
    private const double CoarsestRayForGrading = 0.87;

    public TablePlan(CrackCase crack, SolverOptions options)
    {
        Arms arms = crack.ToArms(stackalloc PlaneLayer[CrackCase.Layers]);
        (Clearance, Reach) = (arms.Clearance, arms.Reach);
        GammaDeg = new BeamQuantities(arms).GammaDeg;
        double scale = Math.Min(1, Clearance / 0.1);
        FineStep = scale * options.FineStep;
        CoarseStep = scale * options.CoarseStep;
        bool startsWithMore = Reach > WidestForFewNodes * Clearance && options.RaisesNodes && !options.PaperNumerics;
        Nodes = Math.Max(options.RoundedNodes, startsWithMore ? SolverOptions.MaxNodes / 2 : 0);
        TakesEvenSteps = options.PaperNumerics || LogRayGrowth > CoarsestRayForGrading;

        // The errors go as (step/ℓ)⁴, and arms of unlike stiffness amplify them.
        // Both bounds on that gain are empirical, from Wiener-Hopf.
        double mismatch = Section.Of(arms.Upper).Inertia / Section.Of(arms.Lower).Inertia;
        double gain = Math.Min(4 * Math.Pow(Reach / Clearance, 2.5), 100 * (mismatch + (1 / mismatch)));
        MaxDifference = NegligibleDeg / (gain * Clearance);
        LeastErrorDeg = FloorDeg + (gain * (Math.Pow(FineStep / Clearance, 4) + Math.Pow(CoarseStep / (200 * Clearance), 4)));
    }

    public double Clearance { get; }

    public double Reach { get; }

    public double GammaDeg { get; }

    public double FineStep { get; }

    public double CoarseStep { get; }

    public int Nodes { get; }

    /// <summary>Whether the trapezoid rule must be even: for a coarse ray, or for the jumps at the paper's cuts.</summary>
    public bool TakesEvenSteps { get; }

    /// <summary>
    /// The window, over the ζ where the total kernels pass 1e−8. At 1.4 they have sunk into the quadrature's error,
    /// and at 1.8 into round-off. A coarse ray's ripple averages out better over the longer one.
    /// </summary>
    public double WindowFactor => TakesEvenSteps ? 1.8 : 1.4;

    /// <summary>Where the ray's first panel ends. The others grow geometrically, until the integrands have decayed.</summary>
    public double FirstRayPanel => 0.01 / Reach;

    public double LogRayGrowth =>
        Math.Log(20 / (Clearance * RayKernel.CosRay) / FirstRayPanel) / ((Nodes / Rules.RayPanelNodes) - 1);

    /// <summary>The coarse table runs to 32 H, which holds the window of even the stiffest film.</summary>
    public double CoarseEntries => EntriesTo(32 * Reach, CoarseStep);

    /// <summary>The panels in ζ that cover the coarse table.</summary>
    public int PanelCount => Panels.For((CoarseEntries + 1) * CoarseStep / Clearance);

    /// <summary>As many as make whole tiles of points on any device.</summary>
    public int PaddedPanelCount => (PanelCount + 15) / 16 * 16;

    /// <summary>See <see cref="CaseRecord.MaxDifference"/>.</summary>
    public double MaxDifference { get; }

    /// <summary>The doubles that both tables are likely to take. Few fine tables reach further than this.</summary>
    public double LikelyTablesSize
    {
        get
        {
            double longest = Math.Min(7 * WindowFactor * Reach, MaxEntries * FineStep);
            double others = Math.Min(3 * Reach, longest);
            return TablesSize([others, longest, others]);
        }
    }

    public string? Problem =>
        CoarseEntries <= MaxCoarseEntries ? null : TooLarge(CoarseEntries, MaxCoarseEntries, "coarse-step");

    /// <summary>The error in ω, mostly interpolation's, that is much the same at every N, so that convergence cannot show it.</summary>
    public double LeastErrorDeg { get; }

    /// <summary>The doubles that one function's entries take, with a gap for alignment.</summary>
    public static double SizeOf(double entries) => Math.Ceiling((entries + FillKernel.Padding) / 32) * 32;

    /// <summary>The largest of a value for each function.</summary>
    public static double Longest(ReadOnlySpan<double> lengths) => Math.Max(Math.Max(lengths[0], lengths[1]), lengths[2]);

    /// <summary>The doubles that a batch's <see cref="TableLayout"/> takes, with gaps for alignment.</summary>
    public static double WorkSize(int cases, int nodes, int panels)
    {
        const int Gaps = 512;
        int constants = (3 * nodes) + RayWave.TableSize + Panels.Fit.Length + (panels * (TableLayout.Order + TableLayout.Pieces));
        int perPanel = TableLayout.Functions * (TableLayout.Order + TableLayout.Coefficients);
        return constants + (cases * (CaseRecord.Size + (nodes * RayRecord.Size) + (panels * perPanel) + Gaps));
    }

    public double FineEntries(double fineEnd) => EntriesTo(fineEnd, FineStep);

    /// <summary>The doubles that the fine table takes, given each function's end.</summary>
    public double FineSize(ReadOnlySpan<double> fineEnds)
    {
        double size = 0;
        foreach (double end in fineEnds)
        {
            size += SizeOf(FineEntries(end));
        }

        return size;
    }

    public double TablesSize(ReadOnlySpan<double> fineEnds) =>
        (TableLayout.Functions * SizeOf(CoarseEntries)) + FineSize(fineEnds);

    public string? FineProblem(ReadOnlySpan<double> fineEnds)
    {
        double entries = CoarseEntries + FineEntries(Longest(fineEnds));
        return entries <= MaxEntries ? null : TooLarge(entries, MaxEntries, "fine-step");
    }

    /// <summary>Says so if this case, even alone, takes more than <paramref name="limit"/> doubles.</summary>
    public string? MemoryProblem(ReadOnlySpan<double> fineEnds, int limit, string device)
    {
        const double PerMebibyte = (1 << 20) / sizeof(double);
        double size = TablesSize(fineEnds) + WorkSize(cases: 1, Nodes, PaddedPanelCount);
        if (size <= limit)
        {
            return null;
        }

        string sizes = Invariant($"it needs at least {size / PerMebibyte:F1} MiB, and {limit / PerMebibyte:F1} can be had");
        string setting = fineEnds.IsEmpty ? "coarse-step" : "fine-step";
        return $"the table of F1 and F2 is too large for the free memory of {device}: {sizes}; raise {setting} or use another device";
    }

    private static double EntriesTo(double zeta, double step) => Math.Floor(zeta / step) + 4;

    private static string TooLarge(double entries, int limit, string setting)
    {
        string sizes = Invariant($"{entries:G3} entries, and the allowed range is up to {limit}");
        return $"the table of F1 and F2 is too large: {sizes}; raise {setting} or use wiener-hopf";
    }
}
