using System.Diagnostics;
using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Gpu.Solving;
using Omega.Kernels;

namespace Omega.Gpu.Measuring;

/// <summary>Quick measurements of a device's speed.</summary>
internal static class Throughput
{
    /// <summary>Seeded cases spread evenly over the paper's range: |α| ≤ 0.6, every β, λ0 from 1 to 10, λ from 0.1 to λ0/2.</summary>
    public static CrackCase[] PaperRange(int count)
    {
        Random random = new(1);
        CrackCase[] cases = new CrackCase[count];
        foreach (ref CrackCase crack in cases.AsSpan())
        {
            double alpha = double.Lerp(-0.6, 0.6, random.NextDouble()), lambda0 = double.Lerp(1, 10, random.NextDouble());
            crack = new(alpha, (alpha + double.Lerp(-1, 1, random.NextDouble())) / 4, lambda0, double.Lerp(0.1, lambda0 / 2, random.NextDouble()));
        }

        return cases;
    }

    /// <summary>The paper's grid in an order of which any leading part is a fair sample.</summary>
    public static CrackCase[] PaperSample(int count)
    {
        CrackCase[] grid = PaperGrid.Cases();

        // 961 is prime to 1,560 and near its golden section.
        return [.. Enumerable.Range(0, count).Select(i => grid[(int)(961L * i % grid.Length)])];
    }

    /// <summary>Double-precision flops a second in multiply-adds alone: the best of a few runs on <paramref name="threads"/> host threads.</summary>
    public static double PeakFlops(Device device, int threads)
    {
        const int Rounds = 4096;
        Workspace[] workspaces = [.. Enumerable.Range(0, threads).Select(_ => device.CreateWorkspace()).OfType<Workspace>()];
        if (workspaces.Length == 0)
        {
            return double.NaN;
        }

        double best = 0;
        for (int tiles = 16, runs = 0; runs < 5;)
        {
            Stopwatch clock = Stopwatch.StartNew();
            Chunked.For(threads, threads, i =>
            {
                workspaces[i].Release(0);
                workspaces[i].Launch(new PeakKernel(workspaces[i].Allocate(tiles * workspaces[i].Pitch), Rounds), tiles, PeakKernel.FlopsPerRound * Rounds);
                workspaces[i].Fetch<double>(0, 1);
            }, CancellationToken.None);
            double seconds = clock.Elapsed.TotalSeconds;
            best = Math.Max(best, (double)threads * tiles * workspaces[0].Pitch * PeakKernel.FlopsPerRound * Rounds / seconds);
            (tiles, runs) = seconds < 0.05 && tiles < 1 << 18 ? (2 * tiles, runs) : (tiles, runs + 1);
        }

        Array.ForEach(workspaces, workspace => workspace.Dispose());
        return best;
    }

    /// <summary>Cases a second, on a batch that is grown until it takes <paramref name="seconds"/>.</summary>
    public static double CasesPerSecond(Engine engine, int[] terms, Func<int, CrackCase[]> cases, double seconds)
    {
        const int MostCases = 1 << 21;
        double elapsed = 0;
        for (int count = 1, last = 0; ; count = (int)Math.Min(MostCases, count * Math.Clamp(1.3 * seconds / elapsed, 1.5, 16)) + 1)
        {
            CrackCase[] batch = cases(count);
            OmegaResult[] results = new OmegaResult[count * Math.Max(1, terms.Length)];
            Stopwatch clock = Stopwatch.StartNew();
            engine.Solve(batch, terms, results, null, CancellationToken.None);
            elapsed = clock.Elapsed.TotalSeconds;
            if (terms.Length == 0 && Array.Exists(results, result => result.Status != SolveStatus.Converged))
            {
                throw new DeviceException($"{engine.Device.Id} left a case unconverged, so its speed means nothing");
            }

            // The first batch pays for compiling, and is never the measurement.
            if (last > 0 && (elapsed >= seconds || count >= MostCases))
            {
                return count / elapsed;
            }

            last = count;
        }
    }
}
