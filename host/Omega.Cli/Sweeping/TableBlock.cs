using System.Runtime.CompilerServices;
using Omega.Cli.Input;
using Omega.Cli.Output;

namespace Omega.Cli.Sweeping;

/// <summary>
/// Rows of a case list. Taking them only copies their cells, so that all threads can share the parsing of the numbers.
/// </summary>
internal sealed class TableBlock(TableReader table, CaseColumns columns) : CaseBlock
{
    // A block ends early once it holds this many bytes or cells more than ordinary rows would need.
    private const int MaxExcess = 1 << 20;
    private const int OrdinaryRowBytes = 128;

    private static readonly CrackCase Unreadable = new(double.NaN, double.NaN, double.NaN, double.NaN);

    private readonly int[] copied = [columns.Alpha, columns.Beta, columns.Lambda0, columns.Inverse, columns.Lambda, .. columns.Carried];
    private byte[] text = [];

    // Cell n lies from bounds[n] to bounds[n + 1], counted through all the rows.
    private int[] bounds = [0];
    private long[] lines = [];
    private UnreadableCase?[] problems = [];

    /// <summary>The places in <see cref="copied"/>.</summary>
    private enum Slot
    {
        Alpha,
        Beta,
        Lambda0,
        Inverse,
        Lambda,
        FirstCarried,
    }

    public static void Advance(TableReader table)
    {
        if (!table.Read())
        {
            throw new IOException($"{table.Name} became shorter while it was being read");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Take(int most)
    {
        Reserve(ref lines, most);
        Reserve(ref problems, most);
        long room = MaxExcess + ((long)OrdinaryRowBytes * most);
        (int rows, int cells, int length) = (0, 0, 0);
        for (; rows < most && length + (cells * sizeof(int)) < room; rows++)
        {
            Advance(table);
            lines[rows] = table.Line;
            problems[rows] = table.RowProblem is { } misfit ? new(misfit) : null;
            Reserve(ref bounds, cells + copied.Length + 1);
            foreach (int column in copied)
            {
                ReadOnlySpan<byte> cell = column < 0 ? [] : table[column];
                Reserve(ref text, length + cell.Length);
                cell.CopyTo(text.AsSpan(length));
                length += cell.Length;
                bounds[++cells] = length;
            }
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Read(Span<CrackCase> cases)
    {
        for (int row = 0; row < cases.Length; row++)
        {
            cases[row] = problems[row] is not null ? Unreadable : new(
                Number(row, Slot.Alpha, CaseParameter.Alpha),
                Number(row, Slot.Beta, CaseParameter.Beta),
                Lambda0(row),
                Number(row, Slot.Lambda, CaseParameter.Lambda));
        }
    }

    public override UnreadableCase? Problem(int index) => problems[index];

    public override string Placed(int index, string problem) => $"{table.PlaceOf(lines[index])}: {problem}";

    public override void Carry(int index, RowWriter row)
    {
        for (Slot slot = Slot.FirstCarried; (int)slot < copied.Length; slot++)
        {
            row.Text(Cell(index, slot));
        }
    }

    private static void Reserve<T>(ref T[] items, int count)
    {
        if (items.Length < count)
        {
            Array.Resize(ref items, Math.Max(count, 2 * items.Length));
        }
    }

    private ReadOnlySpan<byte> Cell(int row, Slot slot)
    {
        int cell = (row * copied.Length) + (int)slot;
        return text.AsSpan(bounds[cell]..bounds[cell + 1]);
    }

    private double Number(int row, Slot slot, CaseParameter parameter)
    {
        string name = slot == Slot.Inverse ? "1/lambda0" : CaseFile.Parameters[(int)parameter];
        if (table.Numbers.TryRead(Cell(row, slot), name, out double value) is { } problem)
        {
            problems[row] ??= new(problem, parameter);
        }

        return value;
    }

    private double Lambda0(int row)
    {
        if (columns.Inverse < 0 || (columns.Lambda0 >= 0 && Cell(row, Slot.Inverse).IsEmpty))
        {
            return Number(row, Slot.Lambda0, CaseParameter.Lambda0);
        }

        double reciprocal = Number(row, Slot.Inverse, CaseParameter.Lambda0);
        if (Cell(row, Slot.Lambda0).IsEmpty)
        {
            return reciprocal == 0 ? double.PositiveInfinity : 1 / reciprocal;
        }

        // With both columns, the reciprocal is taken to be rounded.
        double direct = Number(row, Slot.Lambda0, CaseParameter.Lambda0);
        if (Math.Abs((1 / direct) - reciprocal) <= 0.005 * (1 + reciprocal))
        {
            return direct;
        }

        problems[row] ??= new(
            Invariant($"lambda0 = {direct} and 1/lambda0 = {reciprocal} disagree"), CaseParameter.Lambda0);
        return double.NaN;
    }
}
