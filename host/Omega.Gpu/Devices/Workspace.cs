using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Omega.Kernels;

namespace Omega.Gpu.Devices;

/// <summary>
/// One thread's array on a device, allocated like a stack, and the means to run kernels on it. Offsets and sizes count doubles,
/// whatever is stored. Copies and launches take effect in order, and only a read waits for them.
/// </summary>
internal abstract class Workspace(int pitch, int budget) : IDisposable
{
    /// <summary>8 GiB, so that an offset in floats fits an int.</summary>
    public const int LargestLimit = (1 << 30) - Alignment;

    // 256 bytes: whole cache lines on a CPU, and one warp's access on a GPU.
    private const int Alignment = 32;

    private readonly int pitchBits = BitOperations.Log2((uint)pitch);

    /// <summary>Elements in a tile, a power of two.</summary>
    public int Pitch => pitch;

    /// <summary>The doubles that a batch should fill. A CPU has 0, for the smallest batches, which stay in its caches.</summary>
    public int Budget => budget;

    /// <summary>The most doubles that this workspace can ever hold. Allocating past it is a <see cref="DeviceException"/>.</summary>
    public virtual int Limit => LargestLimit;

    /// <summary>What <c>--device</c> calls the device, for messages.</summary>
    public virtual string DeviceId => DeviceName.Cpu;

    /// <summary>Whether the device has fp64. Without it, only an <see cref="IDeviceKernel"/> that names no double can run.</summary>
    public virtual bool HasDoubles => true;

    public int Used { get; private set; }

    protected int Capacity { get; set; }

    /// <summary>The doubles that <paramref name="count"/> items take.</summary>
    public static int SizeOf<T>(int count)
        where T : unmanaged => checked((int)((((long)count * Unsafe.SizeOf<T>()) + sizeof(double) - 1) / sizeof(double)));

    public int TilesFor(int elements) => (elements + pitch - 1) >> pitchBits;

    /// <summary>How many things of this size make a batch: at least one.</summary>
    public int Fitting(int size) => Math.Max(1, budget / size);

    public int Allocate(int count)
    {
        int offset = Used;
        long end = ((long)offset + count + Alignment - 1) & -Alignment;
        if (end > Capacity)
        {
            // A batch may pass the budget for its last allocations, so grow gently there.
            long doubled = budget == 0 ? 2L * Capacity : Math.Min(2L * Capacity, budget);
            Grow(end, Math.Max(end + (end / 4), doubled));
        }

        Used = (int)end;
        return offset;
    }

    /// <summary>Makes room for about <paramref name="total"/> doubles in all, so that a batch's allocations grow the array once.</summary>
    public void Reserve(long total)
    {
        long room = Math.Min(total, Limit);
        if (room > Capacity)
        {
            Grow(room, room + (room / 8));
        }
    }

    /// <summary>Frees everything allocated since <see cref="Used"/> was <paramref name="mark"/>.</summary>
    public void Release(int mark) => Used = mark;

    public int Upload<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        int offset = Allocate(SizeOf<T>(values.Length));
        Write(offset, values);
        return offset;
    }

    public void Write<T>(int offset, ReadOnlySpan<T> values)
        where T : unmanaged => values.CopyTo(Stage<T>(offset, values.Length));

    public void Read<T>(int offset, Span<T> values)
        where T : unmanaged => Fetch<T>(offset, values.Length).CopyTo(values);

    /// <summary>A buffer for items that go to <paramref name="offset"/>. Fill all of it before the next call to this workspace.</summary>
    public Span<T> Stage<T>(int offset, int count)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(StageBytes(offset, checked(count * Unsafe.SizeOf<T>())));

    /// <summary>Waits, and returns the items at <paramref name="offset"/>. They last until the next call to this workspace.</summary>
    public ReadOnlySpan<T> Fetch<T>(int offset, int count)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(FetchBytes(offset, checked(count * Unsafe.SizeOf<T>())));

    /// <summary>Runs a kernel on tiles 0 to <paramref name="tiles"/> − 1. A rough cost lets a GPU keep each launch short.</summary>
    public abstract void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
        where TKernel : unmanaged, IKernel;

    public abstract void LaunchGroups<TKernel>(TKernel kernel, LaunchShape shape)
        where TKernel : unmanaged, IGroupKernel;

    /// <summary>Ends a chunk of work, and gives back memory that other workspaces may be waiting for.</summary>
    public virtual void Trim()
    {
    }

    public abstract void Dispose();

    protected abstract Span<byte> StageBytes(int offset, int bytes);

    protected abstract ReadOnlySpan<byte> FetchBytes(int offset, int bytes);

    /// <summary>Moves what is used to an array of <paramref name="least"/> doubles or more, and returns its size.</summary>
    protected abstract int Resize(int least, int wanted);

    private void Grow(long least, long wanted)
    {
        if (least > Limit)
        {
            string sizes = Invariant($"{Mebibytes(least):F1} MiB are needed at once, and {Mebibytes(Limit):F1} can be had");
            throw new DeviceException($"{DeviceId} has too little free memory: {sizes}");
        }

        Capacity = Resize((int)least, (int)Math.Min(wanted, Limit));
    }

    private static double Mebibytes(long doubles) => doubles * sizeof(double) / (double)(1 << 20);
}
