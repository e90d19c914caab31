using System.Text;

namespace Omega.Cli.Input;

/// <summary>A user's file as text: its encoding is known and its lines are of bounded length.</summary>
internal sealed class TextFile
{
    private const int WindowsWestern = 1252;
    private const int BlockBytes = 1 << 16;

    private readonly InputFile file;
    private readonly bool isSoundUtf8;

    public TextFile(InputFile file, string? encodingName)
    {
        this.file = file;
        Encoding? named = encodingName is null ? null : EncodingNamed(encodingName);
        Span<byte> head = stackalloc byte[512];
        file.Stream.Position = 0;
        head = head[..file.Stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        Encoding? known = Marked(head) ?? named;
        bool decodes = Inspect(out bool endsInAscii);
        IsEncodingGuessed = known is null && !decodes;
        Encoding = known ?? (decodes ? Encoding.UTF8 : EncodingNamed(Invariant($"{WindowsWestern}")));
        isSoundUtf8 = decodes && endsInAscii && Encoding is UTF8Encoding;
    }

    public string Name => file.Name;

    public Encoding Encoding { get; private set; }

    /// <summary>Whether the file is in a code page that nothing identifies.</summary>
    public bool IsEncodingGuessed { get; }

    /// <summary>What identifies the text. Checkpoints hold it.</summary>
    public string Identity(Checksum checksum) => $"{file.Identity(checksum)} as {Encoding.WebName}";

    /// <summary>Reads the file in another code page from now on.</summary>
    public void Reinterpret(int codePage) => Encoding = EncodingNamed(Invariant($"{codePage}"));

    /// <summary>A reader that stands after the first <paramref name="lines"/> lines. Only one may be in use at a time.</summary>
    public StreamReader Read(int lines = 0)
    {
        file.Stream.Position = 0;
        StreamReader reader = new(file.Stream, Encoding, detectEncodingFromByteOrderMarks: true, BlockBytes, leaveOpen: true);
        for (int line = 0; line < lines; line++)
        {
            reader.ReadLine();
        }

        return reader;
    }

    /// <summary>As <see cref="Read"/>, but the bytes themselves, which saves decoding them; null unless they are UTF-8.</summary>
    public Stream? ReadUtf8(int lines)
    {
        if (!isSoundUtf8)
        {
            return null;
        }

        FileStream stream = file.Stream;
        stream.Position = 0;
        for (int letter; lines > 0 && (letter = stream.ReadByte()) >= 0;)
        {
            lines -= letter is '\r' or '\n' ? 1 : 0;
            if (letter == '\r' && stream.ReadByte() is not ('\n' or -1))
            {
                stream.Position--;
            }
        }

        return stream;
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

    // Checks the lines' lengths, and returns whether the bytes are UTF-8, though the last character may be cut short.
    private bool Inspect(out bool endsInAscii)
    {
        LineLimit limit = new(Name);
        Decoder strict = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true).GetDecoder();
        byte[] block = new byte[BlockBytes];
        char[] decoded = new char[BlockBytes + 4];
        (bool decodes, bool onlyAscii) = (true, true);
        endsInAscii = true;
        file.Stream.Position = 0;
        for (int length; (length = file.Stream.Read(block)) > 0;)
        {
            ReadOnlySpan<byte> bytes = block.AsSpan(0, length);
            limit.Check(bytes);
            onlyAscii = onlyAscii && Ascii.IsValid(bytes);
            decodes = onlyAscii || (decodes && Decodes(strict, bytes, decoded));
            endsInAscii = Ascii.IsValid(bytes[^1]);
        }

        return decodes;
    }

    private static bool Decodes(Decoder strict, ReadOnlySpan<byte> bytes, char[] room)
    {
        try
        {
            strict.GetChars(bytes, room, flush: false);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
