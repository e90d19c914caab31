using System.Text.RegularExpressions;

namespace Omega.Cli.Input;

/// <summary>
/// Finds the rows that people put among their data and that are none: totals, averages and notes. It is shown each row
/// once, in order.
/// </summary>
/// <param name="table">The table, at the row in question.</param>
/// <param name="numeric">Its columns of numbers.</param>
/// <param name="words">The columns whose words are input, such as materials. Any other column holds labels.</param>
internal sealed partial class SkippedRows(TableReader table, int[] numeric, int[] words)
{
    private const int MostTold = 5;
    private const int LongestLabel = 40;

    private readonly HashSet<long> lines = [];
    private readonly List<string> notices = [];
    private readonly ColumnSummary[] summaries = [.. numeric.Select(_ => new ColumnSummary())];
    private long rows;
    private int labelledRows;
    private bool followsSummary;

    public int Count => lines.Count;

    /// <summary>A line for each of the first few.</summary>
    public IEnumerable<string> Notices => Count > MostTold
        ? notices.Append(Invariant($"{table.Name}: {Count - MostTold} more rows of totals or notes are skipped"))
        : notices;

    public bool Holds(long line) => lines.Contains(line);

    public void Look()
    {
        int first = 0;
        while (first < table.Width && table[first].IsEmpty)
        {
            first++;
        }

        // Beyond the rows that are summed up only the first cell counts, which keeps a long list of cases quick.
        bool isSampled = rows < CellNumbers.RowsSampled;
        bool isPlain = first == table.Width || (!isSampled && !followsSummary && IsPlainData(table[first]));
        string opening = isPlain ? string.Empty : table.Text(first);
        followsSummary = !isPlain && IsSummary(opening, isSampled);
        if (followsSummary || (!isPlain && IsNote(opening, first)))
        {
            Skip(followsSummary ? Label() ?? opening : opening, followsSummary ? "sums up other rows" : "is a note");
            return;
        }

        rows++;
        for (int i = 0; isSampled && i < numeric.Length; i++)
        {
            summaries[i].Add(Number(numeric[i]));
        }

        labelledRows += isSampled && HasLabel() ? 1 : 0;
    }

    // A number, or a label such as R12.
    private static bool IsPlainData(ReadOnlySpan<byte> cell) =>
        cell[^1] is >= (byte)'0' and <= (byte)'9' && !cell.Contains((byte)' ');

    [GeneratedRegex(
        @"^(?:(?:.* |sub-?)?totals?|sum|average|avg|mean|median|st(?:andar)?d?[ ._]*dev(?:iation)?|summe|gesamt|mittelwert|[Σ∑])"
        + @"\.?\s*(?:\(.*\))?\s*[:=]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel();

    // Words that may as well name a case, such as "max", or stand in a comment on one.
    [GeneratedRegex(
        @"\b(?:totals?|sum|average|avg|mean|median|min(?:imum)?|max(?:imum)?|count|range|std|sd|rms|all)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryWord();

    [GeneratedRegex(
        @"^(?:```|[*†]+\s*\p{L}|(?:(?:foot)?notes?|n\.?b\.?|remarks?|comments?|sources?|end)\s*(?::|$))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoteOpening();

    [GeneratedRegex(@"(?<!\S)\(?\p{L}[\p{L}'-]+[.,:;)!]*(?!\S)")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:'?[-+−–]?[.,]?\d|(?i:inf(?:inity)?)$|∞)")]
    private static partial Regex NumberStart();

    private bool IsSummary(string opening, bool isSampled)
    {
        if (opening.Length <= LongestLabel && SummaryLabel().IsMatch(opening))
        {
            return true;
        }

        if (followsSummary && SummaryWord().Match(opening).Length == opening.TrimEnd(':', '.').Length)
        {
            return true;
        }

        // A row with a doubtful label, or without the label that the others have, is judged by its numbers.
        if (!isSampled || rows < 2)
        {
            return false;
        }

        bool hasWord = Enumerable.Range(0, table.Width)
            .Any(column => !IsPlainDataOrEmpty(column) && SummaryWord().IsMatch(table.Text(column)));
        if (hasWord)
        {
            return ColumnSummary.Statistics.Any(Gives);
        }

        // Whatever the label or its language, three columns do not add up over three rows by chance.
        bool isBeyondChance = rows >= 3 && numeric.Count(column => Math.Abs(Number(column)) > 0) >= 3;
        return (isBeyondChance || (labelledRows == rows && !HasLabel())) && Gives(each => each.Sum);
    }

    private bool IsNote(string opening, int first)
    {
        foreach (int column in numeric)
        {
            if (column != first && table[column] is [>= (byte)'0' and <= (byte)'9', ..])
            {
                return false;
            }
        }

        // Two words may be a label or a material.
        bool isProse = NoteOpening().IsMatch(opening) || Word().Count(opening) >= (numeric.Contains(first) ? 2 : 3);
        return isProse
            && numeric.All(column => column == first || !NumberStart().IsMatch(table.Text(column)))
            && words.All(column => column == first || table[column].IsEmpty || Word().Count(table.Text(column)) >= 3);
    }

    private bool IsPlainDataOrEmpty(int column) => table[column].IsEmpty || IsPlainData(table[column]);

    private string? Label() => Enumerable.Range(0, table.Width)
        .Select(table.Text)
        .FirstOrDefault(text => text.Length > 0 && !NumberStart().IsMatch(text));

    private bool HasLabel() =>
        Enumerable.Range(0, table.Header.Names.Length).Any(column => !table[column].IsEmpty && !numeric.Contains(column));

    // Whether each number of the row is this statistic of its column, as a spreadsheet may have rounded it.
    private bool Gives(Func<ColumnSummary, double> statistic)
    {
        int[] filled = [.. Enumerable.Range(0, numeric.Length).Where(i => !table[numeric[i]].IsEmpty)];
        return filled.Length > 0 && filled.All(
            i => Math.Abs(Number(numeric[i]) - statistic(summaries[i])) <= 2e-3 * Math.Abs(Number(numeric[i])));
    }

    private double Number(int column) =>
        table.Numbers.TryRead(table[column], string.Empty, out double value) is null ? value : double.NaN;

    private void Skip(string opening, string reason)
    {
        lines.Add(table.Line);
        if (Count <= MostTold)
        {
            notices.Add(
                $"{table.Place}: '{CellNumbers.Shortened(opening).ReplaceLineEndings(" ")}' {reason}, so its row is skipped");
        }
    }

    private sealed class ColumnSummary
    {
        private int count;
        private double least = double.PositiveInfinity, most = double.NegativeInfinity;

        public static Func<ColumnSummary, double>[] Statistics { get; } =
            [each => each.Sum, each => each.Sum / each.count, each => each.least, each => each.most, each => each.count];

        public double Sum { get; private set; }

        public void Add(double value)
        {
            if (double.IsFinite(value))
            {
                (count, Sum, least, most) = (count + 1, Sum + value, Math.Min(least, value), Math.Max(most, value));
            }
        }
    }
}
