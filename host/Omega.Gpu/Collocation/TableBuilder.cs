using System.Numerics;
using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Elasticity;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>
/// Stages 1 and 2: builds the tables of F1 and F2 in a workspace and leaves them there.
/// Only the case records come back to the host, which needs the fine tables' lengths to place them.
/// </summary>
internal sealed class TableBuilder(Workspace workspace)
{
    private const double PaperCut = 1e-6;
    private const int MaxCases = 256;

    // 64 MB: the systems of a whole batch at an ordinary N.
    private const int MaxSystemBudget = 1 << 23;

    private readonly Reused<double> recordBuffer = new();
    private readonly Reused<TablePlan> planBuffer = new();

    public TableLayout Layout { get; private set; }

    private int BatchBudget => workspace.Budget - SystemBudget(workspace);

    private int CaseLimit =>
        workspace.Limit - Math.Min(workspace.Limit / 4, SystemBuilder.SizeOfCase(SolverOptions.MaxTerms));

    /// <summary>The doubles of a workspace's budget that a batch of tables leaves free.</summary>
    public static int SystemBudget(Workspace workspace) => Math.Min(workspace.Budget / 4, MaxSystemBudget);

    /// <summary>The host's copy of a loaded case's <see cref="CaseRecord"/>.</summary>
    public Span<double> Record(int index) => Records(index + 1)[(index * CaseRecord.Size)..];

    public ref TablePlan Plan(int index) => ref planBuffer.Take(MaxCases)[index];

