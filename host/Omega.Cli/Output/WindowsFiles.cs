using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Output;

/// <summary>Identifies an open file on Windows.</summary>
internal static class WindowsFiles
{
    /// <summary>Opens a file or a folder with no access, which stands in nobody's way. The handle may be invalid.</summary>
    public static SafeFileHandle Open(string path)
    {
        const int OpenExisting = 3, OpensFoldersToo = 0x0200_0000;
        const FileShare Anyone = FileShare.ReadWrite | FileShare.Delete;
        return CreateFileW(path, access: 0, Anyone, security: 0, OpenExisting, OpensFoldersToo, template: 0);
    }

    /// <summary>By the 128-bit id, which ReFS needs; by the 64-bit one on a file system that has no other.</summary>
    public static FileIdentity? Identify(SafeFileHandle file)
    {
        const int FileIdInfo = 18;
        return file.IsInvalid ? null
            : GetFileInformationByHandleEx(file, FileIdInfo, out LongId id, Marshal.SizeOf<LongId>())
                ? new(id.Volume, new(id.High, id.Low), IsStream: false)
            : GetFileInformationByHandle(file, out ShortId old)
                ? new(old.Volume, ((ulong)old.High << 32) | old.Low, IsStream: false)
            : null;
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern SafeFileHandle CreateFileW(
        string path, int access, FileShare share, nint security, int disposition, int flags, nint template);

    [DllImport("kernel32")]
    private static extern bool GetFileInformationByHandleEx(SafeFileHandle file, int kind, out LongId id, int bytes);

    [DllImport("kernel32")]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, out ShortId id);

    // FILE_ID_INFO
    [StructLayout(LayoutKind.Explicit, Size = 24)]
    private struct LongId
    {
        [FieldOffset(0)] public ulong Volume;
        [FieldOffset(8)] public ulong Low;
        [FieldOffset(16)] public ulong High;
    }

    // BY_HANDLE_FILE_INFORMATION
    [StructLayout(LayoutKind.Explicit, Size = 52)]
    private struct ShortId
    {
        [FieldOffset(28)] public uint Volume;
        [FieldOffset(44)] public uint High;
        [FieldOffset(48)] public uint Low;
    }
}
