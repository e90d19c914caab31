using System.Collections.Concurrent;
using Omega.Gpu.Devices;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>
/// The wavenumbers ln k = u − e^(A − u) + e^(u − B), in units of 1/H, with A = ln 0.3 and B = ln(30 H/ℓ).
/// B is rounded up to fill the grid, so that many stacks share one.
/// </summary>
internal sealed class RefiningGrid
{
    private const double Bottom = 0.3, Top = 30;

    private static readonly ConcurrentDictionary<(double Step, int Nodes), RefiningGrid> Cache = new();

    private readonly double[] wavenumbers;
    private readonly SlopeWeights?[] slopes = new SlopeWeights?[2];

    // The points, the Hilbert matrix, and the WeightRows but for the slope's.
    private readonly double[] table;
    private readonly int matrixStart;
    private readonly int weightsStart;

    private RefiningGrid(double step, int nodes)
    {
        (Step, wavenumbers) = (step, new double[nodes]);
        matrixStart = (nodes + 1) * PointRecord.Size;
        weightsStart = matrixStart + RowPanels.Size(nodes / 2, nodes);
        table = new double[weightsStart + (WeightRows.Slope * nodes)];
        Span<double> weights = table.AsSpan(weightsStart + (WeightRows.Dispersion * nodes), nodes);
        double a = Math.Log(Bottom), b = a + ((nodes - 1) * step) - (2 * Tail(step));
        for (int j = 0; j < nodes; j++)
        {
            double u = a - Tail(step) + (j * step), low = Math.Exp(a - u), high = Math.Exp(u - b);
            wavenumbers[j] = Math.Exp(u - low + high);
            weights[j] = 2 * step * (1 + low + high) / Math.PI;
            double weighting = j % 2 == 0 ? wavenumbers[j] : -wavenumbers[j];
            SetPoint(j, wavenumbers[j], weighting);
            table[weightsStart + (WeightRows.Rotation * nodes) + j] = weights[j] / weighting;
        }

        // The stand-in for k = 0 moves with the step, so that two grids do not share its round-off.
        SetPoint(nodes, 1e-20 * step, weighting: 1);

        // The entries are (4 wⱼ/π) ρ/(ρ² − 1), with ρ = kᵢ/kⱼ. Each row sums to zero with its diagonal.
        for (int i = 0; i < nodes; i++)
        {
            int pair = (2 * (i / 4)) + (i % 2), place = i / 2 % 2;
            for (int j = 1 - (i % 2); j < nodes; j += 2)
            {
                int at = matrixStart + RowPanels.At(pair, (2 * (j / 2)) + place, nodes);
                double rho = wavenumbers[i] / wavenumbers[j];
                table[at] = 2 * weights[j] * rho / ((rho * rho) - 1);
                table[weightsStart + (WeightRows.Diagonal * nodes) + i] -= table[at];
            }
        }
    }

    public double Step { get; }

    public int Nodes => wavenumbers.Length;

    /// <summary>B − A for a stack with this H/ℓ.</summary>
    public static double WidthFor(double range) => Math.Log(Top / Bottom * range);

    /// <summary>A multiple of 4. Long grids come in coarser sizes, which bounds the cache.</summary>
    public static int NodesFor(double width, double step)
    {
        int least = (int)((width + (2 * Tail(step))) / step) + 2;
        int grain = least <= 128 ? 4 : least <= 256 ? 16 : 64;
        return (least + grain - 1) & -grain;
    }

    public static RefiningGrid For(double step, int nodes) =>
        Cache.GetOrAdd((step, nodes), static key => new(key.Step, key.Nodes));

    public SlopeWeights Slopes(bool hasHalfSpace) =>
        slopes[hasHalfSpace ? 1 : 0] ??= SlopeWeights.For(wavenumbers, Step, hasHalfSpace);

    /// <summary>Copies the grid to a workspace, and returns the parts of a layout that say where it lies.</summary>
    public RefineLayout Upload(Workspace workspace, SlopeWeights slope)
    {
        int start = workspace.Allocate(table.Length + Nodes);
        Span<double> target = workspace.Stage<double>(start, table.Length + Nodes);
        table.CopyTo(target);
        target[table.Length..].Clear();
        slope.Weights.CopyTo(target[table.Length..]);
        return new() { Grid = new(Nodes, Points: start, Matrix: start + matrixStart), Weights = start + weightsStart };
    }

    // How far u runs past A and B. That takes k within e^(−23) of its limits, or e^(−15) on grids too coarse to tell.
    private static double Tail(double step) => step > 0.4 ? 2.55 : 3;

    private void SetPoint(int point, double k, double weighting)
    {
        Span<double> record = table.AsSpan(point * PointRecord.Size);
        (record[PointRecord.Wavenumber], record[PointRecord.Wavelength]) = (k, 1 / k);
        (record[PointRecord.Weighting], record[PointRecord.Unweighting]) = (weighting, 1 / weighting);
    }
}
