using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Kernels.Collocation;

namespace Omega.Gpu.Collocation;

/// <summary>Stage 3: gives each row its trapezoid rule, and integrates the loaded tables into 2N×2N systems.</summary>
internal sealed class SystemBuilder(Workspace workspace, TableBuilder tables)
{
    private readonly Reused<double> rowBuffer = new();
    private readonly Reused<Slice> sliceBuffer = new();

    /// <summary>The most doubles that one case takes. A graded row has under 2N + 400 nodes, even in the widest window.</summary>
    public static int SizeOfCase(int terms)
    {
        int row = RowLayout.PointSize(terms) + RowRecord.Size + RowLayout.TotalsSize(terms) + (2 * ((2 * terms) + 400));
        return RowLayout.SystemSize(terms) + (terms * row);
    }

    /// <summary>The systems of some loaded cases, which last until the workspace is next used.</summary>
    public ReadOnlySpan<double> Build(ReadOnlySpan<int> active, int terms, bool treatFarRows)
    {
        int tablesEnd = workspace.Used, count = active.Length * terms, rowsSize = terms * RowRecord.Size, mostNodes = 0;
        Span<double> rows = rowBuffer.Take(active.Length * rowsSize);
        Span<Slice> slices = sliceBuffer.Take(count);
        rows.Clear();
        slices.Clear();
        for (int i = 0; i < active.Length; i++)
        {
            int nodes = DescribeRows(active[i], treatFarRows, rows.Slice(i * rowsSize, rowsSize), slices.Slice(i * terms, terms));
            mostNodes = Math.Max(mostNodes, nodes);
        }

        UploadNodes(slices, rows);
        int size = active.Length * RowLayout.SystemSize(terms);
        RowLayout layout = new(
            Terms: terms,
            Points: workspace.Upload<double>(Rules.Points(terms)),
            Rows: workspace.Upload<double>(rows),
            Totals: workspace.Allocate(count * RowLayout.TotalsSize(terms)),
            Systems: workspace.Allocate(size));
        int sharedBytes = RowLayout.SharedSize(workspace.Pitch) * sizeof(double);
        double flops = mostNodes * (200.0 + (12 * terms));
        workspace.LaunchGroups(new IntegralKernel(layout), new(count, workspace.Pitch, sharedBytes, flops));
        workspace.Release(tablesEnd);
        return workspace.Fetch<double>(layout.Systems, size);
    }

    // Returns the most nodes in a row.
    private int DescribeRows(int index, bool treatFarRows, Span<double> rows, Span<Slice> slices)
    {
        int terms = slices.Length, mostNodes = 0;
        double clearance = tables.Plan(index).Clearance, window = tables.Record(index)[CaseRecord.IntegrationWindow];
        double[] points = Rules.Points(terms);
        GradedRow[]? graded = tables.Plan(index).TakesEvenSteps ? null : GradedRules.For(terms, clearance, window);
        for (int point = 0; point < terms; point++)
        {
            Span<double> row = rows.Slice(point * RowRecord.Size, RowRecord.Size);
            double root = Rules.Root(points, terms, point);
            row[RowRecord.Case] = tables.Layout.Cases + (index * CaseRecord.Size);
            row[RowRecord.Near] = treatFarRows && root * root > window ? 0 : 1;
            if (graded is null)
            {
                WriteEvenRule(row, root, clearance, window, terms);
            }
            else
            {
                (int first, int nodes) = graded[point].Within(window);
                slices[point] = new(graded[point], first, nodes);
                row[RowRecord.Count] = nodes;
            }

            mostNodes = Math.Max(mostNodes, (int)row[RowRecord.Count]);
        }

        return mostNodes;
    }

    // The nodes are w = (j + ½) h, and w₀ is a whole number of steps.
    private static void WriteEvenRule(Span<double> row, double root, double clearance, double window, int terms)
    {
        double largest = Math.Min(0.15 * clearance / (root + Math.Sqrt(clearance)), 0.5 / terms);
        double pole = Math.Floor(root / largest) + 1, step = root / pole;
        double first = Math.Floor((Math.Sqrt(Math.Max(0, (root * root) - window)) / step) + 0.5);
        double end = Math.Floor((Math.Sqrt((root * root) + window) / step) + 0.5);
        row[RowRecord.Step] = step;
        row[RowRecord.First] = first + 0.5 - pole;
        row[RowRecord.Count] = end - first;
    }

    // Padding repeats the last node, with no width.
    private void UploadNodes(ReadOnlySpan<Slice> slices, Span<double> rows)
    {
        int size = 0;
        foreach (Slice slice in slices)
        {
            size += 2 * Padded(slice.Count);
        }

        int start = workspace.Allocate(size), used = 0;
        Span<double> staged = workspace.Stage<double>(start, size);
        for (int i = 0; i < slices.Length; i++)
        {
            if (slices[i] is not (GradedRow row, int first, int count))
            {
                continue;
            }

            int padded = Padded(count);
            Span<double> offsets = staged.Slice(used, padded), widths = staged.Slice(used + padded, padded);
            row.Offsets.Slice(first, count).CopyTo(offsets);
            row.Widths.Slice(first, count).CopyTo(widths);
            for (int spare = count; spare < padded; spare++)
            {
                (offsets[spare], widths[spare]) = (offsets[count - 1], 0);
            }

            rows[(i * RowRecord.Size) + RowRecord.Nodes] = start + used;
            used += 2 * padded;
        }
    }

    private int Padded(int nodes) => workspace.TilesFor(nodes) * workspace.Pitch;

    // The nodes that a row takes from its graded rule; none if it takes even steps.
    private readonly record struct Slice(GradedRow? Row, int First, int Count);
}
