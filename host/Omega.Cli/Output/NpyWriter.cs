using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using Omega.Cli.Input;

namespace Omega.Cli.Output;

/// <summary>
/// The header and the cells of a structured NumPy array. The header comes first and is final, so the file can be
/// streamed and resumed.
/// </summary>
internal sealed class NpyWriter(Column[] columns) : RowWriter
{
    public const string Integer = "<i8";

    private const int Alignment = 64;

    private readonly int[] sizes = Array.ConvertAll(columns, each => NpyField.SizeOf(each.NpyType));
    private int column;

    private static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>The type of a text of up to this many characters.</summary>
    public static string TextOf(int length) => Invariant($"<U{Math.Max(1, length)}");

    public override void Header(long rows = 0)
    {
        string fields = string.Join(", ", columns.Select(each => $"('{Escaped(each.Name)}', '{each.NpyType}')"));
        string text = Invariant($"{{'descr': [{fields}], 'fortran_order': False, 'shape': ({rows},), }}");

        // Version 1 is the one that every reader knows. Version 2 has a longer field for the header's length.
        bool isShort = text.Length + Alignment <= ushort.MaxValue;
        int lengthBytes = isShort ? sizeof(ushort) : sizeof(uint);
        Buffer.Write(Magic);
        Buffer.Write<byte>(isShort ? [1, 0] : [2, 0]);

        int unpadded = Buffer.WrittenCount + lengthBytes + text.Length + 1;
        text += new string(' ', (Alignment - (unpadded % Alignment)) % Alignment) + "\n";
        BinaryPrimitives.WriteInt32LittleEndian(Buffer.GetSpan(sizeof(int)), text.Length);
        Buffer.Advance(lengthBytes);
        Buffer.Write(Encoding.ASCII.GetBytes(text));
    }

    public override void EndRow() => column = 0;

    public override void Number(double value) => Raw(MemoryMarshal.AsBytes([value]));

    public override void Text(ReadOnlySpan<byte> text)
    {
        int size = sizes[column++];
        Span<byte> room = Buffer.GetSpan(size)[..size];
        room.Clear();
        while (!text.IsEmpty)
        {
            Rune.DecodeFromUtf8(text, out Rune letter, out int used);
            BinaryPrimitives.WriteInt32LittleEndian(room, letter.Value);
            room = room[sizeof(int)..];
            text = text[used..];
        }

        Buffer.Advance(size);
    }

    /// <summary>A cell that is already in its column's type.</summary>
    public void Raw(ReadOnlySpan<byte> cell)
    {
        Buffer.Write(cell);
        column++;
    }

    private static string Escaped(string name) => string.Concat(name.EnumerateRunes().Select(letter =>
        letter.Value is >= ' ' and <= '~' and not ('\'' or '\\') ? letter.ToString()
        : letter.IsBmp ? Invariant($"\\u{letter.Value:x4}")
        : Invariant($"\\U{letter.Value:x8}")));
}