    /// <inheritdoc cref="ICollocator.Load"/>
    public int Build(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
    {
        workspace.Release(0);
        (int count, int nodes, int panels, double likelySize) = PlanBatch(cases, options);
        if ((problems[0] = Plan(0).MemoryProblem(fineEnds: [], CaseLimit, workspace.DeviceId)) is not null)
        {
            return 1;
        }

        // On the host, untouched memory costs nothing, and growing again costs a page fault for every page.
        workspace.Reserve(workspace.Budget == 0
            ? (long)BitOperations.RoundUpToPowerOf2((ulong)likelySize)
            : (long)Math.Min(likelySize, BatchBudget) + SystemBudget(workspace));
        Place(cases[..count], nodes, panels);
        workspace.Launch(new RayKernel(Layout), workspace.TilesFor(count * Layout.Nodes), 2000);
        workspace.Launch(new QuadratureKernel(Layout), workspace.TilesFor(count * Layout.PointsPerCase), 60 * Layout.Nodes);
        workspace.Launch(new FitKernel(Layout), count * panels, 9.0 * Panels.Fit.Length / workspace.Pitch);
        double longest = Fill(CaseRecord.CoarseTable, count);
        LaunchShape survey = new(count, SurveyKernel.Threads, SurveyKernel.Threads * sizeof(double), 30 * longest);
        workspace.LaunchGroups(new SurveyKernel(Layout.Cases, options.PaperNumerics ? PaperCut : 0), survey);
        workspace.Read(Layout.Cases, Records(count));

        int placed = PlaceFineTables(count, problems);
        if (placed == 0)
        {
            return Build(cases[..1], options, problems);
        }

        workspace.Write<double>(Layout.Cases, Records(placed));
        Fill(CaseRecord.FineTable, placed);
        return placed;
    }

    private Span<double> Records(int count) => recordBuffer.Take(MaxCases * CaseRecord.Size)[..(count * CaseRecord.Size)];

    // Takes the first case, and as many more as are likely to fit. Each has room for the most nodes and panels among them.
    private Batch PlanBatch(ReadOnlySpan<CrackCase> cases, SolverOptions options)
    {
        Batch batch = default;
        double tables = 0;
        for (int count = 1; count <= Math.Min(cases.Length, MaxCases); count++)
        {
            TablePlan plan = Plan(count - 1) = new(cases[count - 1], options);
            int nodes = Math.Max(batch.Nodes, plan.Nodes), panels = Math.Max(batch.Panels, plan.PaddedPanelCount);
            tables += plan.LikelyTablesSize;
            double size = tables + TablePlan.WorkSize(count, nodes, panels);
            if (count > 1 && size > BatchBudget)
            {
                break;
            }

            batch = new(count, nodes, panels, size);
        }

        return batch;
    }

    private void Place(ReadOnlySpan<CrackCase> cases, int nodes, int panels)
    {
        int count = cases.Length;
        for (int i = 0; i < count; i++)
        {
            Describe(cases[i], Plan(i), Record(i));
        }

        Layout = new(
            Cases: workspace.Upload<double>(Records(count)),
            Nodes: nodes,
            Rule: workspace.Upload<double>(Rules.Ray(nodes)),
            Rays: workspace.Allocate(count * nodes * RayRecord.Size),
            Waves: workspace.Upload<double>(Rules.Waves),
            Panels: panels,
            Points: workspace.Upload(Panels.Points(panels)),
            Samples: workspace.Allocate(count * panels * TableLayout.Functions * TableLayout.Order),
            Fit: workspace.Upload<double>(Panels.Fit),
            Edges: workspace.Upload(Panels.Edges(panels)),
            Polynomials: workspace.Allocate(count * panels * TableLayout.Functions * TableLayout.Coefficients));
    }

    private void Describe(CrackCase crack, TablePlan plan, Span<double> record)
    {
        record.Clear();
        crack.ToArms(stackalloc PlaneLayer[CrackCase.Layers]).WriteRecords(record[CaseRecord.Layers..], 1, 1);
        record[CaseRecord.Clearance] = plan.Clearance;
        record[CaseRecord.FirstRayPanel] = plan.FirstRayPanel;
        record[CaseRecord.LogRayGrowth] = plan.LogRayGrowth;
        record[CaseRecord.WindowFactor] = plan.WindowFactor;
        record[CaseRecord.MaxDifference] = plan.MaxDifference;
        record[CaseRecord.Nodes] = plan.Nodes;
        record[CaseRecord.Panels] = plan.PanelCount;
        PlaceTable(record[CaseRecord.CoarseTable..], plan.CoarseStep, [plan.CoarseEntries, plan.CoarseEntries, plan.CoarseEntries]);
    }

    // Cases that turn out not to fit are left for the next batch. That is all of them if the first has room only by itself.
    private int PlaceFineTables(int count, Span<string?> problems)
    {
        Span<double> entries = stackalloc double[TableLayout.Functions];
        for (int i = 0; i < count; i++)
        {
            TablePlan plan = Plan(i);
            Span<double> ends = Record(i).Slice(CaseRecord.FineEnds, TableLayout.Functions);
            string? problem = plan.FineProblem(ends) ?? plan.MemoryProblem(ends, CaseLimit, workspace.DeviceId);
            double size = plan.FineSize(problem is null ? ends : [0, 0, 0]);
            if (count > 1 && workspace.Used + size > (i == 0 ? CaseLimit : BatchBudget))
            {
                return i;
            }

            for (int function = 0; function < entries.Length; function++)
            {
                entries[function] = problem is null ? plan.FineEntries(ends[function]) : 0;
            }

            problems[i] = problem;
            PlaceTable(Record(i)[CaseRecord.FineTable..], plan.FineStep, entries);
        }

        return count;
    }

    private void PlaceTable(Span<double> table, double step, ReadOnlySpan<double> entries)
    {
        table[TableRecord.Step] = step;
        table[TableRecord.Rate] = 1 / step;
        table[TableRecord.Longest] = TablePlan.Longest(entries);
        for (int function = 0; function < entries.Length; function++)
        {
            table[TableRecord.Counts + function] = entries[function];
            table[TableRecord.Offsets + function] = workspace.Allocate((int)TablePlan.SizeOf(entries[function]));
        }
    }

    // Returns the length of the longest table.
    private double Fill(int table, int count)
    {
        double longest = 0, entries = 0, extent = 0;
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<double> record = Record(i);
            double length = record[table + TableRecord.Longest];
            (longest, entries) = (Math.Max(longest, length), entries + length);
            extent = Math.Max(extent, length * record[table + TableRecord.Step] / record[CaseRecord.Clearance]);
        }

        int pieces = Panels.For(extent) * TableLayout.Pieces, tiles = count * pieces;
        double flops = 2 * TableLayout.Functions * TableLayout.Powers * entries;
        workspace.Launch(new FillKernel(Layout, table, pieces), tiles, 100 + (flops / tiles / workspace.Pitch));
        return longest;
    }

    private readonly record struct Batch(int Cases, int Nodes, int Panels, double LikelySize);
}
