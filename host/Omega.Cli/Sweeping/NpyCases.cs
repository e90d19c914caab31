using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>A list of cases in a NumPy array. Every row's place is known, so each thread reads its own.</summary>
internal sealed class NpyCases : ICaseSource
{
    private const int MaxBlockBytes = 1 << 24;
    private const int RowsScanned = 2048;

    private readonly InputFile file;
    private readonly SafeFileHandle handle;
    private readonly NpyHeader header;
    private readonly NpyLayout layout;
    private long next;

    public NpyCases(InputFile file, Terminal terminal)
    {
        this.file = file;
        handle = file.Stream.SafeFileHandle;
        header = NpyHeader.Read(file);
        layout = NpyLayout.Of(header, file, terminal);
        Carried = Array.ConvertAll(layout.Carried, each => new Column(each.Name) { IsText = !each.IsNumber, NpyType = each.Type });
    }

    public long Count => header.Shape[0];

    public IReadOnlyList<Column> Carried { get; }

    private int MostRows => Math.Max(1, MaxBlockBytes / layout.RowBytes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasInterfaceCrack()
    {
        Block block = new(this, layout);
        CrackCase[] scanned = new CrackCase[Math.Min(RowsScanned, MostRows)];
        for (long first = 0; first < Count; first += scanned.Length)
        {
            Span<CrackCase> cases = scanned.AsSpan(0, (int)Math.Min(scanned.Length, Count - first));
            block.Read(first, cases);
            foreach (ref readonly CrackCase crack in cases)
            {
                if (crack.Lambda == 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public string Identity(Checksum checksum) => $"{file.Identity(checksum)} as npy";

    public void RequireUnchanged() => file.RequireUnchanged();

    public void Skip(long count) => next += count;

    public CaseBlock CreateBlock() => new Block(this, layout);

    public void Dispose() => file.Dispose();

    private void Load(long first, Span<byte> rows)
    {
        if (header.IsStructured || !header.IsFortranOrder)
        {
            ReadAt(first * layout.RowBytes, rows);
            return;
        }

        // In Fortran's order, each column lies whole before the next.
        int size = layout.Parameters[0].Size, count = rows.Length / layout.RowBytes;
        byte[] rented = ArrayPool<byte>.Shared.Rent(count * size);
        Span<byte> cells = rented.AsSpan(0, count * size);
        foreach ((int column, NpyField field) in layout.Parameters.Index())
        {
            ReadAt(((column * Count) + first) * size, cells);
            for (int row = 0; row < count; row++)
            {
                cells.Slice(row * size, size).CopyTo(rows[((row * layout.RowBytes) + field.Offset)..]);
            }
        }

        ArrayPool<byte>.Shared.Return(rented);
    }

    private void ReadAt(long offset, Span<byte> bytes)
    {
        for (int done = 0, length; done < bytes.Length; done += length)
        {
            length = RandomAccess.Read(handle, bytes[done..], header.DataOffset + offset + done);
            if (length == 0)
            {
                throw new IOException($"{file.Name} became shorter while it was being read");
            }
        }
    }

    private sealed class Block(NpyCases source, NpyLayout layout) : CaseBlock
    {
        private byte[] bytes = [];
        private long first;

        public override int Take(int most)
        {
            int count = Math.Min(most, source.MostRows);
            first = source.next;
            source.Skip(count);
            return count;
        }

        public override void Read(Span<CrackCase> cases) => Read(first, cases);

        public void Read(long start, Span<CrackCase> cases)
        {
            if (layout.RowsAreCases)
            {
                source.Load(start, MemoryMarshal.AsBytes(cases));
                return;
            }

            int length = cases.Length * layout.RowBytes;
            bytes = bytes.Length < length ? new byte[length] : bytes;
            source.Load(start, bytes.AsSpan(0, length));
            Convert(cases);
        }

        // Counted from 0, as NumPy does.
        public override string Placed(int index, string problem) =>
            Invariant($"{source.file.Name}[{first + index}]: {problem}");

        public override void Carry(int index, RowWriter row)
        {
            foreach (NpyField field in layout.Carried)
            {
                Carry(field, Row(index), row);
            }
        }

        private static void Carry(NpyField field, ReadOnlySpan<byte> item, RowWriter row)
        {
            const long LargestExactInteger = 1L << 53;
            if (row is NpyWriter array)
            {
                array.Raw(field.Bytes(item));
            }
            else if (field.IsText)
            {
                row.Text(field.Text(item));
            }
            else if (!field.IsNumber)
            {
                row.Truth(field.Bytes(item)[0] != 0);
            }
            else if (field.IsInteger && Int128.Abs(field.Integer(item)) > LargestExactInteger)
            {
                row.Text(field.Integer(item).ToString(CultureInfo.InvariantCulture));
            }
            else
            {
                row.Number(field.Number(item));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Convert(Span<CrackCase> cases)
        {
            (NpyField alpha, NpyField beta) = (layout.Parameters[0], layout.Parameters[1]);
            (NpyField lambda0, NpyField lambda) = (layout.Parameters[2], layout.Parameters[3]);
            for (int i = 0; i < cases.Length; i++)
            {
                ReadOnlySpan<byte> row = Row(i);
                cases[i] = new(alpha.Number(row), beta.Number(row), lambda0.Number(row), lambda.Number(row));
            }
        }

        private ReadOnlySpan<byte> Row(int index) => bytes.AsSpan(index * layout.RowBytes, layout.RowBytes);
    }
}
