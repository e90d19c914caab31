using Omega.Gpu.Batching;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Collocation;

/// <summary>
/// Collocation, with no error given as less than its distance from Wiener-Hopf, which costs next to nothing. One N says nothing
/// of its own error, and a sequence in N cannot show the quadrature's, which is the same at every N. An instance serves one thread.
/// </summary>
internal sealed class CheckedCollocation(ICollocator collocator)
{
    private const double ExactDeg = 1e-9;

    private readonly CollocationSolver solver = new(collocator);
    private readonly Reused<OmegaResult> exactBuffer = new();

    /// <summary>Solves cases that are in range: a result for each of <paramref name="terms"/>, or one if that is empty.</summary>
    public void Solve(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<int> terms,
        SolverOptions options,
        WienerHopfSolver judge,
        Span<OmegaResult> results,
        CancellationToken cancellation)
    {
        Span<OmegaResult> exact = exactBuffer.Take(cases.Length);
        judge.Solve(cases, ExactDeg, exact);
        solver.Solve(cases, terms, options, results, cancellation);
        int rows = Math.Max(1, terms.Length);
        for (int i = 0; i < cases.Length * rows; i++)
        {
            results[i] = Checked(results[i], exact[i / rows], options.ToleranceDeg);
        }
    }

    private static OmegaResult Checked(OmegaResult result, OmegaResult exact, double toleranceDeg)
    {
        if (result.Status == SolveStatus.Invalid)
        {
            return result;
        }

        double distance = Math.Abs(Angle.WrapDeg(result.OmegaDeg - exact.OmegaDeg)) + exact.ErrorDeg;
        double error = double.MaxNumber(result.ErrorDeg, distance);
        return result with { ErrorDeg = error, Status = error <= toleranceDeg ? SolveStatus.Converged : SolveStatus.Unconverged };
    }
}
