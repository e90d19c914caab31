namespace Omega.Cli.Shell;

/// <summary>Error numbers of Linux and macOS, which .NET gives an <see cref="IOException"/> as its HResult.</summary>
internal static class Errno
{
    public const int Interrupted = 4;
    public const int BrokenPipe = 32;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;
}
