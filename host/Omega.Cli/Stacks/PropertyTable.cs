using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A table whose columns are properties. A column's unit is in its name, in a row under the header, or in each cell.</summary>
internal sealed class PropertyTable
{
    private readonly TableReader table;
    private readonly List<(int Column, ColumnMatch Match)> used = [];
    private readonly Dictionary<int, ColumnMatch> outranked = [];
    private readonly SortedSet<int> unusedNumbers = [];
    private readonly string[] unitRow;
    private bool isFirstRow = true;

    /// <param name="table">The open table.</param>
    /// <param name="match">What a column with a given name holds, if anything.</param>
    public PropertyTable(TableReader table, Func<string, ColumnMatch?> match)
    {
        this.table = table;
        int[] columns = [.. Enumerable.Range(0, table.Header.Names.Length)];
        unitRow = Array.ConvertAll(columns, _ => string.Empty);
        ColumnMatch?[] matches = Array.ConvertAll(table.Header.Names, name => match(name));
        foreach (int column in columns.OrderBy(column => matches[column]?.IsSynonym))
        {
            Claim(column, matches[column]);
        }

        table.Survey([.. used.Where(found => found.Match.Property.Dimension is not null).Select(found => found.Column)]);
        Extras = [.. columns.Except(used.Select(found => found.Column)).Where(table.IsInUse)];
    }

    /// <summary>The columns that hold no property.</summary>
    public int[] Extras { get; }

    /// <summary>Those of them in which a row read so far had a number.</summary>
    public IEnumerable<int> UnusedNumbers => unusedNumbers;

    public IEnumerable<ColumnMatch> Matches => used.Select(found => found.Match);

    /// <summary>The name of the column that is used in place of this one, if any.</summary>
    public string? UsedInstead(int column) => outranked.TryGetValue(column, out ColumnMatch? match) ? table.NameOf(ColumnOf(match)) : null;

    /// <summary>What the row of units has under a column; empty if there is none.</summary>
    public string UnitUnder(int column) => unitRow[column];

    /// <summary>Moves to the next row of data.</summary>
    public bool Read()
    {
        bool found = table.Read();
        if (found && isFirstRow && IsUnitRow())
        {
            TakeUnits();
            found = table.Read();
        }

        isFirstRow = false;
        unusedNumbers.UnionWith(found ? Extras.Where(column => StartsWithNumber(table.Text(column), needsBareOrUnit: true)) : []);
        return found;
    }

    /// <summary>What the current row says of one layer, or of the wafer.</summary>
    public Given Values(int owner, string place)
    {
        InputException.ThrowIfProblem(table.RowProblem is { } shape ? $"{table.Place}: {shape}" : null);
        Given given = new(place);
        foreach ((int column, ColumnMatch match) in used.Where(found => found.Match.Owner == owner && !IsBlank(table.Text(found.Column))))
        {
            string source = $"{table.Place}: {table.NameOf(column)}", text = table.Text(column).TrimStart('\'');
            if (match.Property.Dimension is not null)
            {
                InputException.ThrowIfProblem(table.Numbers.WithPoint(text, source, out text));
            }

            given.Set(match.Property, text, source, match.Unit);
        }

        return given;
    }

    private static bool IsBlank(string cell) => cell is "" or "-" or "–" or "—";

    // A label such as 12B or a date is no quantity.
    private static bool StartsWithNumber(string cell, bool needsBareOrUnit = false)
    {
        string plain = Numbers.Plain(cell).TrimStart('\'');
        string rest = plain.TrimStart('+', '-').TrimStart("0123456789.,".ToCharArray());
        bool hasDigits = plain[..^rest.Length].Any(char.IsAsciiDigit);
        return hasDigits && (!needsBareOrUnit
            || Numbers.TryParse(plain.Replace(",", string.Empty, StringComparison.Ordinal), out _)
            || rest.TrimStart() is ['±' or '+' or '%', ..]
            || WaferProperty.All.Concat(LayerProperty.All).Any(property => property.Dimension?.Find(Unit.KeyOf(rest)) is not null));
    }

    private int ColumnOf(ColumnMatch match) =>
        used.FindIndex(found => found.Match.Property == match.Property && found.Match.Owner == match.Owner) is >= 0 and var at ? used[at].Column : -1;

    private void Claim(int column, ColumnMatch? match)
    {
        if (match is null)
        {
            return;
        }

        int rival = ColumnOf(match);
        if (rival < 0)
        {
            used.Add((column, match));
        }
        else if (match.IsSynonym && !used.Find(found => found.Column == rival).Match.IsSynonym)
        {
            outranked[column] = match;
        }
        else
        {
            throw new InputException(
                $"{table.HeaderPlace}: the columns '{table.NameOf(rival)}' and '{table.NameOf(column)}' give the same quantity; remove one");
        }
    }

    // No quantity in it is a number, and at least one is a unit.
    private bool IsUnitRow()
    {
        (Property Property, string Cell)[] cells =
        [
            .. used.Where(found => found.Match.Property.Dimension is not null).Select(found => (found.Match.Property, table.Text(found.Column))),
        ];
        static bool IsUnit((Property Property, string Cell) each) => Unit.KeyOf(each.Cell) is { Length: > 0 } key && each.Property.HeaderUnit(key) is not null;
        return cells.Any(IsUnit) && cells.All(each => IsUnit(each) || !StartsWithNumber(each.Cell));
    }

    private void TakeUnits()
    {
        for (int column = 0; column < unitRow.Length; column++)
        {
            unitRow[column] = table.Text(column);
        }

        for (int i = 0; i < used.Count; i++)
        {
            (int column, ColumnMatch match) = used[i];
            string key = Unit.KeyOf(unitRow[column]), subject = $"{table.Place}: the unit '{unitRow[column]}' under '{table.NameOf(column)}'";
            bool hasNoUnit = match.Property.Dimension == Dimension.Ratio && key is "1" or "none" or "unitless" or "dimensionless" or "n/a";
            if (match.Property.Dimension is not { } dimension || key.Length == 0 || hasNoUnit)
            {
                continue;
            }

            Unit unit = match.Property.HeaderUnit(key) ?? throw new InputException($"{subject} does not fit; {dimension.Advice(key)}");
            InputException.ThrowIfProblem(match.Unit is null || match.Unit == unit ? null : $"{subject} contradicts that name");
            used[i] = (column, match with { Unit = unit });
        }
    }
}
