using Omega.Gpu.Solving;

namespace Omega.Gpu.Devices;

/// <summary>The cases that one thread takes at a time, for each method.</summary>
internal readonly record struct ChunkSizes(int WienerHopf, int Collocation);

/// <summary>A place where solvers run, with a pool of workers. Safe from several threads.</summary>
/// <param name="id">What <c>--device</c> calls it.</param>
/// <param name="description">What it is, in words.</param>
/// <param name="chunks">The chunk sizes that suit it.</param>
/// <param name="maxWorkers">The most workers that its memory is shared among. More callers wait their turn.</param>
/// <param name="createWorkspace">Makes a worker's workspace; null stands for the CPU reference.</param>
/// <param name="owner">What to free after the workers.</param>
internal sealed class Device(string id, string description, ChunkSizes chunks, int maxWorkers, Func<Workspace?> createWorkspace, IDisposable? owner = null) : IDisposable
{
    private readonly Stack<Worker> idle = new();
    private readonly SemaphoreSlim turns = new(maxWorkers);

    public string Id => id;

    public string Description => description;

    public ChunkSizes Chunks => chunks;

    public int MaxWorkers => maxWorkers;

    public static Device Cpu() => new(
        DeviceName.Cpu,
        Invariant($"native SIMD, {NativeWorkspace.VectorBits}-bit vectors"),
        new(2048, 2),
        int.MaxValue,
        NativeWorkspace.Widest);

    public static Device Reference() => new(DeviceName.Reference, "plain scalar C#, the CPU reference", new(32, 1), int.MaxValue, () => null);

    public Workspace? CreateWorkspace() => createWorkspace();

    public Lease Rent()
    {
        turns.Wait();
        try
        {
            lock (idle)
            {
                return new(this, idle.TryPop(out Worker? worker) ? worker : new(createWorkspace()));
            }
        }
        catch
        {
            turns.Release();
            throw;
        }
    }

    public void Dispose()
    {
        lock (idle)
        {
            while (idle.TryPop(out Worker? worker))
            {
                worker.Dispose();
            }
        }

        owner?.Dispose();
        turns.Dispose();
    }

    private void Return(Worker worker)
    {
        worker.Rest();
        lock (idle)
        {
            idle.Push(worker);
        }

        turns.Release();
    }

    /// <summary>The use of a worker until disposed.</summary>
    public readonly struct Lease(Device device, Worker worker) : IDisposable
    {
        public Worker Worker => worker;

        public void Dispose() => device.Return(worker);
    }
}
