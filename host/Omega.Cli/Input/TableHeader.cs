using System.Text;
using CsvHelper;

namespace Omega.Cli.Input;

/// <summary>What a kind of file must have in its header.</summary>
/// <param name="Expected">The columns, in words.</param>
/// <param name="Missing">Given the keys of a line's cells, the needed columns that it lacks.</param>
internal sealed record TableSchema(string Expected, Func<IReadOnlyList<string>, IReadOnlyList<string>> Missing)
{
    /// <summary>Whether a heading over several columns, such as Substrate, changes what a name under it means.</summary>
    public Func<string, string, bool> Qualifies { get; init; } = (_, _) => false;
}

/// <summary>The line of a file that names its columns, and the separator that it shows.</summary>
/// <param name="Line">Its number, from 1.</param>
/// <param name="Separator">What separates the cells; a space stands for aligned columns.</param>
/// <param name="Text">The line, with any comment mark blanked.</param>
/// <param name="Names">The columns as the user wrote them.</param>
internal sealed record TableHeader(int Line, char Separator, string Text, string[] Names)
{
    public const int MaxColumns = 16384;
    public const int LinesSearched = 1000;
    private const int WindowsGreek = 1253;

    public string[] Keys { get; } = [.. Names.Select(KeyOf)];

    /// <summary>
    /// A column's name without what varies from user to user: case, spacing, brackets, Greek letters and subscripts.
    /// </summary>
    public static string KeyOf(string name)
    {
        StringBuilder key = new();
        foreach (char letter in name.ToLowerInvariant())
        {
            key.Append(letter switch
            {
                'α' => "alpha",
                'β' => "beta",
                'λ' => "lambda",
                'ν' => "nu",
                'σ' => "stress",
                'µ' or 'μ' => "u",
                '₀' => "0",
                '/' => "/",
                _ => char.IsLetterOrDigit(letter) ? letter.ToString() : string.Empty,
            });
        }

        return key.ToString();
    }

    /// <summary>The one column with any of these keys, or −1. A refusal starts with <paramref name="place"/>.</summary>
    public int ColumnOf(string[] keys, string place)
    {
        int first = Array.FindIndex(Keys, keys.Contains);
        int last = Array.FindLastIndex(Keys, keys.Contains);
        return first == last
            ? first
            : throw new InputException($"{place}: the columns '{Names[first]}' and '{Names[last]}' give the same quantity; remove one");
    }

    /// <summary>The first line that has every needed column. Titles and comments may come before it.</summary>
    public static TableHeader Find(TextFile file, TableSchema schema)
    {
        TableHeader? nearest = Nearest(file, schema);
        if (file.IsEncodingGuessed && nearest is not null && schema.Missing(nearest.Keys).Count > 0)
        {
            // The one Windows code page in which the header can be α, β, λ.
            int western = file.Encoding.CodePage;
            file.Reinterpret(WindowsGreek);
            if (Nearest(file, schema) is { } greek && schema.Missing(greek.Keys).Count == 0)
            {
                return greek;
            }

            file.Reinterpret(western);
        }

        return Accepted(nearest, schema, file.Name, "line");
    }

    /// <summary>
    /// Refuses a header that lacks a column. A message calls its place a <paramref name="lineWord"/> of <paramref name="name"/>.
    /// </summary>
    public static TableHeader Accepted(TableHeader? nearest, TableSchema schema, string name, string lineWord)
    {
        if (nearest is null)
        {
            throw new InputException($"{name} is empty; it needs a header with {schema.Expected}");
        }

        string place = Invariant($"{name}, {lineWord} {nearest.Line}");
        if (schema.Missing(nearest.Keys) is { Count: > 0 } missing)
        {
            string lacking = string.Join(" and no ", missing);
            throw new InputException($"{place}: the header has no column {lacking}; it needs {schema.Expected}");
        }

        return nearest.Names.Length <= MaxColumns
            ? nearest
            : throw new InputException(Invariant($"{place}: too many columns; the allowed range is up to {MaxColumns}"));
    }

    private static TableHeader? Nearest(TextFile file, TableSchema schema)
    {
        using StreamReader reader = file.Read();
        TableHeader? best = null;
        int bestScore = int.MaxValue;
        TableHeader[] above = [];

        // The line after a header may be its second half.
        bool GoesOn(int number) => number <= LinesSearched && (bestScore > 0 || above.Contains(best));
        for (int number = 1; GoesOn(number) && reader.ReadLine() is { } line; number++)
        {
            // NumPy writes its header as a comment. That, or words in a row, count only if no plainer header follows soon.
            bool commented = line.TrimStart().StartsWith('#'), isSettled = bestScore == 0;
            TableHeader[] readings = [.. Readings(number, commented ? line.Replace('#', ' ') : line)];
            foreach (TableHeader own in readings)
            {
                TableHeader? upper = Array.Find(above, each => each.Separator == own.Separator && each.Separator != ' ');
                TableHeader? joined = upper is null ? null : TwoRowHeader.Join(upper, own, schema);
                TableHeader candidate = joined ?? own;
                int score = (4 * schema.Missing(candidate.Keys).Count) + (commented ? 2 : 0) + (candidate.Separator == ' ' ? 1 : 0);
                bool isLaterAndShorter =
                    !isSettled && candidate.Line > best?.Line && candidate.Names.Length < best.Names.Length;
                bool completesBest = joined is not null && best == upper;
                if (score < bestScore || (score == bestScore && (completesBest || (score < 4 && isLaterAndShorter))))
                {
                    (best, bestScore) = (candidate, score);
                }
            }

            above = commented ? [] : readings;
            if (bestScore < 4 && number > best?.Line + 20)
            {
                break;
            }
        }

        return best;
    }

    private static IEnumerable<TableHeader> Readings(int number, string line)
    {
        if (string.IsNullOrWhiteSpace(line))
        {
            yield break;
        }

        foreach (char separator in ",;\t|".Where(line.Contains))
        {
            using CsvReader cells = CsvReader.FromText(line, new() { Separator = separator, HasHeader = false, TrimWhitespace = true });
            string[] names = cells.Read() ? [.. Enumerable.Range(0, cells.FieldCount).Select(cells.GetString)] : [];
            yield return new(number, separator, line, names);
        }

        // Where wide gaps set the columns apart, a single space belongs to a name. So it does between commas.
        bool hasSeparator = line.Zip(line.Skip(1)).Any(pair => pair.First is ',' or ';' && char.IsLetter(pair.Second));
        foreach (bool wide in hasSeparator ? [true] : new[] { true, false })
        {
            yield return new(number, ' ', line, [.. AlignedColumns.Split(line, wide).Select(cell => cell.Value.Trim('"'))]);
        }
    }
}
