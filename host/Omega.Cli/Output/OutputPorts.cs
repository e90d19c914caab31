using System.Runtime.InteropServices;
using System.Text;

namespace Omega.Cli.Output;

/// <summary>The system's calls for standard output or standard error.</summary>
internal interface IOutputPort
{
    /// <summary>
    /// Returns the number of bytes taken, which is 0 if there is no room yet. A failure is an HResult as .NET would give it.
    /// </summary>
    int Write(ReadOnlySpan<byte> bytes, out int failure);

    void WaitForRoom();
}

internal sealed class UnixPort(int descriptor) : IOutputPort
{
    private const short Writable = 4;
    private const int Forever = -1;

    public int Write(ReadOnlySpan<byte> bytes, out int failure)
    {
        nint written = Write(descriptor, in bytes[0], bytes.Length);
        int error = written < 0 ? Marshal.GetLastPInvokeError() : 0;
        failure = error == Errno.Interrupted || error == Errno.WouldBlock ? 0 : error;
        return (int)Math.Max(written, 0);
    }

    // Whatever ends the wait, the next write tells how things stand.
    public void WaitForRoom()
    {
        PollRequest request = new(descriptor, Writable, Found: 0);
        _ = Poll(ref request, count: 1, Forever);
    }

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint Write(int file, in byte bytes, nint count);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    private readonly record struct PollRequest(int Descriptor, short Wanted, short Found);
}

internal sealed class WindowsPort(bool isError) : IOutputPort
{
    private const int OutputHandle = -11;
    private const int ErrorHandle = -12;

    private readonly nint handle = GetStdHandle(isError ? ErrorHandle : OutputHandle);
    private readonly bool isRedirected = isError ? Console.IsErrorRedirected : Console.IsOutputRedirected;

    public int Write(ReadOnlySpan<byte> bytes, out int failure)
    {
        // A console would show bytes in its own code page, so it is given characters. No write splits one.
        int written = bytes.Length;
        bool succeeded = isRedirected
            ? WriteFile(handle, in bytes[0], bytes.Length, out written, overlapped: 0)
            : WriteConsoleW(handle, Encoding.UTF8.GetString(bytes), Encoding.UTF8.GetCharCount(bytes), out _, reserved: 0);
        failure = succeeded ? 0 : Marshal.GetHRForLastWin32Error();
        return written;
    }

    // A pipe has no call that waits for room.
    public void WaitForRoom() => Thread.Sleep(1);

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool WriteFile(nint handle, in byte bytes, int count, out int written, nint overlapped);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool WriteConsoleW(nint handle, string text, int count, out int written, nint reserved);
}
