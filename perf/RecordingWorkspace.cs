using Omega.Gpu.Devices;

namespace Omega.Benchmarks;

/// <summary>Passes a solver's work to a real workspace, and keeps each launch so that one kernel can be run again alone.</summary>
internal sealed class RecordingWorkspace(Workspace inner) : Workspace(inner.Pitch, inner.Budget)
{
    /// <summary>Each launch: its kernel, how to repeat it, and the flops that a <see cref="CountingLane"/> saw in it.</summary>
    public List<(string Kernel, Action Repeat, long Flops)> Launches { get; } = [];

    public override void Write(int offset, ReadOnlySpan<double> values) => inner.Write(offset, values);

    public override void Read(int offset, Span<double> values) => inner.Read(offset, values);

    public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
    {
        long before = CountingLane.Flops;
        inner.Launch(kernel, tiles, flopsPerElement);
        string name = (typeof(TKernel).GenericTypeArguments.FirstOrDefault() ?? typeof(TKernel)).Name.Replace("Kernel", string.Empty, StringComparison.Ordinal);
        Launches.Add((name, () => inner.Launch(kernel, tiles, flopsPerElement), CountingLane.Flops - before));
    }

    public override void Dispose() => inner.Dispose();

    protected override void Resize(int size, int keep)
    {
        inner.Release(keep);
        inner.Allocate(size - keep);
    }
}
