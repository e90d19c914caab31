namespace Omega.Gpu.Devices;

/// <summary>The cases that one thread takes at a time, for each method.</summary>
internal readonly record struct ChunkSizes(int WienerHopf, int Collocation);

/// <summary>A place where kernels run. Safe from several threads.</summary>
/// <param name="id">What <c>--device</c> calls it.</param>
/// <param name="description">What it is, in words.</param>
/// <param name="chunks">The chunk sizes that suit it.</param>
/// <param name="maxWorkers">The most workspaces that its memory is shared among.</param>
/// <param name="createWorkspace">Makes a workspace.</param>
internal sealed class Device(string id, string description, ChunkSizes chunks, int maxWorkers, Func<Workspace> createWorkspace)
    : IDisposable
{
    private readonly Stack<IDisposable> owned = new();

    public string Id => id;

    public string Description => description;

    public ChunkSizes Chunks => chunks;

    public int MaxWorkers => maxWorkers;

    /// <summary>False for the CPU reference, which has no workspace.</summary>
    public bool RunsKernels => id != DeviceName.Reference;

    public static Device Cpu() => new(
        DeviceName.Cpu,
        Invariant($"native SIMD, {NativeWorkspace.VectorBits}-bit vectors"),
        new(WienerHopf: 4096, Collocation: 2),
        int.MaxValue,
        NativeWorkspace.Widest);

    public static Device Reference() => new(
        DeviceName.Reference,
        "plain scalar C#, the CPU reference",
        new(WienerHopf: 32, Collocation: 1),
        int.MaxValue,
        () => throw new InvalidOperationException("The CPU reference runs no kernels."));

    public Workspace CreateWorkspace() => createWorkspace();

    /// <summary>Has <paramref name="resource"/> freed with the device, before those that it was given earlier.</summary>
    public void Own(IDisposable resource)
    {
        lock (owned)
        {
            owned.Push(resource);
        }
    }

    public void Dispose()
    {
        lock (owned)
        {
            while (owned.TryPop(out IDisposable? resource))
            {
                resource.Dispose();
            }
        }
    }
}
