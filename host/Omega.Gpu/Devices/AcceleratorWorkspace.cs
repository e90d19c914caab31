using ILGPU;
using ILGPU.Runtime;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>A buffer and a stream on an ILGPU accelerator. Whatever the driver throws becomes a <see cref="DeviceException"/>.</summary>
internal unsafe class AcceleratorWorkspace(AcceleratorSession session) : Workspace(ScalarLane.Pitch, session.Memory.Budget)
{
    // Allocating stalls a card, so the array starts large enough for most jobs.
    private const int FirstSize = (32 << 20) / sizeof(double);

    private readonly StagingBuffer staging = new(session.Accelerator);
    private AcceleratorStream? stream;
    private MemoryBuffer1D<float, Stride1D.Dense>? buffer;
    private (nint Source, int Offset, int Bytes) staged;
    private double queuedFlops;
    private bool holdsReserve;

    public AcceleratorSession Session => session;

    public override int Limit => session.Memory.Limit;

    public override string DeviceId => session.Id;

    public override bool HasDoubles => session.HasDoubles;

    private AcceleratorStream Stream => stream ??= session.Accelerator.CreateStream();

    private ArrayView<float> View => (buffer ?? throw new InvalidOperationException("Nothing is allocated.")).View.BaseView;

    public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
    {
        int threads = session.TileThreads;
        int groups = (int)((((long)tiles * Pitch) + threads - 1) / threads);
        LaunchOnDevice(new TileLoop<TKernel>(kernel, tiles), new(groups, threads, SharedBytes: 0, flopsPerElement * threads));
    }

    public override void LaunchGroups<TKernel>(TKernel kernel, LaunchShape shape) =>
        LaunchOnDevice(new GroupLoop<TKernel>(kernel), shape);

    public virtual void LaunchOnDevice<TKernel>(TKernel kernel, LaunchShape shape)
        where TKernel : unmanaged, IDeviceKernel => CallDriver(() =>
    {
        int most = (int)Math.Clamp(session.FlopsPerLaunch / shape.FlopsPerGroup, 1, 1 << 24);
        for (int first = 0; first < shape.Groups; first += most)
        {
            LaunchShape part = shape with { Groups = Math.Min(most, shape.Groups - first) };
            double flops = part.Groups * part.FlopsPerGroup;

            // Drivers merge queued launches, and the watchdog would time them as one.
            if (queuedFlops > 0 && queuedFlops + flops > session.FlopsPerLaunch)
            {
                Wait();
            }

            session.Enqueue(Stream, View, kernel, first, part);
            queuedFlops += flops;
        }
    });

    public override void Trim()
    {
        if (holdsReserve)
        {
            Release(0);
            FreeBuffer();
            ReleaseReserve();
        }
    }

    public override void Dispose()
    {
        FreeBuffer();
        ReleaseReserve();
        staging.Dispose();
        DriverFailure.Free(stream);
    }

    protected override Span<byte> StageBytes(int offset, int bytes)
    {
        CallDriver(() => staged = (Pinned(bytes), offset, bytes));
        return new((void*)staged.Source, bytes);
    }

    protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes)
    {
        nint target = 0;
        CallDriver(() =>
        {
            target = Pinned(bytes);
            if (bytes > 0)
            {
                BytesAt(offset, bytes).CopyToCPUUnsafeAsync(Stream, ref *(byte*)target, bytes);
            }

            Wait();
        });
        return new((void*)target, bytes);
    }

    protected override int Resize(int least, int wanted)
    {
        // A worker that outgrows its share takes the whole reserve at once, so that it never has to copy within it.
        bool outgrown = least > session.Memory.Share;
        int size = outgrown ? Limit : Math.Min(Math.Max(wanted, FirstSize), session.Memory.Share);
        session.Memory.ReserveLock.Wait();
        holdsReserve = true;
        try
        {
            CallDriver(() => MoveTo(size));
        }
        finally
        {
            if (buffer is null || buffer.Length <= 2L * session.Memory.Share)
            {
                ReleaseReserve();
            }
        }

        return size;
    }

    private void MoveTo(int size)
    {
        MemoryBuffer1D<float, Stride1D.Dense> larger = session.Accelerator.Allocate1D<float>(2L * size);
        if (Used > 0)
        {
            View.SubView(0, 2 * Used).CopyTo(Stream, larger.View.BaseView.SubView(0, 2 * Used));
        }

        FreeBuffer();
        buffer = larger;
    }

    private void FreeBuffer()
    {
        if (buffer is not null)
        {
            DriverFailure.Ignore(Wait);
            DriverFailure.Free(buffer);
        }

        buffer = null;
        staged = default;
        Capacity = 0;
    }

    private void ReleaseReserve()
    {
        if (holdsReserve)
        {
            holdsReserve = false;
            session.Memory.ReserveLock.Release();
        }
    }

    private ArrayView<byte> BytesAt(int offset, int bytes) =>
        View.Cast<byte>().SubView((long)offset * sizeof(double), bytes);

    private nint Pinned(int bytes)
    {
        if (!staging.Fits(bytes))
        {
            Wait();
        }

        return (nint)staging.Take(bytes);
    }

    private void Wait()
    {
        Stream.Synchronize();
        staging.Clear();
        queuedFlops = 0;
    }

    // Every use of the driver first sends what the caller has staged.
    private void CallDriver(Action use)
    {
        try
        {
            using ScopedAcceleratorBinding binding = session.Accelerator.BindScoped();
            (nint source, int offset, int bytes) = staged;
            staged = default;
            if (bytes > 0)
            {
                BytesAt(offset, bytes).CopyFromCPUUnsafeAsync(Stream, ref *(byte*)source, bytes);
            }

            use();
        }
        catch (Exception failure)
        {
            throw session.Failed(failure);
        }
    }
}
