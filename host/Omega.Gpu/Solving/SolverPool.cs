using System.Runtime.CompilerServices;
using Omega.Gpu.Devices;

namespace Omega.Gpu.Solving;

/// <summary>A device's solvers, made as they are needed and freed with it. Callers beyond its limit wait their turn.</summary>
internal sealed class SolverPool : IDisposable
{
    private static readonly ConditionalWeakTable<Device, SolverPool> Pools = [];

    private readonly Stack<ChunkSolver> idle = new();
    private readonly Device device;
    private readonly SemaphoreSlim turns;

    private SolverPool(Device device)
    {
        this.device = device;
        turns = new(device.MaxWorkers);
        device.Own(this);
    }

    /// <summary>The callers that hold a solver.</summary>
    public int Busy => device.MaxWorkers - turns.CurrentCount;

    /// <summary>The device's one pool, which all engines on it share.</summary>
    public static SolverPool Of(Device device) => Pools.GetValue(device, device => new(device));

    public Lease Rent()
    {
        turns.Wait();
        try
        {
            lock (idle)
            {
                return new(this, idle.TryPop(out ChunkSolver? solver) ? solver : Create());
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
            while (idle.TryPop(out ChunkSolver? solver))
            {
                solver.Dispose();
            }
        }

        turns.Dispose();
    }

    private ChunkSolver Create() => device.RunsKernels ? new KernelSolver(device.CreateWorkspace()) : new ReferenceSolver();

    private void Return(ChunkSolver solver)
    {
        solver.Trim();
        lock (idle)
        {
            idle.Push(solver);
        }

        turns.Release();
    }

    /// <summary>The use of a solver until disposed.</summary>
    public readonly struct Lease(SolverPool pool, ChunkSolver solver) : IDisposable
    {
        public ChunkSolver Solver => solver;

        public void Dispose() => pool.Return(solver);
    }
}
