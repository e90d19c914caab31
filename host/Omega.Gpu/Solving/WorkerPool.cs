using System.Runtime.CompilerServices;
using Omega.Gpu.Devices;

namespace Omega.Gpu.Solving;

/// <summary>A device's workers, made as they are needed and freed with it. Callers beyond its limit wait their turn.</summary>
internal sealed class WorkerPool : IDisposable
{
    private static readonly ConditionalWeakTable<Device, WorkerPool> Pools = [];

    private readonly Stack<Worker> idle = new();
    private readonly Device device;
    private readonly SemaphoreSlim turns;

    private WorkerPool(Device device)
    {
        this.device = device;
        turns = new(device.MaxWorkers);
        device.Own(this);
    }

    /// <summary>The callers that hold a worker.</summary>
    public int Busy => device.MaxWorkers - turns.CurrentCount;

    /// <summary>The device's one pool, which all engines on it share.</summary>
    public static WorkerPool Of(Device device) => Pools.GetValue(device, device => new(device));

    public Lease Rent()
    {
        turns.Wait();
        try
        {
            lock (idle)
            {
                return new(this, idle.TryPop(out Worker? worker) ? worker : new(device.CreateWorkspace()));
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
    public readonly struct Lease(WorkerPool pool, Worker worker) : IDisposable
    {
        public Worker Worker => worker;

        public void Dispose() => pool.Return(worker);
    }
}
