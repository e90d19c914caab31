using Omega.Gpu.Batching;
using Omega.Gpu.Elasticity;

namespace Omega.Gpu.Collocation;

/// <summary>Solves cases at given N, or raises N until the last three values show that the tolerance is met. An instance serves one thread.</summary>
internal sealed class CollocationSolver(ICollocator collocator)
{
    // What the trapezoid rule, the ray quadrature and round-off leave at best.
    private const double FloorDeg = 2e-8;

    private readonly Reused<string?> problemBuffer = new();
    private readonly Reused<int> activeBuffer = new();
    private readonly Reused<double> omegaBuffer = new();
    private readonly Reused<double> historyBuffer = new();

    /// <summary>The N that are tried in turn. The error oscillates as it falls, so closer values can agree by accident.</summary>
    public static ReadOnlySpan<int> Ladder => [16, 28, 40, 56, 72, 96, 124, 160, 204, 256];

    /// <summary>
    /// Solves cases that are known to be in range: one result each if <paramref name="terms"/> is empty, else one for each N.
    /// At a given N there is nothing to judge by, so those results come back unconverged with a NaN error.
    /// </summary>
    public void Solve(ReadOnlySpan<CrackCase> cases, ReadOnlySpan<int> terms, SolverOptions options, Span<OmegaResult> results, CancellationToken cancellation)
    {
        int rows = Math.Max(1, terms.Length);
        while (!cases.IsEmpty)
        {
            Span<string?> problems = problemBuffer.Take(cases.Length);
            problems.Clear();
            int loaded = collocator.Load(cases, options, problems), count = 0;
            Span<int> active = activeBuffer.Take(loaded);
            for (int i = 0; i < loaded; i++)
            {
                results.Slice(i * rows, rows).Fill(problems[i] is { } problem ? OmegaResult.Refused(problem) : Unsolved(cases[i]));
                if (problems[i] is null)
                {
                    active[count++] = i;
                }
            }

            if (terms.IsEmpty)
            {
                Converge(cases[..loaded], active[..count], options, results, cancellation);
            }
            else if (count > 0)
            {
                SolveAt(active[..count], terms, results, cancellation);
            }

            cases = cases[loaded..];
            results = results[(loaded * rows)..];
        }
    }

    private static OmegaResult Unsolved(CrackCase crack) =>
        OmegaResult.Judged(double.NaN, double.NaN, new BeamQuantities(crack.ToArms(stackalloc PlaneLayer[CrackCase.Layers])).GammaDeg, 0, 0);

    private void SolveAt(ReadOnlySpan<int> active, ReadOnlySpan<int> terms, Span<OmegaResult> results, CancellationToken cancellation)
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

    private void Converge(ReadOnlySpan<CrackCase> cases, Span<int> active, SolverOptions options, Span<OmegaResult> results, CancellationToken cancellation)
    {
        Span<double> omegas = omegaBuffer.Take(active.Length), history = historyBuffer.Take(2 * cases.Length);
        history.Fill(double.NaN);
        for (int rung = 0; rung < Ladder.Length && !active.IsEmpty; rung++)
        {
            cancellation.ThrowIfCancellationRequested();
            collocator.Solve(active, Ladder[rung], omegas);
            int kept = 0;
            for (int i = 0; i < active.Length; i++)
            {
                int index = active[i];
                double omega = omegas[i], last = history[2 * index], before = history[(2 * index) + 1];

                // The last change overstates the error unless it is small by accident, which the change before it would show.
                double truncation = (3 * Math.Abs(Angle.WrapDeg(omega - last))) + (0.1 * Math.Abs(Angle.WrapDeg(omega - before)));
                double floor = new TablePlan(cases[index], options).InterpolationErrorDeg + FloorDeg, error = truncation + floor;
                (history[2 * index], history[(2 * index) + 1]) = (omega, last);

                // Round-off grows with N, so a case that never converges keeps its best rung and not its last.
                ref OmegaResult best = ref results[index];
                if (double.IsNaN(best.ErrorDeg) || error < best.ErrorDeg)
                {
                    best = OmegaResult.Judged(omega, error, best.GammaDeg, Ladder[rung], options.ToleranceDeg);
                }

                bool hopeless = floor > options.ToleranceDeg && truncation < floor;
                if (best.Status != SolveStatus.Converged && !hopeless)
                {
                    active[kept++] = index;
                }
            }

            active = active[..kept];
        }
    }
}
