using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Runs the Wiener-Hopf kernels in a device's workspace, one stack to a lane.</summary>
internal sealed class KernelFactoriser(Workspace workspace) : IFactoriser
{
    private readonly Reused<double> staging = new();

    public void Factorise(
        StackBatch batch, ReadOnlySpan<PendingStack> pending, double step, double threshold, Span<MomentResponse> responses)
    {
        for (int from = 0, to = 0; from < pending.Length; from = to)
        {
            int nodes = FactorGrid.NodesFor(pending[from].Width, step);
            while (to < pending.Length && FactorGrid.NodesFor(pending[to].Width, step) == nodes)
            {
                to++;
            }

            FactorLayout layout = Prepare(batch, step, nodes, to - from, out int perLaunch);
            for (int first = from; first < to; first += perLaunch)
            {
                int count = Math.Min(perLaunch, to - first);
                Run(layout, batch, pending.Slice(first, count), threshold, responses.Slice(first, count));
            }
        }
    }

    private FactorLayout Prepare(StackBatch batch, double step, int nodes, int stacks, out int perLaunch)
    {
        FactorGrid grid = FactorGrid.For(step, nodes);
        workspace.Release(0);
        FactorLayout layout = new(
            Nodes: nodes,
            Step: step,
            UpperLayers: batch.UpperLayers,
            LowerLayers: batch.LayersEach - batch.UpperLayers,
            Grid: workspace.Upload(grid.Points),
            Hilbert: workspace.Upload(grid.Hilbert),
            Stacks: 0,
            State: 0,
            Results: 0);
        int tileSize = (layout.StackSlots + layout.StateSlots + FactorRecord.Size) * workspace.Pitch;
        perLaunch = Math.Min(workspace.TilesFor(stacks), workspace.Fitting(tileSize)) * workspace.Pitch;
        return layout with
        {
            Stacks = workspace.Allocate(perLaunch * layout.StackSlots),
            Results = workspace.Allocate(perLaunch * FactorRecord.Size),
            State = workspace.Allocate(perLaunch * layout.StateSlots),
        };
    }

    private void Run(FactorLayout layout, StackBatch batch, ReadOnlySpan<PendingStack> stacks, double threshold, Span<MomentResponse> responses)
    {
        int pitch = workspace.Pitch, tiles = workspace.TilesFor(stacks.Length);
        Span<double> records = staging.Take(tiles * pitch * layout.StackSlots);
        for (int i = 0; i < tiles * pitch; i++)
        {
            // Spare lanes repeat the last stack.
            PendingStack stack = stacks[Math.Min(i, stacks.Length - 1)];
            Span<double> column = records[workspace.ColumnStart(i, layout.StackSlots)..];
            column[0] = 2 * stack.Reach / stack.ThinnerArm;
            batch[stack.Index].WriteRecords(column[pitch..], pitch, 1 / stack.Reach);
        }

        workspace.Write(layout.Stacks, records);
        workspace.Launch(new SymbolKernel(layout), tiles, 150.0 * layout.Nodes * batch.LayersEach);
        workspace.Launch(new NewtonKernel(layout, threshold), tiles, 8.0 * layout.Nodes * (200 + (4 * layout.Nodes)));

        Span<double> results = staging.Take(tiles * pitch * FactorRecord.Size);
        workspace.Read(layout.Results, results);
        for (int i = 0; i < stacks.Length; i++)
        {
            // (K_II, K_I) = √2 p^(3/2) times the second column of G₀⁻¹.
            ReadOnlySpan<double> g = results[workspace.ColumnStart(i, FactorRecord.Size)..];
            double p = 2 / stacks[i].ThinnerArm, scale = p * Math.Sqrt(2 * p) / ((g[0] * g[3 * pitch]) - (g[pitch] * g[2 * pitch]));
            responses[i] = new(scale * g[0], -scale * g[pitch], g[FactorRecord.Uncertainty * pitch]);
        }
    }
}
