using Omega.Gpu.Batching;

namespace Omega.Gpu.Collocation;

/// <summary>
/// Collocation, with no error given as less than its distance from Wiener-Hopf, which costs next to nothing. One N says nothing
/// of its own error, and a sequence in N cannot show the quadrature's, which is the same at every N. An instance serves one thread.
/// </summary>
internal sealed class CheckedCollocation(ICollocator collocator, Action<ReadOnlySpan<CrackCase>, Span<OmegaResult>> solveExactly)
{
    private readonly CollocationSolver solver = new(collocator);
    private readonly Reused<OmegaResult> exactBuffer = new();
    private (SolverOptions Given, SolverOptions Half, SolverOptions Most)? raised;

    /// <summary>Solves cases that are in range: a result for each of <paramref name="terms"/>, or one if that is empty.</summary>
    public void Solve(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<int> terms,
        SolverOptions options,
        Span<OmegaResult> results,
        CancellationToken cancellation)
    {
        solver.Solve(cases, terms, options, results, cancellation);
        Span<OmegaResult> exact = exactBuffer.Take(cases.Length);
        solveExactly(cases, exact);
        int rows = Math.Max(1, terms.Length);
        for (int i = 0; i < cases.Length * rows; i++)
        {
            results[i] = Checked(results[i], exact[i / rows], options.ToleranceDeg);
        }

        // A study at given N keeps its other settings fixed, and the paper's numerics fail for another reason.
        if (options.RaisesNodes && terms.IsEmpty && !options.PaperNumerics)
        {
            for (int i = 0; i < cases.Length; i++)
            {
                results[i] = WithMoreNodes(cases[i], results[i], exact[i], options, cancellation);
            }
        }
    }

    private static double Distance(OmegaResult result, OmegaResult exact) =>
        Math.Abs(Angle.WrapDeg(result.OmegaDeg - exact.OmegaDeg)) + exact.ErrorDeg;

    // They cannot help if ω is already well within the tolerance, or if the table's steps alone rule the tolerance out.
    private static bool MoreNodesMayHelp(CrackCase crack, OmegaResult result, OmegaResult exact, SolverOptions options) =>
        result.Status == SolveStatus.Unconverged
        && Distance(result, exact) > options.ToleranceDeg / 10
        && new TablePlan(crack, options).LeastErrorDeg < options.ToleranceDeg;

    private static OmegaResult Checked(OmegaResult result, OmegaResult exact, double toleranceDeg)
    {
        if (result.Status == SolveStatus.Invalid)
        {
            return result;
        }

        double error = double.MaxNumber(result.ErrorDeg, Distance(result, exact));
        return result with { ErrorDeg = error, Status = error <= toleranceDeg ? SolveStatus.Converged : SolveStatus.Unconverged };
    }

    // Doubles the nodes for as long as that halves the error.
    private OmegaResult WithMoreNodes(
        CrackCase crack, OmegaResult best, OmegaResult exact, SolverOptions options, CancellationToken cancellation)
    {
        bool helps = true;
        while (helps && best.Nodes < SolverOptions.MaxNodes && MoreNodesMayHelp(crack, best, exact, options))
        {
            OmegaResult finer = default;
            solver.Solve([crack], [], Doubled(options, best.Nodes), new(ref finer), cancellation);
            finer = Checked(finer, exact, options.ToleranceDeg);
            helps = finer.ErrorDeg < best.ErrorDeg / 2;
            best = finer.ErrorDeg < best.ErrorDeg ? finer : best;
        }

        return best;
    }

    // The options are cached, so that no case allocates.
    private SolverOptions Doubled(SolverOptions options, int nodes)
    {
        if (raised is not { } kept || !ReferenceEquals(kept.Given, options))
        {
            const int Most = SolverOptions.MaxNodes;
            raised = kept = (options, options with { Nodes = Most / 2 }, options with { Nodes = Most });
        }

        return nodes < kept.Half.Nodes ? kept.Half : kept.Most;
    }
}
