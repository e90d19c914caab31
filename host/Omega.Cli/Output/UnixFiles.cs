using System.Runtime.InteropServices;

namespace Omega.Cli.Output;

/// <summary>Identifies a file through records whose layout the system's ABI fixes.</summary>
internal static class UnixFiles
{
    private const int TypeBits = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;

    /// <summary>Follows links. Null if there is no such file, or if this system cannot be asked.</summary>
    public static FileIdentity? Identify(string path)
    {
        try
        {
            return OperatingSystem.IsLinux() ? OnLinux(path) : OperatingSystem.IsMacOS() ? OnMacOS(path) : null;
        }
        catch (EntryPointNotFoundException)
        {
            // statx came with glibc 2.28 and musl 1.2.5. Without it, paths are compared.
            return null;
        }
    }

    private static FileIdentity? OnLinux(string path)
    {
        const int CurrentFolder = -100;
        const uint TypeAndInode = 0x101;
        return Statx(CurrentFolder, path, flags: 0, TypeAndInode, out LinuxStatus status) == 0
            && (status.Mask & TypeAndInode) == TypeAndInode
                ? new(((ulong)status.DeviceMajor << 32) | status.DeviceMinor, status.Inode, IsStream(status.Mode))
                : null;
    }

    private static FileIdentity? OnMacOS(string path)
    {
        bool isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        return (isIntel ? StatOnIntel(path, out MacStatus status) : Stat(path, out status)) == 0
            ? new(status.Device, status.Inode, IsStream(status.Mode))
            : null;
    }

    private static bool IsStream(ushort mode) => (mode & TypeBits) is not (RegularFile or Folder);

    [DllImport("libc", EntryPoint = "statx", BestFitMapping = false)]
    private static extern int Statx(
        int folder, [MarshalAs(UnmanagedType.LPUTF8Str)] string path, int flags, uint wanted, out LinuxStatus status);

    [DllImport("libc", EntryPoint = "stat", BestFitMapping = false)]
    private static extern int Stat([MarshalAs(UnmanagedType.LPUTF8Str)] string path, out MacStatus status);

    [DllImport("libc", EntryPoint = "stat$INODE64", BestFitMapping = false)]
    private static extern int StatOnIntel([MarshalAs(UnmanagedType.LPUTF8Str)] string path, out MacStatus status);

    // struct statx of <linux/stat.h>, which unlike struct stat is the same on every processor.
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct LinuxStatus
    {
        [FieldOffset(0x00)] public uint Mask;
        [FieldOffset(0x1C)] public ushort Mode;
        [FieldOffset(0x20)] public ulong Inode;
        [FieldOffset(0x88)] public uint DeviceMajor;
        [FieldOffset(0x8C)] public uint DeviceMinor;
    }

    // struct stat of <sys/stat.h>, with 64-bit inodes.
    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct MacStatus
    {
        [FieldOffset(0)] public uint Device;
        [FieldOffset(4)] public ushort Mode;
        [FieldOffset(8)] public ulong Inode;
    }
}
