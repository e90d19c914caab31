using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Output;

/// <summary>
/// What a file is to the system, by whatever link, mount or letter case it was reached. .NET has no public call for this.
/// </summary>
/// <param name="Volume">The device that holds it.</param>
/// <param name="Number">Its inode, or its index on Windows.</param>
/// <param name="IsStream">Whether it is a pipe, a socket or a device.</param>
internal readonly record struct FileIdentity(long Volume, long Number, bool IsStream)
{
    private const int TypeBits = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;
    private const int OpenExisting = 3;
    private const int OpensFoldersToo = 0x0200_0000;

    /// <summary>Null if there is no such file or folder, or if its file system numbers none.</summary>
    public static FileIdentity? Of(string path)
    {
        string full = Path.GetFullPath(path);
        FileIdentity? identity = OperatingSystem.IsWindows() ? OnWindows(full) : OnUnix(full);
        return identity is { Number: 0 } ? null : identity;
    }

    /// <summary>Whether two paths lead to one file, or would once it was made.</summary>
    public static bool AreSame(string first, string second)
    {
        (FileIdentity? one, FileIdentity? other) = (Of(first), Of(second));
        if (one is not null || other is not null)
        {
            return one == other;
        }

        (first, second) = (OutputFile.Resolve(first), OutputFile.Resolve(second));
        StringComparison names = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(Path.GetFileName(first), Path.GetFileName(second), names)
            && (Path.GetDirectoryName(first) is { } folder && Path.GetDirectoryName(second) is { } otherFolder
                ? AreSame(folder, otherFolder)
                : string.Equals(first, second, names));
    }

    private static FileIdentity? OnUnix(string path) => Stat(path, out UnixStatus status) == 0
        ? new(status.Device, status.Inode, IsStream: (status.Mode & TypeBits) is not (RegularFile or Folder))
        : null;

    private static FileIdentity? OnWindows(string path)
    {
        const FileShare Anyone = FileShare.ReadWrite | FileShare.Delete;
        using SafeFileHandle file = CreateFileW(path, access: 0, Anyone, security: 0, OpenExisting, OpensFoldersToo, template: 0);
        return !file.IsInvalid && GetFileInformationByHandle(file, out WindowsStatus status)
            ? new(status.Volume, ((long)status.IndexHigh << 32) | status.IndexLow, IsStream: false)
            : null;
    }

    // The runtime's own wrapper of stat, whose record is the same on every Unix and processor. The C library's is not.
    [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat", BestFitMapping = false)]
    private static extern int Stat([MarshalAs(UnmanagedType.LPUTF8Str)] string path, out UnixStatus status);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern SafeFileHandle CreateFileW(
        string path, int access, FileShare share, nint security, int disposition, int flags, nint template);

    [DllImport("kernel32")]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, out WindowsStatus status);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct UnixStatus
    {
        [FieldOffset(4)] public int Mode;
        [FieldOffset(88)] public long Device;
        [FieldOffset(104)] public long Inode;
    }

    // BY_HANDLE_FILE_INFORMATION
    [StructLayout(LayoutKind.Explicit, Size = 52)]
    private struct WindowsStatus
    {
        [FieldOffset(28)] public uint Volume;
        [FieldOffset(44)] public uint IndexHigh;
        [FieldOffset(48)] public uint IndexLow;
    }
}
