using System.Numerics;
using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.LinearAlgebra;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>Builds the tables and the systems on a device, and solves the systems on the host.</summary>
internal sealed class KernelCollocator : ICollocator
{
    private readonly Workspace workspace;
    private readonly SystemBuilder systems;
    private readonly Reused<Complex> tips = new();
    private bool paperNumerics;

    public KernelCollocator(Workspace workspace)
    {
        this.workspace = workspace;
        Tables = new(workspace);
        systems = new(workspace, Tables);
    }

    public TableBuilder Tables { get; }

    public int Load(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
    {
        if (LinearSolver.Problem is { } problem)
        {
            throw new DeviceException(problem);
        }

        paperNumerics = options.PaperNumerics;
        return Tables.Build(cases, options, problems);
    }

    public void Solve(ReadOnlySpan<int> active, int terms, Span<double> omegas)
    {
        ReadOnlySpan<Complex> solved = Tips(active, terms);
        for (int i = 0; i < active.Length; i++)
        {
            omegas[i] = Angle.WrapDeg(double.RadiansToDegrees(solved[i].Phase) - Tables.Plan(active[i]).GammaDeg);
        }
    }

    /// <summary>b_y + i b_x in the bracket of the expansion at the tip. Its phase is ω + γ, and its size is 4|K|/√(2π).</summary>
    public ReadOnlySpan<Complex> Tips(ReadOnlySpan<int> active, int terms)
    {
        Span<Complex> solved = tips.Take(active.Length);
        int size = RowLayout.SystemSize(terms);
        int perBatch = Math.Max(1, TableBuilder.SystemBudget(workspace) / SystemBuilder.SizeOfCase(terms));
        for (int first = 0; first < active.Length; first += perBatch)
        {
            ReadOnlySpan<int> batch = active.Slice(first, Math.Min(perBatch, active.Length - first));
            ReadOnlySpan<double> built = systems.Build(batch, terms, treatFarRows: !paperNumerics);
            for (int i = 0; i < batch.Length; i++)
            {
                solved[first + i] = Tip(built.Slice(i * size, size), terms);
            }
        }

        return solved;
    }

    // At t = 1 the bracket is the constant plus twice the sum of the coefficients.
    private static Complex Tip(ReadOnlySpan<double> system, int terms)
    {
        ReadOnlySpan<double> unknowns = LinearSolver.Best.Solve(system, 2 * terms);
        double by = unknowns[0], bx = 1 + (2 * unknowns[terms]);
        for (int n = 1; n < terms; n++)
        {
            by += 2 * unknowns[n];
            bx += 2 * unknowns[terms + n];
        }

        return new(by, bx);
    }
}
