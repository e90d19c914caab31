using Omega.Gpu.Collocation;
using Omega.Gpu.Devices;
using Omega.Gpu.WienerHopf;

namespace Omega.Gpu.Solving;

/// <summary>Runs both methods' kernels in a workspace, which it owns. The host does what the device cannot.</summary>
internal sealed class KernelSolver : ChunkSolver
{
    private readonly Workspace workspace;
    private readonly Workspace host = NativeWorkspace.Widest();
    private readonly WienerHopfSolver wienerHopf;

    public KernelSolver(Workspace workspace)
    {
        this.workspace = workspace;
        wienerHopf = new(singles: workspace, doubles: workspace.HasDoubles ? workspace : host);
    }

    public override void Solve(ReadOnlySpan<CrackCase> cases, double toleranceDeg, Route route, Span<OmegaResult> results) =>
        wienerHopf.Solve(cases, toleranceDeg, route, results);

    public override void Solve(ReadOnlySpan<CrackedLayers> stacks, double toleranceDeg, Route route, Span<StackResult> results) =>
        wienerHopf.Solve(stacks, toleranceDeg, route, results);

    public override void Trim() => workspace.Trim();

    public override void Dispose()
    {
        workspace.Dispose();
        host.Dispose();
        base.Dispose();
    }

    // The few cases of a chunk are checked sooner on the host than they could be sent to a GPU.
    protected override CheckedCollocation CreateCollocation()
    {
        WienerHopfSolver onHost = new(host, host);
        return new(new KernelCollocator(workspace), (cases, results) => onHost.Solve(cases, ExactDeg, Route.Exact, results));
    }
}
