using Omega.Gpu.Batching;
using Omega.Gpu.Collocation;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Both methods and their memory, for one thread at a time: as kernels, or by the CPU reference.</summary>
internal abstract class ChunkSolver : IDisposable
{
    /// <summary>The tolerance of the Wiener-Hopf values that collocation is compared with.</summary>
    public const double ExactDeg = 1e-9;

    private readonly Reused<CrackCase> validBuffer = new();
    private readonly Reused<int> placeBuffer = new();
    private readonly Reused<OmegaResult> resultBuffer = new();
    private CheckedCollocation? collocation;

    /// <summary>
    /// Refuses the cases out of range and solves the rest: a result for each of <paramref name="terms"/>, or one if
    /// none.
    /// </summary>
    public void Solve(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<int> terms,
        SolverOptions options,
        Span<OmegaResult> results,
        CancellationToken cancellation)
    {
        if (options.Method == SolveMethod.WienerHopf && CaseRange.AllSuitWienerHopf(cases))
        {
            SolveInRange(cases, terms, options, results, cancellation);
            return;
        }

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
                valid[count] = cases[i];
                places[count++] = i;
            }
        }

        Span<OmegaResult> solved = resultBuffer.Take(count * rows);
        SolveInRange(valid[..count], terms, options, solved, cancellation);
        for (int i = 0; i < count; i++)
        {
            solved.Slice(i * rows, rows).CopyTo(results[(places[i] * rows)..]);
        }
    }

    /// <summary>Solves cases that are in range, by Wiener-Hopf.</summary>
    public abstract void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Route route, Span<OmegaResult> results);

    public abstract void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results);

    /// <summary>Ends a chunk, and gives back memory that other solvers on the device may be waiting for.</summary>
    public virtual void Trim()
    {
    }

    public virtual void Dispose()
    {
    }

    protected abstract CheckedCollocation CreateCollocation();

    private static string? Problem(in CrackCase crack, SolverOptions options) =>
        CaseRange.Problem(crack, options.Method)
        ?? (options.Method == SolveMethod.Collocation ? new TablePlan(crack, options).Problem : null);

    private void SolveInRange(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<int> terms,
        SolverOptions options,
        Span<OmegaResult> results,
        CancellationToken cancellation)
    {
        if (options.Method == SolveMethod.WienerHopf)
        {
            Solve(cases, options.ToleranceDeg, Route.Certify, results);
        }
        else
        {
            (collocation ??= CreateCollocation()).Solve(cases, terms, options, results, cancellation);
        }
    }
}
