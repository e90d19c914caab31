namespace Omega.Kernels;

/// <summary>A stage whose threads work in groups that share memory. On the native path a group is one thread with a SIMD lane.</summary>
internal interface IGroupKernel
{
    /// <param name="group">This thread's group.</param>
    /// <param name="memory">The workspace.</param>
    /// <param name="shared">The group's own memory, of the size that the launch asked for. It starts with no known contents.</param>
    void Run<T, TMemory, TGroup>(TGroup group, TMemory memory, TMemory shared)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup;
}

/// <summary>A thread's view of its group. Every thread of the group must reach each barrier and reduction.</summary>
internal interface IGroup
{
    /// <summary>Which group of the launch this is.</summary>
    int Index { get; }

    /// <summary>This thread, from 0 to <see cref="Threads"/> − 1.</summary>
    int Thread { get; }

    int Threads { get; }

    /// <summary>Waits for the group's threads, and makes what they wrote to shared memory visible.</summary>
    void Barrier();

    /// <summary>The largest of the threads' values, for every thread.</summary>
    double Max(double value);

    /// <summary>The sum of the threads' values, for every thread, added in a fixed order.</summary>
    double Sum(double value);
}

/// <summary>The native path's group.</summary>
internal readonly struct LoneThread(int index) : IGroup
{
    public int Index => index;

    public int Thread => 0;

    public int Threads => 1;

    public void Barrier()
    {
        // There is no other thread to wait for.
    }

    public double Max(double value) => value;

    public double Sum(double value) => value;
}
