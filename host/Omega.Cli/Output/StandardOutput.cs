using System.Runtime.InteropServices;

namespace Omega.Cli.Output;

/// <summary>
/// Standard output as a stream that waits for a slow reader and tells when its reader has gone. The console's own stream hides
/// a closed pipe, so a sweep would compute on for nobody, and a file stream gives up on a full pipe that does not block.
/// </summary>
internal sealed class StandardOutput(IOutputPort port) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static Stream Open() => Open(isError: false);

    /// <summary>Standard error in UTF-8. The console's own writer uses a code page, which loses letters.</summary>
    public static TextWriter OpenError() =>
        TextWriter.Synchronized(new StreamWriter(Open(isError: true)) { AutoFlush = true });

    /// <summary>
    /// Whether a write failed because the reader had gone: EPIPE, or Windows's broken, closing or unconnected pipe.
    /// </summary>
    public static bool IsClosedPipe(IOException failure) =>
        failure.HResult is Errno.BrokenPipe || (uint)failure.HResult is 0x8007_006D or 0x8007_00E8 or 0x8007_00E9;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int written = port.Write(buffer, out int failure);
            if (failure != 0)
            {
                throw new IOException(Marshal.GetPInvokeErrorMessage(failure & ushort.MaxValue), failure);
            }

            if (written == 0)
            {
                port.WaitForRoom();
            }

            buffer = buffer[written..];
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
        // Nothing is held back.
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static StandardOutput Open(bool isError) =>
        new(OperatingSystem.IsWindows() ? new WindowsPort(isError) : new UnixPort(descriptor: isError ? 2 : 1));
}
