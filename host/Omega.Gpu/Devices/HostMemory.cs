using System.Runtime.InteropServices;

namespace Omega.Gpu.Devices;

/// <summary>Aligned doubles outside the garbage-collected heap.</summary>
internal sealed unsafe partial class HostMemory : SafeHandle
{
    private const int HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    private readonly int count;

    public HostMemory(int count)
        : base(0, ownsHandle: true)
    {
        this.count = count;
        nuint bytes = (nuint)count * sizeof(double);
        bool large = bytes >= HugePage;
        SetHandle((nint)NativeMemory.AlignedAlloc(bytes, large ? HugePage : 256u));

        // The integrals read the table at scattered places, each of which would otherwise miss the TLB. It is only advice.
        if (large && OperatingSystem.IsLinux())
        {
            _ = Advise(handle, bytes, AdviseHugePages);
        }
    }

    public override bool IsInvalid => handle == 0;

    public double* Start => (double*)handle;

    public Span<double> Doubles => new(Start, count);

    /// <summary>Bytes that start at the double at <paramref name="offset"/>.</summary>
    public Span<byte> Bytes(int offset, int bytes) => MemoryMarshal.AsBytes(Doubles.Slice(offset, (bytes + 7) / 8))[..bytes];

    protected override bool ReleaseHandle()
    {
        NativeMemory.AlignedFree(Start);
        return true;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint address, nuint length, int advice);
}
