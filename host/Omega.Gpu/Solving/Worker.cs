using Omega.Gpu.Batching;
using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.Laminates;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Both solvers and their memory, for one thread at a time. With no workspace they use the CPU reference.</summary>
internal sealed class Worker(Workspace? workspace) : IDisposable
{
    private readonly WienerHopfSolver wienerHopf = new(workspace);
    private readonly Reused<CrackCase> validBuffer = new();
    private readonly Reused<int> placeBuffer = new();
    private readonly Reused<OmegaResult> resultBuffer = new();
    private CheckedCollocation? collocation;
    private Worker? native;

    private Worker Native => native ??= new(NativeWorkspace.Widest());

    // The laminates' kernels need fp64.
    private StackRouter Router =>
        field ??= new(wienerHopf, workspace is { HasDoubles: false } ? Native.Workspace : workspace);

    private Workspace? Workspace => workspace;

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
        if (AllInRange(cases, options))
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

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results) =>
        Router.Solve(stacks, toleranceDeg, route, results);

    /// <inheritdoc cref="Workspace.Rest"/>
    public void Rest() => workspace?.Rest();

    public void Dispose()
    {
        wienerHopf.Dispose();
        workspace?.Dispose();
        native?.Dispose();
    }

    private static bool AllInRange(ReadOnlySpan<CrackCase> cases, SolverOptions options)
    {
        foreach (ref readonly CrackCase crack in cases)
        {
            if (Problem(crack, options) is not null)
            {
                return false;
            }
        }

        return true;
    }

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
            Router.Solve(cases, options.ToleranceDeg, results);
            return;
        }

        // The few cases of a chunk are checked sooner on the host than they could be sent to a GPU.
        Worker judge = workspace is null ? this : Native;
        collocation ??= new(workspace is null ? new ReferenceCollocator() : new KernelCollocator(workspace));
        collocation.Solve(cases, terms, options, judge.wienerHopf, results, cancellation);
    }
}
