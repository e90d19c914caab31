using System.Buffers.Binary;
using System.Text;

namespace Omega.Cli.Input;

/// <summary>What a .npy file says of its array, in versions 1 to 3 of the format.</summary>
/// <param name="Fields">The fields of an item, padding included.</param>
/// <param name="IsStructured">Whether the items have named fields.</param>
/// <param name="IsFortranOrder">Whether the first index changes fastest.</param>
/// <param name="Shape">The array's lengths.</param>
/// <param name="DataOffset">Where the items begin.</param>
internal sealed record NpyHeader(NpyField[] Fields, bool IsStructured, bool IsFortranOrder, long[] Shape, long DataOffset)
{
    private const int VersionOffset = 6;
    private const int LengthOffset = 8;
    private const int MaxHeaderBytes = 1 << 20;

    public int ItemBytes { get; } = Fields.Sum(each => each.Size);

    public string ShapeText => $"({string.Join(", ", Shape)}{(Shape.Length == 1 ? "," : string.Empty)})";

    public static NpyHeader Read(InputFile file)
    {
        try
        {
            string text = ReadText(file);
            object[] entries = (object[])PythonLiteral.Parse(text);
            object Entry(string key) => Array.IndexOf(entries, key) is >= 0 and int at ? entries[at + 1] : throw new FormatException();

            object type = Entry("descr");
            NpyField[] fields = type is string plain
                ? [new(string.Empty, plain, Offset: 0, NpyField.SizeOf(plain))]
                : FieldsOf((object[])type);
            long[] shape = Array.ConvertAll((object[])Entry("shape"), length => (long)length);
            return new(fields, IsStructured: type is not string, (bool)Entry("fortran_order"), shape, file.Stream.Position);
        }
        catch (EndOfStreamException)
        {
            throw new InputException($"{file.Name} is cut short: it ends inside its header");
        }
        catch (Exception damage)
            when (damage is FormatException or InvalidCastException or IndexOutOfRangeException or OverflowException)
        {
            throw new InputException($"{file.Name} has a damaged .npy header");
        }
    }

    private static string ReadText(InputFile file)
    {
        Span<byte> start = stackalloc byte[LengthOffset];
        file.Stream.Position = 0;
        file.Stream.ReadExactly(start);
        int version = start[VersionOffset];
        if (version is < 1 or > 3)
        {
            throw new InputException(Invariant($"{file.Name} is in version {version} of the .npy format; the allowed range is 1 to 3"));
        }

        Span<byte> size = stackalloc byte[sizeof(uint)];
        file.Stream.ReadExactly(size[..(version == 1 ? sizeof(ushort) : sizeof(uint))]);
        uint length = BinaryPrimitives.ReadUInt32LittleEndian(size);
        byte[] text = length <= MaxHeaderBytes ? new byte[length] : throw new FormatException();
        file.Stream.ReadExactly(text);
        return (version == 3 ? Encoding.UTF8 : Encoding.Latin1).GetString(text);
    }

    // A field is (name, type) or (name, type, shape). Its name may be (title, name), and its type a list of fields.
    private static NpyField[] FieldsOf(object[] list)
    {
        List<NpyField> fields = [];
        int offset = 0;
        foreach (object[] parts in list.Cast<object[]>())
        {
            if (parts is not [object label, object type, .. object[] shape])
            {
                throw new FormatException();
            }

            int size = type is string plain ? NpyField.SizeOf(plain) : FieldsOf((object[])type).Sum(inner => inner.Size);
            foreach (long length in shape.Cast<object[]>().SelectMany(lengths => lengths).Cast<long>())
            {
                size = checked((int)(size * length));
            }

            string name = label is object[] titled ? (string)titled[^1] : (string)label;
            fields.Add(new(name, type is string simple && shape.Length == 0 ? simple : Invariant($"|V{size}"), offset, size));
            offset = checked(offset + size);
        }

        return [.. fields];
    }
}
