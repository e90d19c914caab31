using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Omega.Cli.Input;

/// <summary>One field of a NumPy array's items.</summary>
/// <param name="Name">Its name; empty in an array that is not structured.</param>
/// <param name="Type">Its type as NumPy writes it: byte order, kind and size, such as <c>&lt;f8</c>.</param>
/// <param name="Offset">Its first byte in an item.</param>
/// <param name="Size">Its bytes.</param>
internal sealed record NpyField(string Name, string Type, int Offset, int Size)
{
    private readonly bool bigEndian = Type[0] == '>';

    public char Kind { get; } = Type[1];

    public bool IsDouble => Kind == 'f' && Size == sizeof(double);

    public bool IsInteger => Kind is 'i' or 'u' && Size is 1 or 2 or 4 or 8;

    public bool IsNumber => IsInteger || (Kind == 'f' && Size is 2 or 4 or 8);

    public bool IsText => Kind is 'S' or 'U';

    /// <summary>The type as a user knows it.</summary>
    public string TypeName => Kind switch
    {
        'f' => Invariant($"float{8 * Size}"),
        'i' => Invariant($"int{8 * Size}"),
        'u' => Invariant($"uint{8 * Size}"),
        'c' => Invariant($"complex{8 * Size}"),
        'b' => "bool",
        'O' => "object",
        'V' => "compound",
        _ => IsText ? "text" : Type,
    };

    /// <summary>The bytes of a type. A character of U takes four, and a date's unit follows its size.</summary>
    /// <exception cref="FormatException">It is no type.</exception>
    public static int SizeOf(string type)
    {
        if (type is not [_, char kind, .. string rest])
        {
            throw new FormatException();
        }

        int count = kind == 'O' ? nint.Size : int.Parse(rest.Split('[')[0], NumberStyles.None, CultureInfo.InvariantCulture);
        return checked(kind == 'U' ? sizeof(int) * count : count);
    }

    public ReadOnlySpan<byte> Bytes(ReadOnlySpan<byte> item) => item.Slice(Offset, Size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Number(ReadOnlySpan<byte> item) => !IsDouble ? Narrow(item)
        : bigEndian ? BinaryPrimitives.ReadDoubleBigEndian(item[Offset..])
        : BinaryPrimitives.ReadDoubleLittleEndian(item[Offset..]);

    public Int128 Integer(ReadOnlySpan<byte> item)
    {
        int unusedBits = 64 - (8 * Size);
        return Kind == 'i' ? (long)(Bits(item) << unusedBits) >> unusedBits : Bits(item);
    }

    public string Text(ReadOnlySpan<byte> item)
    {
        Encoding encoding = Kind == 'S' ? Encoding.UTF8 : bigEndian ? Encoding.GetEncoding("utf-32BE") : Encoding.UTF32;
        return encoding.GetString(Bytes(item)).TrimEnd('\0');
    }

    // By way of its shortest digits, so that a float32 of 0.1 shows as 0.1.
    private static double Widened(IFormattable value) =>
        double.Parse(value.ToString(null, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private double Narrow(ReadOnlySpan<byte> item) => IsInteger ? (double)Integer(item)
        : Size == sizeof(float) ? Widened(BitConverter.UInt32BitsToSingle((uint)Bits(item)))
        : Widened(BitConverter.UInt16BitsToHalf((ushort)Bits(item)));

    private ulong Bits(ReadOnlySpan<byte> item)
    {
        ulong bits = 0;
        for (int i = 0; i < Size; i++)
        {
            bits = (bits << 8) | item[Offset + (bigEndian ? i : Size - 1 - i)];
        }

        return bits;
    }
}
