using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Input;

internal enum FileKind
{
    Text,
    Workbook,
    Npy,
    Gzip,
}

/// <summary>A user's file or pipe, which can be read several times. Its first bytes, not its name, say what kind it is.</summary>
internal sealed class InputFile : IDisposable
{
    private const int BlockBytes = 1 << 16;
    private const int SignatureBytes = 6;

    private readonly Task<string> hashing;
    private readonly SafeFileHandle handle;
    private DateTime written;

    public InputFile(string name, FileStream stream)
    {
        (Name, Stream) = (name, stream);
        handle = stream.SafeFileHandle;
        written = File.GetLastWriteTimeUtc(handle);
        Span<byte> head = stackalloc byte[SignatureBytes];
        Kind = KindOf(head[..RandomAccess.Read(handle, head, 0)]);

        // This runs beside the first reading of a long file.
        hashing = Task.Run(() => Checksum.Current.Of(handle));
    }

    public string Name { get; }

    public FileStream Stream { get; }

    public FileKind Kind { get; }

    /// <summary>Opens a file, or standard input for <c>-</c>.</summary>
    public static InputFile Open(string path)
    {
        string name = path == "-" ? "standard input" : path;
        Stream source = path == "-" ? Console.OpenStandardInput() : OpenPath(path);
        return new(name, source is FileStream { CanSeek: true } seekable ? seekable : Spool(source, name));
    }

    /// <summary>A file without a name, which goes when it is closed.</summary>
    public static FileStream Temporary()
    {
        string path = Path.GetTempFileName();
        FileStream stream = new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, BlockBytes);
        File.Delete(path);
        return stream;
    }

    /// <summary>The checksum's name, and its value for the file's bytes. Checkpoints hold this text.</summary>
    public string Identity(Checksum checksum) =>
        $"{checksum.Name} {(checksum == Checksum.Current ? hashing.GetAwaiter().GetResult() : checksum.Of(handle))}";

    /// <summary>Fails if the file has other bytes than it was opened with. One thread may call it at a time.</summary>
    public void RequireUnchanged()
    {
        DateTime now = File.GetLastWriteTimeUtc(handle);
        if (now != written && Checksum.Current.Of(handle) != hashing.GetAwaiter().GetResult())
        {
            throw new IOException($"{Name} was changed while it was being read");
        }

        written = now;
    }

    /// <summary>Closes the file, which also ends a hash that nobody waited for.</summary>
    public void Dispose()
    {
        Stream.Dispose();

        // The hash's last read keeps the file open, and until then Windows lets nobody replace it.
        ((Task)hashing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
    }

    private static FileKind KindOf(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => FileKind.Workbook,
        [0x93, .. var rest] when "NUMPY"u8.StartsWith(rest[..Math.Min(rest.Length, SignatureBytes - 1)]) => FileKind.Npy,
        [0x1F, 0x8B, ..] => FileKind.Gzip,
        _ => FileKind.Text,
    };

    private static FileStream OpenPath(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BlockBytes);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder" : !File.Exists(path) ? "there is no such file" : failure.Message;
            throw new InputException($"cannot read '{path}': {cause}");
        }
    }

    // A pipe can be read only once. Text without line ends is refused before it fills the disk.
    private static FileStream Spool(Stream source, string name)
    {
        using (source)
        {
            FileStream copy = Temporary();
            byte[] block = new byte[BlockBytes];
            int length = Fill(source, block);
            LineLimit? limit = KindOf(block.AsSpan(0, length)) == FileKind.Text ? new(name) : null;
            try
            {
                while (length > 0)
                {
                    limit?.Check(block.AsSpan(0, length));
                    copy.Write(block, 0, length);
                    length = length < block.Length ? 0 : Fill(source, block);
                }

                copy.Flush();
            }
            catch (ArgumentOutOfRangeException)
            {
                // That is how .NET reports a limit on the size of files.
                throw new IOException($"cannot keep a copy of {name}: it is larger than the system allows a file to be");
            }

            return copy;
        }
    }

    private static int Fill(Stream source, byte[] block)
    {
        int filled = 0;
        for (int length = -1; length != 0 && filled < block.Length;)
        {
            try
            {
                length = source.Read(block.AsSpan(filled));
                filled += length;
            }
            catch (IOException empty) when (empty.HResult == Errno.WouldBlock)
            {
                // The pipe does not block, and its writer is slow.
                Thread.Sleep(5);
            }
        }

        return filled;
    }
}
