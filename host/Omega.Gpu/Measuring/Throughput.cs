using System.Diagnostics;
using Omega.Gpu.Batching;
using Omega.Gpu.Devices;
using Omega.Kernels;

namespace Omega.Gpu.Measuring;

/// <summary>What a device is measured with.</summary>
internal static class Throughput
{
    private const int Rounds = 4096;
    private const double FlopsPerElement = PeakKernel.FlopsPerRound * Rounds;

    /// <summary>Double-precision flops a second in multiply-adds alone, on this many host threads; NaN where no such kernel runs.</summary>
    public static double PeakFlops(Device device, int threads)
    {
        Workspace[] workspaces = [.. Enumerable.Range(0, device.RunsKernels ? threads : 0).Select(_ => device.CreateWorkspace())];
        try
        {
            return workspaces is [{ HasDoubles: true }, ..] ? BestOfSeveralRuns(workspaces) : double.NaN;
        }
        finally
        {
            Array.ForEach(workspaces, workspace => workspace.Dispose());
        }
    }

    private static double BestOfSeveralRuns(Workspace[] workspaces)
    {
        double best = 0;
        for (int tiles = 16, runs = 0; runs < 5;)
        {
            Stopwatch clock = Stopwatch.StartNew();
            Chunked.For(workspaces.Length, workspaces.Length, i => RunPeakKernel(workspaces[i], tiles), CancellationToken.None);
            double seconds = clock.Elapsed.TotalSeconds;
            best = Math.Max(best, FlopsPerElement * workspaces.Length * tiles * workspaces[0].Pitch / seconds);
            if (seconds < 0.05 && tiles < 1 << 18)
            {
                tiles *= 2;
            }
            else
            {
                runs++;
            }
        }

        return best;
    }

    private static void RunPeakKernel(Workspace workspace, int tiles)
    {
        workspace.Release(0);
        int results = workspace.Allocate(tiles * workspace.Pitch);
        workspace.Launch(new PeakKernel(results, Rounds), tiles, FlopsPerElement);
        workspace.Fetch<double>(results, 1);
    }
}
