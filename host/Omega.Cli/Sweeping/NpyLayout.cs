using System.Runtime.CompilerServices;
using Omega.Cli.Input;

namespace Omega.Cli.Sweeping;

/// <summary>How an array holds cases: as N × 4 numbers, or as a structured array with a field for each parameter.</summary>
/// <param name="Parameters">α, β, λ0 and λ within a row.</param>
/// <param name="Carried">The other fields that a table can hold.</param>
/// <param name="RowBytes">The bytes of one case.</param>
internal sealed record NpyLayout(NpyField[] Parameters, NpyField[] Carried, int RowBytes)
{
    private const string Expected = "alpha, beta, lambda0 and lambda";
    private const string Types = "float64 or whole numbers";

    /// <summary>Whether a row has the very bytes of a <see cref="CrackCase"/>, and so needs no converting.</summary>
    public bool RowsAreCases { get; } = RowBytes == Unsafe.SizeOf<CrackCase>()
        && Parameters is [{ Offset: 0 }, { Offset: 8 }, { Offset: 16 }, { Offset: 24 }]
        && Array.TrueForAll(Parameters, field => field.Type == "<f8");

    /// <summary>Refuses an array of another shape or type, and a file that is not as long as its header says.</summary>
    public static NpyLayout Of(NpyHeader header, InputFile file, Terminal terminal)
    {
        NpyLayout layout = header.IsStructured ? OfStructured(header, file.Name, terminal) : OfPlain(header, file.Name);
        long rows = header.Shape[0];
        (long whole, long spareBytes) = Math.DivRem(file.Stream.Length - header.DataOffset, layout.RowBytes);
        InputException.ThrowIfProblem(
            whole < rows ? Invariant($"{file.Name} is cut short: it has the bytes for {whole} of its {rows} rows")
            : whole > rows || spareBytes > 0 ? Invariant($"{file.Name} goes on after its {rows} rows; save one array to a file")
            : null);
        return layout;
    }

    private static NpyLayout OfPlain(NpyHeader header, string name)
    {
        NpyField item = header.Fields[0];
        if (!item.IsDouble && !item.IsInteger)
        {
            throw new InputException($"{name} has the type {item.TypeName} ('{item.Type}'); it needs {Types}");
        }

        int columns = CaseFile.Parameters.Length;
        if (header.Shape is not [_, long width] || width != columns)
        {
            throw new InputException($"{name} has the shape {header.ShapeText}; it needs (N, 4), with the columns {Expected}");
        }

        NpyField[] parameters = [.. Enumerable.Range(0, columns).Select(column => item with { Offset = column * item.Size })];
        return new(parameters, Carried: [], columns * item.Size);
    }

    private static NpyLayout OfStructured(NpyHeader header, string name, Terminal terminal)
    {
        if (header.Shape.Length != 1)
        {
            throw new InputException($"{name} has the shape {header.ShapeText}; a structured array needs (N,)");
        }

        if (Array.Find(header.Fields, field => field.Kind == 'O') is { } pickled)
        {
            throw new InputException($"{name}: the field '{pickled.Name}' has the type object; make it text or a number");
        }

        // A field without a name is padding.
        NpyField[] fields = Array.FindAll(header.Fields, field => field.Name.Length > 0);
        TableHeader names = new(Line: 0, Separator: ',', Text: string.Empty, [.. fields.Select(field => field.Name)]);
        NpyField[] parameters = Array.ConvertAll(CaseFile.Parameters, key =>
            fields.ElementAtOrDefault(names.ColumnOf([key], name))
            ?? throw new InputException($"{name} has no field {key}; it needs {Expected}"));

        // A float32 is not the number that was typed, and ω would be that of another case.
        if (Array.Find(parameters, field => !field.IsDouble && !field.IsInteger) is { } wrong)
        {
            throw new InputException($"{name}: the field '{wrong.Name}' has the type {wrong.TypeName}; it needs {Types}");
        }

        ILookup<bool, NpyField> fits = fields.Except(parameters).ToLookup(field => field.IsNumber || field.IsText || field.Kind == 'b');
        foreach (NpyField left in fits[false])
        {
            terminal.Tell($"{name}: the field '{left.Name}' is not carried through, since its type is {left.TypeName}");
        }

        return new(parameters, [.. fits[true]], header.ItemBytes);
    }
}
