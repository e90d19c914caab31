using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>Refines each stack's grid, in double precision, until two grids agree. An instance serves one thread.</summary>
internal sealed class RefiningPass(TeamLauncher launcher)
{
    // A CPU's batch, which shares one copy of the grid, and the most numbers of its stacks that are written at once.
    private const int CpuBatch = 64, CpuFields = 1 << 16;

    private readonly Workspace workspace = launcher.Workspace;
    private readonly Reused<double> widthBuffer = new();
    private readonly Reused<int> nodeBuffer = new();
    private readonly Reused<Estimate> estimateBuffer = new();

    /// <summary>Stores a result for each of <paramref name="pending"/>, which it reorders.</summary>
    /// <param name="family">The stacks.</param>
    /// <param name="count">One more than their largest index.</param>
    /// <param name="pending">Their indices.</param>
    /// <param name="toleranceDeg">The tolerance.</param>
    /// <param name="route">The route that brought them here.</param>
    public void Solve<TFamily, TSymbol, TSize>(TFamily family, int count, Span<int> pending, double toleranceDeg, Route route)
        where TFamily : IFamily, allows ref struct
        where TSymbol : unmanaged, ISymbol<TSize>
        where TSize : unmanaged, IMatrixSize
    {
        Refinement rule = family.Refinement(toleranceDeg, route);
        Span<double> widths = widthBuffer.Take(count);
        Span<int> nodes = nodeBuffer.Take(count);
        Span<Estimate> estimates = estimateBuffer.Take(count);
        foreach (int index in pending)
        {
            widths[index] = RefiningGrid.WidthFor(family.Range(index));
        }

        for (int level = rule.FirstLevel; !pending.IsEmpty; level++)
        {
            foreach (int index in pending)
            {
                nodes[index] = RefiningGrid.NodesFor(widths[index], Refinement.Steps[level]);
            }

            for (Span<int> rest = pending; !rest.IsEmpty;)
            {
                Span<int> alike = Groups.TakeAlike<int>(ref rest, nodes);
                RefiningGrid grid = RefiningGrid.For(Refinement.Steps[level], nodes[alike[0]]);
                Factorise<TFamily, TSymbol, TSize>(family, alike, grid, rule, isFirst: level == rule.FirstLevel, estimates);
            }

            int kept = 0;
            foreach (int index in pending)
            {
                if (rule.IsFinal(estimates[index], level))
                {
                    family.Store(index, estimates[index], toleranceDeg);
                }
                else
                {
                    pending[kept++] = index;
                }
            }

            pending = pending[..kept];
        }
    }

    // A defect in G's dispersion relation, |G₀⁻¹ (I + (2/π) Σ w Im G) − I|, shows how far G is from analytic.
    private static Factor Read(ReadOnlySpan<double> column, int stride, int order, RefiningGrid grid, double slopeRoundOff)
    {
        int pitch = FactorRows.Matrices * stride;
        RealMatrix g0 = RealMatrix.Read(column[(FactorRows.Factor * stride)..], pitch, order, zz: 1);
        RealMatrix g1 = RealMatrix.Read(column[(FactorRows.Slope * stride)..], pitch, order, zz: 0);
        RealMatrix defect = RealMatrix.Read(column[(FactorRows.Defect * stride)..], pitch, order, zz: -1);
        double remainder = column[FactorRows.Squares * stride] * grid.Step / Math.PI;
        return new(g0, g1, remainder + (g0.Inverse * (defect + RealMatrix.Identity)).Norm, slopeRoundOff);
    }

    // Updates the estimates of stacks that share a grid.
    private void Factorise<TFamily, TSymbol, TSize>(
        TFamily family, ReadOnlySpan<int> stacks, RefiningGrid grid, Refinement rule, bool isFirst, Span<Estimate> estimates)
        where TFamily : IFamily, allows ref struct
        where TSymbol : unmanaged, ISymbol<TSize>
        where TSize : unmanaged, IMatrixSize
    {
        SlopeWeights slopes = rule.HasShear ? grid.Slopes(rule.HasHalfSpace) : SlopeWeights.None;
        StackShape shape = family.Shape;
        int results = FactorRows.Count(TSize.Order), state = (grid.Nodes + 1) * WilsonRecord.Size(TSize.Order);
        int most = workspace.Budget == 0
            ? launcher.Padded(Math.Clamp(CpuFields / shape.Fields, 1, CpuBatch))
            : workspace.Fitting(shape.Fields + results + state);

        // A Newton step leaves an error of second order, at most (1/π) ∫ |X|² d ln k.
        workspace.Release(0);
        RefineLayout layout = grid.Upload(workspace, slopes) with { Threshold = rule.Threshold * Math.PI / grid.Step };
        for (int mark = workspace.Used; !stacks.IsEmpty; stacks = stacks[Math.Min(most, stacks.Length)..])
        {
            int count = Math.Min(most, stacks.Length), stride = launcher.Padded(count);
            workspace.Release(mark);
            int input = workspace.Allocate(stride * shape.Fields), output = workspace.Allocate(stride * results);
            StackWriter writer = new(singles: [], workspace.Stage<double>(input, stride * shape.Fields), stride);
            for (int column = 0; column < stride; column++)
            {
                // Spare lanes repeat the last stack.
                family.Write(stacks[Math.Min(column, count - 1)], writer, column);
            }

            RefineKernel<TSymbol, TSize> kernel = new(
                layout with { Stacks = new(shape, new(input, stride)), Results = new(output, stride) });
            launcher.LaunchLarge(kernel, count, flopsEach: state * ((20.0 * shape.Layers) + 80 + (2 * grid.Nodes)));

            ReadOnlySpan<double> rows = workspace.Fetch<double>(output, stride * results);
            for (int column = 0; column < count; column++)
            {
                Factor factor = Read(rows[column..], stride, TSize.Order, grid, slopes.RoundOff);
                GridResponse response = family.Respond(stacks[column], factor);
                ref Estimate estimate = ref estimates[stacks[column]];
                estimate = isFirst ? new(response) : rule.Next(estimate, response);
            }
        }
    }
}
