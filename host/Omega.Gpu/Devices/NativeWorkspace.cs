using System.Runtime.Intrinsics;
using Omega.Kernels;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>A workspace in the host's memory, which is read and written in place.</summary>
internal abstract unsafe class NativeWorkspace(int pitch) : Workspace(pitch, 0)
{
    private HostMemory memory = new(0);
    private HostMemory shared = new(0);

    public static int VectorBits => 64 * (Vector512.IsHardwareAccelerated ? Vector512Lane.Width : VectorLane.Width);

    /// <summary>Where the array starts, until the next allocation.</summary>
    public double* Start => memory.Start;

    public static Workspace Widest() =>
        Vector512.IsHardwareAccelerated ? new NativeWorkspace<Vector512Lane>() : new NativeWorkspace<VectorLane>();

    /// <summary>Aligned scratch memory that stands for a group's shared memory, until the next call.</summary>
    public double* Shared(int bytes)
    {
        if (shared.Doubles.Length < SizeOf<byte>(bytes))
        {
            shared.Dispose();
            shared = new(SizeOf<byte>(bytes));
        }

        return shared.Start;
    }

    public override void Dispose()
    {
        memory.Dispose();
        shared.Dispose();
    }

    protected override Span<byte> StageBytes(int offset, int bytes) => memory.Bytes(offset, bytes);

    protected override ReadOnlySpan<byte> FetchBytes(int offset, int bytes) => memory.Bytes(offset, bytes);

    protected override int Resize(int least, int wanted)
    {
        HostMemory larger = new(wanted);
        memory.Doubles[..Used].CopyTo(larger.Doubles);
        memory.Dispose();
        memory = larger;
        return wanted;
    }
}

/// <summary>Runs kernels on the calling thread, a SIMD vector at a time and in the order of their tiles.</summary>
internal unsafe class NativeWorkspace<T>() : NativeWorkspace(T.Pitch)
    where T : unmanaged, ILane<T>
{
    public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
    {
        for (int tile = 0; tile < tiles; tile++)
        {
            kernel.Run<T, PointerMemory>(tile, 0, new(Start));
        }
    }

    public override void LaunchGroups<TKernel>(TKernel kernel, LaunchShape shape)
    {
        PointerMemory shared = new(Shared(shape.SharedBytes));
        for (int group = 0; group < shape.Groups; group++)
        {
            kernel.Run<T, PointerMemory, LoneThread>(new(group), new(Start), shared);
        }
    }
}
