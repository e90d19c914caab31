using System.Collections.Concurrent;
using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>
/// The wavenumbers ln k = u − e^(A − u) + e^(u − B), in units of 1/H, and their Hilbert matrix.
/// B is rounded up to fill the grid, so that many stacks share one.
/// </summary>
internal sealed class FactorGrid
{
    private static readonly ConcurrentDictionary<(double Step, int Nodes), FactorGrid> Cache = new();

    private FactorGrid(double step, int nodes)
    {
        double a = Math.Log(0.3), b = a + ((nodes - 1) * step) - (2 * Tail(step));
        Points = new double[(nodes + 1) * GridRecord.Size];
        for (int j = 0; j < nodes; j++)
        {
            double u = a - Tail(step) + (j * step), low = Math.Exp(a - u), high = Math.Exp(u - b);
            SetWavenumber(j, Math.Exp(u - low + high));
            Points[(j * GridRecord.Size) + GridRecord.Weight] = step * (1 + low + high) / Math.PI;
        }

        // The stand-in for k = 0 moves with the step, so that two grids do not share its round-off.
        SetWavenumber(nodes, 1e-20 * step);

        Hilbert = new double[nodes * nodes / 2];
        for (int i = 0; i < nodes; i++)
        {
            int start = (((i / 4 * 2) + (i % 2)) * nodes) + (i / 2 % 2);
            for (int j = 1 - (i % 2); j < nodes; j += 2)
            {
                double rho = Points[i * GridRecord.Size] / Points[j * GridRecord.Size];
                double entry = 2 * Points[(j * GridRecord.Size) + GridRecord.Weight] * rho / (1 - (rho * rho));
                Hilbert[start + (j / 2 * 2)] = entry;
                Points[(i * GridRecord.Size) + GridRecord.RowSum] += entry;
            }
        }
    }

    /// <summary>A <see cref="GridRecord"/> for each node, and one for k = 0.</summary>
    public double[] Points { get; }

    public double[] Hilbert { get; }

    /// <summary>A multiple of 4. Long grids come in coarser sizes, which bounds the cache.</summary>
    public static int NodesFor(double width, double step)
    {
        int least = (int)((width + (2 * Tail(step))) / step) + 2;
        int grain = least <= 128 ? 4 : least <= 256 ? 16 : 64;
        return (least + grain - 1) & -grain;
    }

    public static FactorGrid For(double step, int nodes) =>
        Cache.GetOrAdd((step, nodes), static key => new(key.Step, key.Nodes));

    // How far u runs past A and B. That takes k within e^(−23) of its limits, or e^(−15) on grids too coarse to tell.
    private static double Tail(double step) => step > 0.4 ? 2.55 : 3;

    private void SetWavenumber(int point, double k)
    {
        Points[(point * GridRecord.Size) + GridRecord.Wavenumber] = k;
        Points[(point * GridRecord.Size) + GridRecord.Wavelength] = 1 / k;
    }
}
