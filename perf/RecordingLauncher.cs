using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>Keeps each launch of the certified solver, so that one kernel can be run again alone.</summary>
internal sealed class RecordingLauncher(Workspace workspace) : TeamLauncher(workspace)
{
    /// <summary>Each launch: its kernel, how to repeat it, and its flops if the workspace counts them.</summary>
    public List<(string Kernel, Action Repeat, long Flops)> Launches { get; } = [];

    public override void Launch<TKernel>(TKernel kernel, bool isSingle, int stacks, double flopsEach)
    {
        // A launch only queues its work, and a read waits for it.
        void Repeat()
        {
            base.Launch(kernel, isSingle, stacks, flopsEach);
            Workspace.Fetch<byte>(0, 0);
        }

        long before = CountingLane.Flops;
        if (Workspace is NativeWorkspace<CountingLane> counting)
        {
            Run<TKernel, SingleCountingLane, CountingLane>(counting, kernel, isSingle, stacks);
        }
        else
        {
            Repeat();
        }

        Launches.Add((typeof(TKernel).Name.Split("Kernel")[0], Repeat, CountingLane.Flops - before));
    }
}
