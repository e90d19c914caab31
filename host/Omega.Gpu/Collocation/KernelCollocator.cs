using System.Numerics;
using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.LinearAlgebra;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>Stage 3 and the solves: integrates the loaded tables into 2N×2N systems on the device, and solves them on the host.</summary>
internal sealed class KernelCollocator(Workspace workspace, LinearSolver? solver = null) : ICollocator
{
    private readonly Reused<double> gammas = new();
    private readonly Reused<double> staging = new();
    private readonly Reused<Complex> tips = new();
    private int loaded;
    private bool paperNumerics;

    public TableBuilder Tables { get; } = new(workspace);

    public int Load(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
    {
        if (LinearSolver.Problem is { } problem)
        {
            throw new DeviceException(problem);
        }

        loaded = Tables.Build(cases, options, problems);
        paperNumerics = options.PaperNumerics;
        Span<PlaneLayer> layers = stackalloc PlaneLayer[CrackCase.Layers];
        for (int i = 0; i < loaded; i++)
        {
            gammas.Take(loaded)[i] = new BeamQuantities(cases[i].ToArms(layers)).GammaDeg;
        }

        return loaded;
    }

    public void Solve(ReadOnlySpan<int> active, int terms, Span<double> omegas)
    {
        ReadOnlySpan<Complex> solved = Tips(active, terms);
        for (int i = 0; i < active.Length; i++)
        {
            omegas[i] = Angle.WrapDeg(double.RadiansToDegrees(solved[i].Phase) - gammas.Take(loaded)[active[i]]);
        }
    }

    /// <summary>b_y + i b_x in the bracket of the expansion at the tip. Its phase is ω + γ, and its size is 4|K|/√(2π).</summary>
    public ReadOnlySpan<Complex> Tips(ReadOnlySpan<int> active, int terms)
    {
        Span<Complex> solved = tips.Take(active.Length);
        int systemSize = new RowLayout { Terms = terms }.SystemSize, perBatch = workspace.Fitting(4 * systemSize), tablesEnd = workspace.Used;
        for (int first = 0; first < active.Length; first += perBatch)
        {
            ReadOnlySpan<int> batch = active.Slice(first, Math.Min(perBatch, active.Length - first));
            int systems = Integrate(batch, terms);
            for (int i = 0; i < batch.Length; i++)
            {
                Span<double> system = staging.Take(systemSize);
                workspace.Read(systems + (i * systemSize), system);
                solved[first + i] = Tip(system, terms);
            }

            workspace.Release(tablesEnd);
        }

        return solved;
    }

    // Returns where the systems lie.
    private int Integrate(ReadOnlySpan<int> active, int terms)
    {
        Span<double> indices = staging.Take(active.Length);
        double mostNodes = 0;
        for (int i = 0; i < active.Length; i++)
        {
            indices[i] = active[i];
            ReadOnlySpan<double> record = Tables.Record(active[i]);
            double window = record[CaseRecord.Window];
            mostNodes = Math.Max(mostNodes, new RowRule(Math.Sqrt(window), record[CaseRecord.Clearance], window, terms).Count);
        }

        RowLayout layout = new(terms, Tables.Layout.Cases, workspace.Upload(indices), workspace.Upload(Rules.Points(terms)), 0, 0, 0);
        int rows = active.Length * terms, tileSize = layout.ScratchSlots * workspace.Pitch;
        int perLaunch = Math.Min(rows, workspace.Fitting(4 * tileSize));
        layout = layout with { Scratch = workspace.Allocate(perLaunch * tileSize), Systems = workspace.Allocate(active.Length * layout.SystemSize) };
        for (int row = 0; row < rows; row += perLaunch)
        {
            int tiles = Math.Min(perLaunch, rows - row);
            layout = layout with { FirstRow = row };
            workspace.Launch(new IntegralKernel(layout), tiles, mostNodes * (200 + (10 * terms)) / workspace.Pitch);
            workspace.LaunchItems(new AssembleKernel(layout, paperNumerics ? 0 : 1), tiles * (terms + 1), 10 * workspace.Pitch);
        }

        return layout.Systems;
    }

    // At t = 1 the bracket is the constant plus twice the sum of the coefficients.
    private Complex Tip(Span<double> system, int terms)
    {
        ReadOnlySpan<double> unknowns = (solver ?? LinearSolver.Best).Solve(system, 2 * terms);
        double by = unknowns[0], bx = 1 + (2 * unknowns[terms]);
        for (int n = 1; n < terms; n++)
        {
            by += 2 * unknowns[n];
            bx += 2 * unknowns[terms + n];
        }

        return new(by, bx);
    }
}
