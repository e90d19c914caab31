using ILGPU;
using ILGPU.Runtime;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>A buffer and a stream on an ILGPU accelerator. Whatever the driver throws becomes a <see cref="DeviceException"/>.</summary>
internal sealed class AcceleratorWorkspace(AcceleratorSession session, int budget) : Workspace(ScalarLane.Pitch, budget)
{
    // About a tenth of a second on a weak consumer GPU, where a display's watchdog allows two seconds.
    private const double FlopsPerLaunch = 4e9;

    private AcceleratorStream? stream;
    private MemoryBuffer1D<double, Stride1D.Dense>? buffer;

    private AcceleratorStream Stream => stream ??= session.Accelerator.CreateStream();

    private ArrayView<double> View => (buffer ?? throw new InvalidOperationException("Nothing is allocated.")).View.BaseView;

    public static int TilesPerLaunch(double flopsPerElement) => (int)Math.Clamp(FlopsPerLaunch / (flopsPerElement * ScalarLane.Pitch), 1, 1 << 20);

    public override void Write(int offset, ReadOnlySpan<double> values)
    {
        try
        {
            View.SubView(offset, values.Length).CopyFromCPU(Stream, values);
        }
        catch (Exception failure)
        {
            throw session.Failed(failure);
        }
    }

    public override void Read(int offset, Span<double> values)
    {
        try
        {
            View.SubView(offset, values.Length).CopyToCPU(Stream, values);
        }
        catch (Exception failure)
        {
            throw session.Failed(failure);
        }
    }

    public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
    {
        try
        {
            int most = TilesPerLaunch(flopsPerElement);
            for (int first = 0; first < tiles; first += most)
            {
                session.Enqueue(Stream, kernel, first, Math.Min(most, tiles - first), View);

                // Drivers merge queued launches, and the watchdog would time them as one.
                Stream.Synchronize();
            }
        }
        catch (Exception failure)
        {
            throw session.Failed(failure);
        }
    }

    public override void Dispose()
    {
        buffer?.Dispose();
        stream?.Dispose();
    }

    protected override void Resize(int size, int keep)
    {
        try
        {
            MemoryBuffer1D<double, Stride1D.Dense> larger = session.Accelerator.Allocate1D<double>(size);
            if (keep > 0)
            {
                View.SubView(0, keep).CopyTo(Stream, larger.View.BaseView.SubView(0, keep));
                Stream.Synchronize();
            }

            buffer?.Dispose();
            buffer = larger;
        }
        catch (Exception failure)
        {
            throw session.Failed(failure);
        }
    }
}
