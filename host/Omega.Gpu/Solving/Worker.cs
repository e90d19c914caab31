using Omega.Gpu.Batching;
using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Both solvers and their memory, for one thread at a time. With no workspace they use the CPU reference.</summary>
internal sealed class Worker(Workspace? workspace) : IDisposable
{
    private readonly CollocationSolver collocation = new(workspace is null ? new ReferenceCollocator() : new KernelCollocator(workspace));
    private readonly Reused<CrackCase> validBuffer = new();
    private readonly Reused<int> placeBuffer = new();
    private readonly Reused<OmegaResult> resultBuffer = new();
    private readonly Reused<OmegaResult> exactBuffer = new();
    private Worker? native;

    public WienerHopfSolver WienerHopf { get; } = new(workspace is null ? new ReferenceFactoriser() : new KernelFactoriser(workspace));

    /// <summary>Refuses the cases out of range and solves the rest: a result for each of <paramref name="terms"/>, or one if that is empty.</summary>
    public void Solve(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, SolverOptions options, Span<OmegaResult> results, CancellationToken cancellation)
    {
        int rows = Math.Max(1, terms.Length), count = 0;
        Span<CrackCase> valid = validBuffer.Take(cases.Length);
        Span<int> places = placeBuffer.Take(cases.Length);
        for (int i = 0; i < cases.Length; i++)
        {
            if (Problem(cases[i], options) is { } problem)
            {
                results.Slice(i * rows, rows).Fill(OmegaResult.Refused(problem));
            }
            else
            {
                (valid[count], places[count]) = (cases[i], i);
                count++;
            }
        }

        Span<OmegaResult> solved = count == cases.Length ? results : resultBuffer.Take(count * rows);
        if (options.Method == SolveMethod.WienerHopf)
        {
            WienerHopf.Solve(valid[..count], options.ToleranceDeg, solved);
        }
        else
        {
            collocation.Solve(valid[..count], terms, options, solved, cancellation);
            MeasureErrors(valid[..count], rows, options.ToleranceDeg, solved);
        }

        for (int i = 0; count < cases.Length && i < count; i++)
        {
            solved.Slice(i * rows, rows).CopyTo(results[(places[i] * rows)..]);
        }
    }

    public void Rest() => workspace?.Rest();

    public void Dispose()
    {
        workspace?.Dispose();
        native?.Dispose();
    }

    private static string? Problem(CrackCase crack, SolverOptions options) =>
        CaseRange.Problem(crack, options.Method) ?? (options.Method == SolveMethod.Collocation ? new TablePlan(crack, options).Problem : null);

    // One N says nothing of its own error, and a sequence in N cannot show the quadrature's, which is the same at every N.
    // So no error is given as less than the distance from Wiener-Hopf, which costs next to nothing on the host.
    private void MeasureErrors(ReadOnlySpan<CrackCase> cases, int rows, double toleranceDeg, Span<OmegaResult> results)
    {
        Span<OmegaResult> exact = exactBuffer.Take(cases.Length);
        (workspace is null ? this : native ??= new(NativeWorkspace.Widest())).WienerHopf.Solve(cases, 1e-9, exact);
        for (int i = 0; i < cases.Length * rows; i++)
        {
            (OmegaResult result, OmegaResult other) = (results[i], exact[i / rows]);
            if (result.Status != SolveStatus.Invalid)
            {
                double error = double.MaxNumber(result.ErrorDeg, Math.Abs(result.OmegaDeg - other.OmegaDeg) + other.ErrorDeg);
                results[i] = OmegaResult.Judged(result.OmegaDeg, error, result.GammaDeg, result.Terms, toleranceDeg) with { ClaimsConvergence = result.ClaimsConvergence };
            }
        }
    }
}
