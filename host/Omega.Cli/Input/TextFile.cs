using System.Security.Cryptography;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Omega.Cli.Input;

/// <summary>A user's text file, which can be read several times: its encoding is known and its lines are of bounded length.</summary>
internal sealed class TextFile : IDisposable
{
    public const int MaxLineBytes = 1 << 20;
    private const int WindowsWestern = 1252;

    private readonly FileStream stream;
    private readonly Task<string> hashing;

    private TextFile(string name, FileStream stream)
    {
        (Name, this.stream) = (name, stream);
        SafeFileHandle handle = stream.SafeFileHandle;
        hashing = Task.Run(() => Hash(handle));
    }

    public string Name { get; }

    public Encoding Encoding { get; private set; } = Encoding.UTF8;

    /// <summary>Whether the file is in a code page that nothing identifies.</summary>
    public bool IsEncodingGuessed { get; private set; }

    /// <summary>Opens a file, or standard input for <c>-</c>.</summary>
    public static TextFile Open(string path, string? encodingName)
    {
        Encoding? named = encodingName is null ? null : EncodingNamed(encodingName);
        string name = path == "-" ? "standard input" : path;
        Stream source = path == "-" ? Console.OpenStandardInput() : OpenPath(path);
        TextFile file = new(name, source is FileStream { CanSeek: true } seekable ? seekable : Spool(source, name));
        try
        {
            file.Inspect(named);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Reads the file in another code page from now on.</summary>
    public void Reinterpret(int codePage) => Encoding = EncodingNamed(Invariant($"{codePage}"));

    /// <summary>A reader at the start of the text. Only one may be in use at a time.</summary>
    public StreamReader Read()
    {
        stream.Position = 0;
        return new(stream, Encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16, leaveOpen: true);
    }

    /// <summary>The hash of the file's bytes.</summary>
    public string Sha256() => hashing.GetAwaiter().GetResult();

    /// <summary>Closes the file, which also ends a hash that nobody waited for.</summary>
    public void Dispose() => stream.Dispose();

    // It runs beside the first reading of a long file.
    private static string Hash(SafeFileHandle file)
    {
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] block = new byte[1 << 16];
        long offset = 0;
        for (int length; (length = RandomAccess.Read(file, block, offset)) > 0; offset += length)
        {
            hash.AppendData(block, 0, length);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static FileStream OpenPath(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1 << 16);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder" : !File.Exists(path) ? "there is no such file" : failure.Message;
            throw new InputException($"cannot read '{path}': {cause}");
        }
    }

    // A pipe can be read only once.
    private static FileStream Spool(Stream source, string name)
    {
        using (source)
        {
            string path = Path.GetTempFileName();
            FileStream copy = new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);
            File.Delete(path);
            foreach (ReadOnlyMemory<byte> block in Blocks(source, name))
            {
                copy.Write(block.Span);
            }

            copy.Flush();
            return copy;
        }
    }

    private static IEnumerable<ReadOnlyMemory<byte>> Blocks(Stream source, string name)
    {
        byte[] block = new byte[1 << 16];
        long lines = 1, unbroken = 0;
        for (int length; (length = source.Read(block)) > 0;)
        {
            int first = block.AsSpan(0, length).IndexOfAny("\r\n"u8);
            if (unbroken + (first < 0 ? length : first) > MaxLineBytes)
            {
                throw new InputException(Invariant($"{name}, line {lines}: the line is too long; the allowed range is up to {MaxLineBytes} bytes"));
            }

            unbroken = first < 0 ? unbroken + length : length - 1 - block.AsSpan(0, length).LastIndexOfAny("\r\n"u8);
            lines += block.AsSpan(0, length).Count((byte)'\n');
            yield return block.AsMemory(0, length);
        }
    }

    private static Encoding EncodingNamed(string name)
    {
        try
        {
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            string number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(number, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InputException($"--encoding '{name}' is not known; try utf-8, utf-16 or windows-1252");
        }
    }

    // A byte-order mark, or else the zero bytes that UTF-16 has beside every ASCII letter.
    private static Encoding? Marked(ReadOnlySpan<byte> head)
    {
        int even = 0, odd = 0;
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            even += head[i] == 0 ? 1 : 0;
            odd += head[i + 1] == 0 ? 1 : 0;
        }

        return head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => odd > head.Length / 4 ? Encoding.Unicode : even > head.Length / 4 ? Encoding.BigEndianUnicode : null,
        };
    }

    private void Inspect(Encoding? named)
    {
        stream.Position = 0;
        Span<byte> head = stackalloc byte[512];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x1F, 0x8B, ..])
        {
            throw new InputException($"{Name} is a workbook or an archive, not text; save it as CSV");
        }

        Encoding? known = Marked(head) ?? named;
        Decoder strict = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        char[] decoded = new char[(1 << 16) + 4];
        stream.Position = 0;
        foreach (ReadOnlyMemory<byte> block in Blocks(stream, Name))
        {
            try
            {
                _ = known is null && !IsEncodingGuessed ? strict.GetChars(block.Span, decoded, flush: false) : 0;
            }
            catch (DecoderFallbackException)
            {
                IsEncodingGuessed = true;
            }
        }

        Encoding = known ?? (IsEncodingGuessed ? EncodingNamed(Invariant($"{WindowsWestern}")) : Encoding.UTF8);
    }
}
