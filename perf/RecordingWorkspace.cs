using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>Passes a solver's work to a real workspace, and keeps each launch so that one kernel can be run again alone.</summary>
internal sealed class RecordingWorkspace(Workspace inner) : Workspace(inner.Pitch, inner.Budget)
{
    /// <summary>Each launch: its kernel, how to repeat it, and the flops that a <see cref="CountingLane"/> saw in it.</summary>
    public List<(string Kernel, Action Repeat, long Flops)> Launches { get; } = [];

    public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement) =>
        Record<TKernel>(() => inner.Launch(kernel, tiles, flopsPerElement));

    public override void LaunchGroups<TKernel>(TKernel kernel, LaunchShape shape) =>
        Record<TKernel>(() => inner.LaunchGroups(kernel, shape));

    public override void Dispose() => inner.Dispose();

    protected override Span<byte> StageBytes(int offset, int bytes) => inner.Stage<byte>(offset, bytes);

    protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes) => inner.Fetch<byte>(offset, bytes);

    protected override int Resize(int least, int wanted)
    {
        inner.Release(Used);
        inner.Allocate(wanted - Used);
        return wanted;
    }

    private void Record<TKernel>(Action launch)
    {
        long before = CountingLane.Flops;
        launch();

        // A launch only queues its work, and a read waits for it.
        Action repeat = () =>
        {
            launch();
            inner.Fetch<byte>(0, 0);
        };
        Type kernel = typeof(TKernel).GenericTypeArguments.FirstOrDefault() ?? typeof(TKernel);
        string name = kernel.Name.Replace("Kernel", string.Empty, StringComparison.Ordinal);
        Launches.Add((name, repeat, CountingLane.Flops - before));
    }
}
