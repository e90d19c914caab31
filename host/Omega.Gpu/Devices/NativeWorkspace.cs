using System.Runtime.Intrinsics;
using Omega.Kernels.Lanes;

namespace Omega.Gpu.Devices;

/// <summary>Chooses the SIMD width of the native path.</summary>
internal static class NativeWorkspace
{
    public static int VectorBits => 64 * (Vector512.IsHardwareAccelerated ? Vector512Lane.Width : VectorLane.Width);

    public static Workspace Widest() => Vector512.IsHardwareAccelerated ? new NativeWorkspace<Vector512Lane>() : new NativeWorkspace<VectorLane>();
}

/// <summary>Runs kernels on the calling thread, a SIMD vector at a time and in the order of their tiles.</summary>
internal sealed unsafe class NativeWorkspace<T>() : Workspace(T.Pitch, 0)
    where T : unmanaged, ILane<T>
{
    private HostMemory memory = new(0);

    public override void Write(int offset, ReadOnlySpan<double> values) => values.CopyTo(memory.Doubles[offset..]);

    public override void Read(int offset, Span<double> values) => memory.Doubles.Slice(offset, values.Length).CopyTo(values);

    public override void Launch<TKernel>(TKernel kernel, int tiles, double flopsPerElement)
    {
        for (int tile = 0; tile < tiles; tile++)
        {
            kernel.Run<T, PointerMemory>(tile, 0, new(memory.Start));
        }
    }

    public override void Dispose() => memory.Dispose();

    protected override void Resize(int size, int keep)
    {
        HostMemory larger = new(size);
        memory.Doubles[..keep].CopyTo(larger.Doubles);
        memory.Dispose();
        memory = larger;
    }
}
