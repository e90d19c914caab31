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

    private readonly Reused<double> recordBuffer = new();

    public TableLayout Layout { get; private set; }

    /// <summary>The host's copy of a loaded case's <see cref="CaseRecord"/>.</summary>
    public Span<double> Record(int index) => recordBuffer.Take(MaxCases * CaseRecord.Size).Slice(index * CaseRecord.Size, CaseRecord.Size);

    /// <inheritdoc cref="ICollocator.Load"/>
    public int Build(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
    {
        workspace.Release(0);
        int count = LikelyToFit(cases, options), panels = 0;
        for (int i = 0; i < count; i++)
        {
            panels = Math.Max(panels, Describe(cases[i], new(cases[i], options), Record(i)));
        }

        Place(count, new TablePlan(cases[0], options).Nodes, (panels + 15) / 16 * 16);
        int points = count * Layout.Panels * TableLayout.Order;
        workspace.Launch(new RayKernel(Layout), workspace.TilesFor(count * Layout.Nodes), 2000);
        workspace.Launch(new QuadratureKernel(Layout), workspace.TilesFor(points), 100 * Layout.Nodes);
        workspace.LaunchItems(new FitKernel(Layout), count * Layout.Panels * TableLayout.Entry, 2000);
        double longest = Fill(CaseRecord.CoarseTable, count);
        workspace.LaunchItems(new SurveyKernel(Layout.Cases, options.PaperNumerics ? PaperCut : 0), count, 20 * longest);
        workspace.Read(Layout.Cases, Records(count));

        count = PlaceFineTables(cases[..count], options, problems);
        workspace.Write(Layout.Cases, Records(count));
        Fill(CaseRecord.FineTable, count);
        return count;
    }

    private Span<double> Records(int count) => recordBuffer.Take(MaxCases * CaseRecord.Size)[..(count * CaseRecord.Size)];

    private int LikelyToFit(ReadOnlySpan<CrackCase> cases, SolverOptions options)
    {
        double size = 0;
        for (int count = 0; ; count++)
        {
            if (count == Math.Min(cases.Length, MaxCases))
            {
                return count;
            }

            TablePlan plan = new(cases[count], options);
            size += TableLayout.Entry * (plan.CoarseEntries + plan.FineEntries(8 * plan.Reach));
            if (count > 0 && size > workspace.Budget)
            {
                return count;
            }
        }
    }

    // Returns the number of panels that the case needs.
    private int Describe(CrackCase crack, TablePlan plan, Span<double> record)
    {
        record.Clear();
        crack.ToArms(stackalloc PlaneLayer[CrackCase.Layers]).WriteRecords(record[CaseRecord.Layers..], 1, 1);
        double first = 0.01 / plan.Reach, last = 20 / (plan.Clearance * RayKernel.CosRay);
        int panels = Rules.PanelsFor((plan.CoarseEntries + 1) * plan.CoarseStep / plan.Clearance);
        record[CaseRecord.Clearance] = plan.Clearance;
        record[CaseRecord.FirstRayPanel] = first;
        record[CaseRecord.LogRayGrowth] = Math.Log(last / first) / ((plan.Nodes / Rules.RayPanelNodes) - 1);
        record[CaseRecord.Panels] = panels;
        PlaceTable(record[CaseRecord.CoarseTable..], plan.CoarseStep, plan.CoarseEntries);
        return panels;
    }

    private void Place(int count, int nodes, int panels) => Layout = new(
        Cases: workspace.Upload(Records(count)),
        Nodes: nodes,
        Rule: workspace.Upload(Rules.Ray(nodes)),
        Rays: workspace.Allocate(count * nodes * RayRecord.Size),
        Panels: panels,
        Edges: workspace.Upload(Rules.Edges),
        Abscissas: workspace.Upload(Rules.Abscissas),
        Points: workspace.Upload(Rules.PanelPoints),
        Samples: workspace.Allocate(count * panels * TableLayout.PanelSize),
        Polynomials: workspace.Allocate(count * panels * TableLayout.PanelSize));

    // Cases that turn out not to fit are left for the next batch.
    private int PlaceFineTables(ReadOnlySpan<CrackCase> cases, SolverOptions options, Span<string?> problems)
    {
        for (int i = 0; i < cases.Length; i++)
        {
            TablePlan plan = new(cases[i], options);
            double fineEnd = Record(i)[CaseRecord.FineEnd], entries = plan.FineEntries(fineEnd);
            problems[i] = plan.FineProblem(fineEnd);
            if (problems[i] is null && i > 0 && workspace.Used + (entries * TableLayout.Entry) > workspace.Budget)
            {
                return i;
            }

            PlaceTable(Record(i)[CaseRecord.FineTable..], plan.FineStep, problems[i] is null ? entries : 0);
        }

        return cases.Length;
    }

    private void PlaceTable(Span<double> table, double step, double entries)
    {
        table[TableRecord.Step] = step;
        table[TableRecord.Count] = entries;
        table[TableRecord.Offset] = workspace.Allocate(((int)entries + FillKernel.Padding) * TableLayout.Entry);
    }

    // Returns the length of the longest table.
    private double Fill(int table, int count)
    {
        double longest = 0;
        for (int i = 0; i < count; i++)
        {
            longest = Math.Max(longest, Record(i)[table + TableRecord.Count]);
        }

        int chunks = (int)(longest / FillKernel.Chunk) + 1;
        workspace.Launch(new FillKernel(Layout, table, chunks), count * chunks, 2.0 * TableLayout.PanelSize * FillKernel.Chunk / workspace.Pitch);
        return longest;
    }
}
