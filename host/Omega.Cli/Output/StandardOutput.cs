using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Output;

/// <summary>Standard output as a stream that tells when its reader has gone.</summary>
internal static class StandardOutput
{
    private const int BrokenPipe = 32;

    public static Stream Open()
    {
        // The console's own stream hides a broken pipe, and a sweep would compute on for nobody.
        // It is still the one for files, whose offset it shares with the shell.
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            FileStream pipe = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
            {
                return pipe;
            }

            pipe.Dispose();
        }

        return Console.OpenStandardOutput();
    }

    public static bool IsClosedPipe(IOException failure) => failure.HResult == BrokenPipe;
}
