using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Laminates;

/// <summary>
/// Sends plain stacks to the isotropic solver, which is real and cheaper, and all others to the laminates' solver.
/// With no workspace that is the CPU reference. An instance serves one thread.
/// </summary>
internal sealed class StackRouter(WienerHopfSolver plain, Workspace? workspace)
{
    private readonly LaminateSolver general = new(workspace);

    /// <summary>Solves cases that are known to be in range.</summary>
    public void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Span<OmegaResult> results)
    {
        int onInterface = 0;
        foreach (ref readonly CrackCase crack in cases)
        {
            onInterface += crack.IsOnInterface ? 1 : 0;
        }

        if (onInterface == 0)
        {
            plain.Solve(cases, toleranceDeg, results);
        }
        else
        {
            SolveMixed(cases, onInterface, toleranceDeg, results);
        }
    }

    public void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results)
    {
        int plainCount = 0;
        foreach (CrackedLayers stack in stacks)
        {
            plainCount += stack.IsPlain ? 1 : 0;
        }

        if (plainCount == stacks.Length)
        {
            plain.Solve(stacks, toleranceDeg, route, results);
        }
        else if (plainCount == 0)
        {
            general.Solve(stacks, toleranceDeg, route, results);
        }
        else
        {
            SolveMixed(stacks, plainCount, toleranceDeg, route, results);
        }
    }

    private void SolveMixed(ReadOnlySpan<CrackCase> cases, int onInterface, double toleranceDeg, Span<OmegaResult> results)
    {
        CrackCase[] inside = new CrackCase[cases.Length - onInterface];
        CrackedLayers[] stacks = new CrackedLayers[onInterface];
        for (int i = 0, taken = 0; i < cases.Length; i++)
        {
            if (cases[i].IsOnInterface)
            {
                stacks[taken++] = new(cases[i]);
            }
            else
            {
                inside[i - taken] = cases[i];
            }
        }

        OmegaResult[] omegas = new OmegaResult[inside.Length];
        StackResult[] responses = new StackResult[stacks.Length];
        if (inside.Length > 0)
        {
            plain.Solve(inside, toleranceDeg, omegas);
        }

        general.Solve(stacks, toleranceDeg, Route.Certify, responses);
        for (int i = 0, taken = 0; i < cases.Length; i++)
        {
            results[i] = cases[i].IsOnInterface ? responses[taken++].Omega : omegas[i - taken];
        }
    }

    private void SolveMixed(
        ReadOnlySpan<CrackedLayers> stacks, int plainCount, double toleranceDeg, Route route, Span<StackResult> results)
    {
        CrackedLayers[] sorted = new CrackedLayers[stacks.Length];
        for (int i = 0, first = 0, second = plainCount; i < stacks.Length; i++)
        {
            sorted[stacks[i].IsPlain ? first++ : second++] = stacks[i];
        }

        Span<StackResult> solved = new StackResult[stacks.Length];
        plain.Solve(sorted.AsSpan(..plainCount), toleranceDeg, route, solved[..plainCount]);
        general.Solve(sorted.AsSpan(plainCount..), toleranceDeg, route, solved[plainCount..]);
        for (int i = 0, first = 0, second = plainCount; i < stacks.Length; i++)
        {
            results[i] = solved[stacks[i].IsPlain ? first++ : second++];
        }
    }
}
