using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Output;

/// <summary>
/// What a file is to the system, by whatever link, mount or letter case it was reached. .NET has no public call for it.
/// </summary>
/// <param name="Volume">The device that holds it.</param>
/// <param name="Number">Its inode, or its id on Windows.</param>
/// <param name="IsStream">Whether it is a pipe, a socket or a device.</param>
internal readonly record struct FileIdentity(ulong Volume, UInt128 Number, bool IsStream)
{
    private const string StandardInput = "/dev/stdin";

    /// <summary>Whether two paths lead to one file, or would once it was made.</summary>
    public static bool AreSame(string first, string second)
    {
        (FileIdentity? one, FileIdentity? other) = OfBoth(Path.GetFullPath(first), Path.GetFullPath(second));
        if (one is not null || other is not null)
        {
            return one == other;
        }

        (first, second) = (OutputFile.Resolve(first), OutputFile.Resolve(second));
        StringComparison names =
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(Path.GetFileName(first), Path.GetFileName(second), names)
            && (Path.GetDirectoryName(first) is { } folder && Path.GetDirectoryName(second) is { } otherFolder
                ? AreSame(folder, otherFolder)
                : string.Equals(first, second, names));
    }

    /// <summary>Whether standard input comes from this file. Windows itself refuses to replace such a file.</summary>
    public static bool IsStandardInput(string path) =>
        OnUnix(StandardInput) is { IsStream: false } input && input == OnUnix(Path.GetFullPath(path));

    /// <summary>Whether it is a pipe, a socket or a device of Unix. Those of Windows are known by their paths.</summary>
    public static bool IsUnixStream(string path) => OnUnix(Path.GetFullPath(path)) is { IsStream: true };

    // Each is null if there is no such file or folder, or if its file system numbers none.
    private static (FileIdentity?, FileIdentity?) OfBoth(string first, string second)
    {
        if (!OperatingSystem.IsWindows())
        {
            return (OnUnix(first), OnUnix(second));
        }

        // Windows promises that ids differ only while both files are open.
        using SafeFileHandle one = WindowsFiles.Open(first), other = WindowsFiles.Open(second);
        return (Numbered(WindowsFiles.Identify(one)), Numbered(WindowsFiles.Identify(other)));
    }

    private static FileIdentity? OnUnix(string path) => Numbered(UnixFiles.Identify(path));

    private static FileIdentity? Numbered(FileIdentity? identity) => identity?.Number == 0 ? null : identity;
}
