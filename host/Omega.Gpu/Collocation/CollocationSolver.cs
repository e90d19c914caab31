using Omega.Gpu.Batching;

namespace Omega.Gpu.Collocation;

/// <summary>Solves cases at given N, or raises N until the tolerance is met. An instance serves one thread.</summary>
internal sealed class CollocationSolver(ICollocator collocator)
{
    private readonly Reused<string?> problemBuffer = new();
    private readonly Reused<int> activeBuffer = new();
    private readonly Reused<double> omegaBuffer = new();
    private readonly Reused<History> historyBuffer = new();

    /// <summary>The N that are tried in turn. The error oscillates as it falls, so closer values can agree by accident.</summary>
    public static ReadOnlySpan<int> TermSequence => [16, 28, 40, 56, 72, 96, 124, 160, 204, 256];

    /// <summary>
    /// Solves cases that are known to be in range: one result each if <paramref name="terms"/> is empty, else one for each N.
    /// At a given N there is nothing to judge by, so those results come back unconverged with a NaN error.
    /// </summary>
    public void Solve(
        ReadOnlySpan<CrackCase> cases,
        ReadOnlySpan<int> terms,
        SolverOptions options,
        Span<OmegaResult> results,
        CancellationToken cancellation)
    {
        int rows = Math.Max(1, terms.Length);
        while (!cases.IsEmpty)
        {
            Span<string?> problems = problemBuffer.Take(cases.Length);
            problems.Clear();
            int loaded = collocator.Load(cases, options, problems), count = 0;
            Span<int> active = activeBuffer.Take(loaded);
            Span<History> histories = historyBuffer.Take(loaded);
            for (int i = 0; i < loaded; i++)
            {
                TablePlan plan = new(cases[i], options);
                histories[i] = new(plan.LeastErrorDeg, Last: double.NaN, Before: double.NaN);
                results.Slice(i * rows, rows).Fill(problems[i] is { } problem ? OmegaResult.Refused(problem) : Unsolved(plan));
                if (problems[i] is null)
                {
                    active[count++] = i;
                }
            }

            if (terms.IsEmpty)
            {
                Converge(active[..count], histories, options.ToleranceDeg, results, cancellation);
            }
            else if (count > 0)
            {
                SolveAt(active[..count], terms, results, cancellation);
            }

            cases = cases[loaded..];
            results = results[(loaded * rows)..];
        }
    }

    private static OmegaResult Unsolved(TablePlan plan) =>
        OmegaResult.Judged(double.NaN, double.NaN, plan.GammaDeg, terms: 0, toleranceDeg: 0) with { Nodes = plan.Nodes };

    private void SolveAt(
        ReadOnlySpan<int> active, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
    {
        Span<double> omegas = omegaBuffer.Take(active.Length);
        for (int row = 0; row < terms.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            collocator.Solve(active, terms[row], omegas);
            for (int i = 0; i < active.Length; i++)
            {
                ref OmegaResult result = ref results[(active[i] * terms.Length) + row];
                result = result with { OmegaDeg = omegas[i], Terms = terms[row] };
            }
        }
    }

    private void Converge(
        Span<int> active, Span<History> histories, double toleranceDeg, Span<OmegaResult> results, CancellationToken cancellation)
    {
        Span<double> omegas = omegaBuffer.Take(active.Length);
        for (int step = 0; step < TermSequence.Length && !active.IsEmpty; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            collocator.Solve(active, TermSequence[step], omegas);
            int kept = 0;
            for (int i = 0; i < active.Length; i++)
            {
                ref History history = ref histories[active[i]];
                double truncation = history.TruncationDeg(omegas[i]), error = truncation + history.FloorDeg;
                history = history with { Last = omegas[i], Before = history.Last };

                // Round-off grows with N, so a case that never converges keeps its best N and not its last.
                ref OmegaResult best = ref results[active[i]];
                if (double.IsNaN(best.ErrorDeg) || error < best.ErrorDeg)
                {
                    best = OmegaResult.Judged(omegas[i], error, best.GammaDeg, TermSequence[step], toleranceDeg) with { Nodes = best.Nodes };
                }

                bool hopeless = history.FloorDeg > toleranceDeg && truncation < history.FloorDeg;
                if (best.Status != SolveStatus.Converged && !hopeless)
                {
                    active[kept++] = active[i];
                }
            }

            active = active[..kept];
        }
    }

    // The error that no N removes from a case, and its last two values of ω.
    private readonly record struct History(double FloorDeg, double Last, double Before)
    {
        // The last change overstates the error unless it is small by accident, which the change before it would show.
        public double TruncationDeg(double omega) =>
            (3 * Math.Abs(Angle.WrapDeg(omega - Last))) + (0.1 * Math.Abs(Angle.WrapDeg(omega - Before)));
    }
}
