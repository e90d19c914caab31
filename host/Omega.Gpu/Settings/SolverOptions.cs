using Omega.Gpu.Devices;
using Omega.Gpu.LinearAlgebra;

namespace Omega.Gpu;

/// <summary>A way to compute ω.</summary>
public enum SolveMethod
{
    /// <summary>Factorisation of the stack's compliance: microseconds a case, for any stack.</summary>
    WienerHopf,

    /// <summary>The integral equation of Suo and Hutchinson: milliseconds a case, for a film on a finite substrate.</summary>
    Collocation,
}

/// <summary>The settings of an <see cref="OmegaSolver"/>.</summary>
public sealed record SolverOptions
{
    /// <summary>The least <see cref="ToleranceDeg"/>.</summary>
    public const double TightestTolerance = 1e-8;

    /// <summary>The greatest <see cref="ToleranceDeg"/>.</summary>
    public const double LoosestTolerance = 1e-2;

    /// <summary>The least N of collocation.</summary>
    public const int MinTerms = 2;

    /// <summary>The greatest N of collocation.</summary>
    public const int MaxTerms = 256;

    internal const int MaxNodes = 1024;
    private const int UsualNodes = 256;

    // Two panels of the ray's rule, which is also the fewest that it can have.
    private const int NodeMultiple = 32;
    private const int MaxThreads = 1024;

    /// <summary>The method for a <see cref="CrackCase"/>. A <see cref="CrackedLayers"/> is always solved by Wiener-Hopf.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>The largest error wanted in ω, from 1e-8 to 1e-2 degrees.</summary>
    public double ToleranceDeg { get; init; } = 1e-4;

    /// <summary>
    /// <c>auto</c>, <c>cpu</c>, <c>cuda[:i]</c>, <c>opencl[:i]</c>, <c>ilgpu-cpu</c> or <c>reference</c>; or a list of
    /// them.
    /// </summary>
    public string Device { get; init; } = DeviceName.Auto;

    /// <summary>
    /// Whether the CPU takes over from a named device that fails in use, or that a case does not fit, as under <c>auto</c>.
    /// </summary>
    public bool FallsBackToCpu { get; init; }

    /// <summary>The most threads that one call uses. Results do not depend on it.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, MaxThreads);

    /// <summary>Collocation: Gauss-Legendre nodes for Q and R, from 32 to 1024. Fewer than 256 are for studies.</summary>
    public int Nodes { get; init; } = UsualNodes;

    /// <summary>Collocation: <see cref="Nodes"/> as they are used, rounded up to a multiple of 32.</summary>
    public int RoundedNodes => (Nodes + NodeMultiple - 1) / NodeMultiple * NodeMultiple;

    /// <summary>Collocation: take more than <see cref="Nodes"/> for a case that the quadrature keeps from its tolerance.</summary>
    public bool RaisesNodes { get; init; }

    /// <summary>Collocation: the table's step in ζ where F1 or F2 is large, from 1e-6 to 1e-2.</summary>
    public double FineStep { get; init; } = 1e-4;

    /// <summary>Collocation: the table's step elsewhere, from <see cref="FineStep"/> to 0.1.</summary>
    public double CoarseStep { get; init; } = 1e-2;

    /// <summary>Collocation: cut the tails at 1e-6 and leave the far rows untreated, as Matsinos did. ω then scatters with N.</summary>
    public bool PaperNumerics { get; init; }

    /// <summary>Told what <c>auto</c> chose and why, and of a device or provider that failed.</summary>
    public Action<string>? Notice { get; init; }

    /// <summary>In one line, the first setting that is out of range, or collocation's missing linear solver; otherwise null.</summary>
    public string? Problem =>
        !Enum.IsDefined(Method) ? Invariant($"method = {Method} is neither WienerHopf nor Collocation")
        : Outside("tolerance", ToleranceDeg, TightestTolerance, LoosestTolerance)
        ?? Outside("threads", Threads, 1, MaxThreads)
        ?? Outside("nodes", Nodes, NodeMultiple, MaxNodes)
        ?? Outside("fine-step", FineStep, 1e-6, 1e-2)
        ?? Outside("coarse-step", CoarseStep, FineStep, 0.1)
        ?? DeviceName.Problem(Device)
        ?? (Method == SolveMethod.Collocation ? LinearSolver.Problem : null);

    /// <summary>What is wrong with a list of N for collocation, in one line; otherwise null.</summary>
    /// <param name="terms">From 1 to 255 values, each from <see cref="MinTerms"/> to <see cref="MaxTerms"/>.</param>
    public static string? TermsProblem(ReadOnlySpan<int> terms)
    {
        const int MostValues = MaxTerms - MinTerms + 1;
        int outside = terms.IndexOfAnyExceptInRange(MinTerms, MaxTerms);
        return outside >= 0 ? Outside("terms", terms[outside], MinTerms, MaxTerms)
            : terms.Length is > 0 and <= MostValues ? null
            : Invariant($"terms has {terms.Length} values; the allowed range is 1 to {MostValues}");
    }

    private static string? Outside(string name, double value, double least, double most) =>
        value >= least && value <= most ? null : Invariant($"{name} = {value} is outside the allowed range, {least} to {most}");
}
