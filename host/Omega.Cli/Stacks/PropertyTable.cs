using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>
/// A table whose columns are properties. A column's unit is in its name, in a row under the header, or in each cell.
/// </summary>
internal sealed class PropertyTable
{
    private readonly TableReader table;
    private readonly SortedDictionary<int, ColumnMatch> used = [];
    private readonly Dictionary<int, int> outrankedBy = [];
    private readonly SortedDictionary<int, string?> passedOver = [];
    private readonly HashSet<int> usedOtherwise = [];
    private readonly int[] quantities;
    private string[]? unitRow;
    private bool isFirstRow = true;

    /// <param name="table">The open table.</param>
    /// <param name="match">What a column with a given name holds, if anything.</param>
    /// <param name="ifMaterials">What it holds if most of its cells are materials, where it would else be a label.</param>
    public PropertyTable(TableReader table, Func<string, ColumnMatch?> match, Func<string, ColumnMatch?>? ifMaterials = null)
    {
        this.table = table;
        int[] columns = [.. Enumerable.Range(0, table.Header.Names.Length)];
        ColumnMatch?[] matches = [.. table.Header.Names.Select(match)];
        foreach (int column in columns.OrderBy(column => matches[column]?.IsSynonym))
        {
            if (matches[column] is { } found)
            {
                Claim(column, found);
            }
        }

        quantities = [.. used.Keys.Where(column => used[column].Property.Dimension is not null)];
        int[] doubtful = Array.FindAll(
            columns, column => matches[column] is null && ifMaterials?.Invoke(table.NameOf(column)) is not null);
        table.Survey(quantities, words: [.. used.Keys.Except(quantities), .. doubtful]);
        foreach (int column in doubtful.Where(HoldsMaterials).Take(1))
        {
            Claim(column, ifMaterials!(table.NameOf(column))!);
        }

        Extras = [.. columns.Except(used.Keys).Where(table.IsInUse)];
    }

    /// <summary>The columns that hold no property.</summary>
    public int[] Extras { get; }

    /// <summary>Those of them in which a row read so far had a number, or a word that seems meant for the solver, with its hint.</summary>
    public IEnumerable<(int Column, string? Hint)> PassedOver =>
        passedOver.Where(each => !usedOtherwise.Contains(each.Key)).Select(each => (each.Key, each.Value));

    /// <summary>The same for the current row alone.</summary>
    public IEnumerable<(int Column, string? Hint)> PassedOverHere =>
        from column in Extras
        let hint = UnusedColumn.Hint(table.NameOf(column), table.Text(column))
        where hint is not null || Cell.IsQuantity(table.Text(column))
        select (column, hint);

    public IEnumerable<ColumnMatch> Matches => used.Values;

    /// <summary>The name of the column that is used in place of this one, if any.</summary>
    public string? UsedInstead(int column) => outrankedBy.TryGetValue(column, out int other) ? table.NameOf(other) : null;

    /// <summary>Notes that the caller has a use for one of the <see cref="Extras"/>.</summary>
    public void Use(int column) => usedOtherwise.Add(column);

    /// <summary>What the row of units has under a column; empty if there is none.</summary>
    public string UnitUnder(int column) => unitRow?[column] ?? string.Empty;

    /// <summary>A cell of the current row as a number, if it is a quantity with no unit or tolerance of its own.</summary>
    public double? PlainNumber(int column) =>
        quantities.Contains(column) && table.Numbers.TryRead(table[column], string.Empty, out double number) is null
            ? number
            : null;

    /// <summary>Moves to the next row of data.</summary>
    public bool Read()
    {
        bool found = table.Read();
        if (found && isFirstRow && IsUnitRow())
        {
            unitRow = [.. Enumerable.Range(0, table.Header.Names.Length).Select(table.Text)];
            Array.ForEach(quantities, TakeUnit);
            found = table.Read();
        }

        isFirstRow = false;
        foreach ((int column, string? hint) in found ? PassedOverHere : [])
        {
            passedOver.TryAdd(column, hint);
        }

        return found;
    }

    /// <summary>What the current row says of one layer, or of the wafer.</summary>
    public Given Values(int owner, string place)
    {
        InputException.ThrowIfProblem(table.RowProblem is { } shape ? $"{table.Place}: {shape}" : null);
        Given given = new(place);
        foreach ((int column, ColumnMatch match) in used)
        {
            string text = Numbers.Narrow(table.Text(column)).TrimStart('\'');
            bool isUnmeasured = match.Property == WaferProperty.MeasuredDepth && Cell.SaysMissing(text);
            if (match.Owner != owner || Cell.IsBlank(text) || isUnmeasured)
            {
                continue;
            }

            string source = $"{table.Place}: {table.NameOf(column)}";
            if (match.Property.Dimension is not null)
            {
                InputException.ThrowIfProblem(table.Numbers.WithPoint(text, source, out text));
            }

            given.Set(match.Property, text, source, match.Unit);
        }

        return given;
    }

    private void Claim(int column, ColumnMatch match)
    {
        bool IsRival(int other) => used[other].Property == match.Property && used[other].Owner == match.Owner;

        int rival = used.Keys.FirstOrDefault(IsRival, -1);
        if (rival < 0)
        {
            used[column] = match;
        }
        else if (match.IsSynonym && !used[rival].IsSynonym)
        {
            outrankedBy[column] = rival;
        }
        else
        {
            string both = $"'{table.NameOf(rival)}' and '{table.NameOf(column)}'";
            throw new InputException($"{table.HeaderPlace}: the columns {both} give the same quantity; remove one");
        }
    }

    private bool HoldsMaterials(int column)
    {
        (int filled, int materials) = (0, 0);
        while (filled < CellNumbers.RowsSampled && table.Read())
        {
            filled += Cell.IsBlank(table.Text(column)) ? 0 : 1;
            materials += Cell.IsMaterial(table.Text(column)) ? 1 : 0;
        }

        table.Rewind();
        return materials > 0 && 2 * materials >= filled;
    }

    // At least one quantity's cell is a unit, and no other is a number.
    private bool IsUnitRow()
    {
        bool IsUnit(int column) =>
            Unit.KeyOf(table.Text(column)) is not "" and var key && used[column].Property.HeaderUnit(key) is not null;

        return quantities.Any(IsUnit) && quantities.All(column => IsUnit(column) || !Cell.StartsWithNumber(table.Text(column)));
    }

    private void TakeUnit(int column)
    {
        ColumnMatch match = used[column];
        string key = Unit.KeyOf(UnitUnder(column));
        bool saysNone = key is "1" or "none" or "unitless" or "dimensionless" or "n/a";
        if (key.Length == 0 || (saysNone && match.Property.Dimension == Dimension.Ratio))
        {
            return;
        }

        string subject = $"{table.Place}: the unit '{UnitUnder(column)}' under '{table.NameOf(column)}'";
        Unit unit = match.Property.HeaderUnit(key)
            ?? throw new InputException($"{subject} does not fit; {match.Property.Dimension?.Advice(key)}");
        InputException.ThrowIfProblem(match.Unit is null || match.Unit == unit ? null : $"{subject} contradicts that name");
        used[column] = match with { Unit = unit };
    }
}
