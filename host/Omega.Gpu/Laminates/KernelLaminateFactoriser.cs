using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Gpu.WienerHopf;
using Omega.Kernels.Laminates;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.Laminates;

/// <summary>Runs the laminate kernels and Newton's iteration in a device's workspace, one stack to a lane.</summary>
internal sealed class KernelLaminateFactoriser(Workspace workspace) : ILaminateFactoriser
{
    private readonly TeamLauncher launcher = new(workspace);

    public void Factorise(ReadOnlySpan<PreparedLaminate> stacks, double step, double threshold, Span<GridResponse> responses)
    {
        for (int from = 0, to = 0; from < stacks.Length; from = to)
        {
            int nodes = FactorGrid.NodesFor(stacks[from].Width, step);
            while (to < stacks.Length && FactorGrid.NodesFor(stacks[to].Width, step) == nodes)
            {
                to++;
            }

            Batch batch = Prepare(stacks[from], step, nodes, to - from);
            for (int first = from; first < to; first += batch.Capacity)
            {
                int count = Math.Min(batch.Capacity, to - first);
                Launch(batch, stacks.Slice(first, count), threshold);
                Collect(batch, stacks.Slice(first, count), responses.Slice(first, count));
            }
        }
    }

    private Batch Prepare(PreparedLaminate shape, double step, int nodes, int stacks)
    {
        FactorGrid grid = FactorGrid.For(step, nodes);
        workspace.Release(0);
        FactorLayout layout = new()
        {
            Nodes = nodes,
            Step = step,
            Grid = workspace.Upload<double>(grid.Points),
            Hilbert = workspace.Upload<double>(grid.Hilbert),

            // Newton's iteration reads p alone, which is the stacks' first row.
            StackSlots = 1,
        };
        double[] weights = shape.Stack.Shear ? SlopeWeights.For(grid, nodes, step, shape.Stack.Arms.HasHalfSpace) : [];
        int weightsAt = shape.Stack.Shear ? workspace.Upload<double>(weights) : 0;
        const int ResultSlots = FactorRecord.Size + SlopeKernel.Entries;
        int tileSize = (shape.Shape.Fields + layout.StateSlots + ResultSlots) * workspace.Pitch;
        int capacity = Math.Min(workspace.TilesFor(stacks), workspace.Fitting(tileSize)) * workspace.Pitch;
        layout = layout with
        {
            Stacks = workspace.Allocate(capacity * shape.Shape.Fields),
            Results = workspace.Allocate(capacity * ResultSlots),
            State = workspace.Allocate(capacity * layout.StateSlots),
        };
        return new(layout, weightsAt, SlopeWeights.RoundOff(weights), capacity);
    }

    private void Launch(Batch batch, ReadOnlySpan<PreparedLaminate> stacks, double threshold)
    {
        FactorLayout layout = batch.Layout;
        StackShape shape = stacks[0].Shape;
        int tiles = workspace.TilesFor(stacks.Length), lanes = tiles * workspace.Pitch;
        StackWriter writer = new(singles: [], workspace.Stage<double>(layout.Stacks, lanes * shape.Fields), stride: lanes);
        for (int column = 0; column < lanes; column++)
        {
            // Spare lanes repeat the last stack.
            PreparedLaminate stack = stacks[Math.Min(column, stacks.Length - 1)];
            stack.Write(writer, column, stack.Reach);
        }

        LaminateKernel symbol = new(new(shape, new(layout.Stacks, lanes)), layout, workspace.Pitch);
        launcher.Launch(symbol, isSingle: false, lanes, 400.0 * layout.Nodes * shape.Layers);
        workspace.Launch(new NewtonKernel(layout, threshold), tiles, 8.0 * layout.Nodes * (200 + (4 * layout.Nodes)));
        if (stacks[0].Stack.Shear)
        {
            int slopes = layout.Results + (lanes * FactorRecord.Size);
            workspace.Launch(new SlopeKernel(layout, batch.Weights, slopes), tiles, 8.0 * layout.Nodes);
        }
    }

    private void Collect(Batch batch, ReadOnlySpan<PreparedLaminate> stacks, Span<GridResponse> responses)
    {
        int pitch = workspace.Pitch, lanes = workspace.TilesFor(stacks.Length) * pitch;
        bool shear = stacks[0].Stack.Shear;
        int slots = FactorRecord.Size + (shear ? SlopeKernel.Entries : 0);
        ReadOnlySpan<double> results = workspace.Fetch<double>(batch.Layout.Results, lanes * slots);
        ReadOnlySpan<double> slopes = results[(lanes * FactorRecord.Size)..];
        for (int i = 0; i < stacks.Length; i++)
        {
            ReadOnlySpan<double> factor = results[workspace.ColumnStart(i, FactorRecord.Size)..];
            RealMatrix g0 = RealMatrix.Read(factor[(FactorRecord.Factor * pitch)..], pitch);
            RealMatrix g1 = shear ? RealMatrix.Read(slopes[workspace.ColumnStart(i, SlopeKernel.Entries)..], pitch) : default;
            UnitResponses k = stacks[i].Responses(g0, g1);
            double uncertainty = factor[FactorRecord.Uncertainty * pitch];
            if (shear)
            {
                // Round-off is random, so two grids can agree better than either is right.
                RealMatrix noise = batch.SlopeRoundOff * g0 * RealMatrix.Rotation(1);
                uncertainty += k.RelativeDifference(stacks[i].Responses(g0, g1 + noise));
            }

            responses[i] = new(k, stacks[i].Tip, uncertainty);
        }
    }

    /// <summary>Room for <paramref name="Capacity"/> stacks on one grid. The slopes lie right after the results, for one read.</summary>
    private readonly record struct Batch(FactorLayout Layout, int Weights, double SlopeRoundOff, int Capacity);
}
