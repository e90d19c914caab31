using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Laminates;

namespace Omega.Gpu.Laminates;

/// <summary>
/// Solves any stack: in one certified pass where that can be done, and otherwise by refining a grid.
/// With no workspace, the CPU reference solves everything. An instance serves one thread.
/// </summary>
internal sealed class LaminateSolver(Workspace? workspace)
{
    // Beyond this, W has poles too near the real axis for the certificate's grid. Silicon reaches 0.5.
    private const double MostRinging = 1;

    private const int Tries = 2;
    private const int IndexBits = 32;

    private readonly Reused<long> keyBuffer = new();
    private readonly Reused<OmegaResult> phaseBuffer = new();
    private CertifiedSolver<LaminateSymbol>? certified;
    private RefiningLaminateSolver? refining;
    private Plies? latest;

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results)
    {
        bool certifies = route == Route.Certify && toleranceDeg >= SolverOptions.TightestTolerance;

        // Each key holds a stack's kind above its index.
        PreparedLaminate[] prepared = new PreparedLaminate[stacks.Length];
        Span<long> keys = keyBuffer.Take(stacks.Length);
        for (int i = 0; i < stacks.Length; i++)
        {
            latest = latest is not null && latest.AreThoseOf(stacks[i]) ? latest : new(stacks[i]);
            prepared[i] = new(stacks[i], latest, place: i);
            keys[i] = (Kind(prepared[i]) << IndexBits) | (uint)i;
        }

        keys.Sort();
        for (int from = 0, to = 0; from < keys.Length; from = to)
        {
            while (to < keys.Length && keys[to] >> IndexBits == keys[from] >> IndexBits)
            {
                to++;
            }

            PreparedLaminate[] alike = new PreparedLaminate[to - from];
            for (int i = 0; i < alike.Length; i++)
            {
                alike[i] = prepared[(int)keys[from + i]];
            }

            if (workspace is not null && certifies && IsCertifiable(alike[0]))
            {
                certified ??= new(new(workspace));
                for (int retry = 0; retry < Tries && alike.Length > 0; retry++)
                {
                    alike = Certify(certified, alike, retry, toleranceDeg, results);
                }
            }

            if (alike.Length > 0)
            {
                refining ??= new(workspace is null ? new ReferenceLaminateFactoriser() : new KernelLaminateFactoriser(workspace));
                refining.Solve(alike, toleranceDeg, results);
            }
        }
    }

    // The certificate's grids need a W that is analytic at 0 and at infinity, and it gives no G₁.
    private static bool IsCertifiable(PreparedLaminate stack) =>
        stack.Tip.Epsilon == 0 && !stack.Stack.Shear && !stack.Stack.Arms.HasHalfSpace && stack.Ringing <= MostRinging;

    private static long Kind(PreparedLaminate stack)
    {
        Arms arms = stack.Stack.Arms;
        int traits = (stack.Stack.Shear ? 4 : 0) | (arms.HasHalfSpace ? 2 : 0) | (IsCertifiable(stack) ? 1 : 0);
        return (arms.Upper.Length << 16) | (arms.Lower.Length << 8) | traits;
    }

    // Returns the stacks that missed the tolerance.
    private PreparedLaminate[] Certify(
        CertifiedSolver<LaminateSymbol> solver, PreparedLaminate[] stacks, int retry, double toleranceDeg, Span<StackResult> results)
    {
        int[] pending = new int[stacks.Length];
        for (int i = 0; i < pending.Length; i++)
        {
            pending[i] = i;
        }

        Span<OmegaResult> phases = phaseBuffer.Take(stacks.Length);
        phases.Clear();
        Attempt attempt = Attempt.For(toleranceDeg, retry, forFilms: false) with { CertifiesInSingle = false };
        solver.Solve(new LaminateBatch(stacks), attempt, pending, phases);

        List<PreparedLaminate> missed = [];
        for (int i = 0; i < stacks.Length; i++)
        {
            PreparedLaminate stack = stacks[i];
            double errorDeg = phases[i].ErrorDeg * stack.Tip.Distortion;
            if (phases[i].Status == SolveStatus.Converged && errorDeg <= toleranceDeg)
            {
                results[stack.Place] = stack.Result(stack.Responses(phases[i].OmegaDeg), stack.Tip, errorDeg, toleranceDeg);
            }
            else
            {
                missed.Add(stack);
            }
        }

        return [.. missed];
    }
}
