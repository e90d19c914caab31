using ILGPU.Runtime;

namespace Omega.Gpu.Devices;

/// <summary>Pinned host memory, through which a device copies without making the host wait. It is handed out in pieces.</summary>
internal sealed unsafe class StagingBuffer(Accelerator accelerator) : IDisposable
{
    private const int FirstSize = (4 << 20) / sizeof(double);

    private HostMemory memory = new(0);
    private PageLockScope<double>? pin;
    private int used;

    /// <summary>Whether a piece can be had without touching those that a copy may still be reading.</summary>
    public bool Fits(int bytes) => used == 0 || used + Workspace.SizeOf<byte>(bytes) <= memory.Doubles.Length;

    /// <summary>Call once the device has finished every copy.</summary>
    public void Clear() => used = 0;

    public byte* Take(int bytes)
    {
        int size = Workspace.SizeOf<byte>(bytes);
        if (size > memory.Doubles.Length)
        {
            int larger = Math.Max(FirstSize, 2 * size);
            Dispose();
            memory = new(larger);
            pin = TryPin();
        }

        used += size;
        return (byte*)(memory.Start + used - size);
    }

    public void Dispose()
    {
        DriverFailure.Free(pin);
        pin = null;
        memory.Dispose();
    }

    // A container or WSL may allow little pinned memory, or none. Copies are then slower, and still right.
    private PageLockScope<double>? TryPin()
    {
        try
        {
            return accelerator.CreatePageLockFromPinned<double>((nint)memory.Start, memory.Doubles.Length);
        }
        catch (Exception failure) when (failure is AcceleratorException or NotSupportedException)
        {
            return null;
        }
    }
}
