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
    private readonly OmegaResult[] exact = new OmegaResult[1];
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
            for (int i = 0; i < count; i++)
            {
                MeasureErrors(valid[i], options.ToleranceDeg, solved.Slice(i * rows, rows));
            }
        }

        for (int i = 0; count < cases.Length && i < count; i++)
        {
            solved.Slice(i * rows, rows).CopyTo(results[(places[i] * rows)..]);
        }
    }

    public void Dispose()
    {
        workspace?.Dispose();
        native?.Dispose();
    }

    private static string? Problem(CrackCase crack, SolverOptions options) =>
        CaseRange.Problem(crack, options.Method) ?? (options.Method == SolveMethod.Collocation ? new TablePlan(crack, options).Problem : null);

    // One N says nothing of its own error, and a sequence that never settles says little.
    // So those errors are measured against Wiener-Hopf, which costs next to nothing on the host.
    private void MeasureErrors(CrackCase crack, double toleranceDeg, Span<OmegaResult> results)
    {
        if (results[0].Status != SolveStatus.Unconverged)
        {
            return;
        }

        (workspace is null ? this : native ??= new(NativeWorkspace.Widest())).WienerHopf.Solve([crack], 1e-9, exact);
        foreach (ref OmegaResult result in results)
        {
            double error = double.MaxNumber(result.ErrorDeg, Math.Abs(result.OmegaDeg - exact[0].OmegaDeg) + exact[0].ErrorDeg);
            result = OmegaResult.Judged(result.OmegaDeg, error, result.GammaDeg, result.Terms, toleranceDeg);
        }
    }
}
