using Omega.Cli.Input;

namespace Omega.Cli.Arguments;

/// <summary>A list of numbers and ranges, joined by commas. Values are made on demand, so a long range takes no memory.</summary>
internal sealed class Axis
{
    public const long MaxCount = 1_000_000_000;

    /// <summary>The syntax, for a command's help.</summary>
    public const string Guide = """
        A list is numbers and ranges, joined by commas. A range is from:to:step, with the step last, or logarithmic:
        4:256:x2 multiplies by 2 each time, and 0.1:10:log21 has 21 values.
        """;

    private readonly AxisPart[] parts;
    private readonly long[] starts;

    private Axis(AxisPart[] parts)
    {
        this.parts = parts;
        starts = new long[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            starts[i] = Count;
            Count += parts[i].Count;
        }
    }

    public long Count { get; }

    public bool HasZero => Array.Exists(parts, part => part.HasZero);

    /// <summary>The same text for every spelling of the same list.</summary>
    public string Canonical => string.Join(',', parts.Select(part => part.Canonical));

    public double this[long index]
    {
        get
        {
            int found = Array.BinarySearch(starts, index);
            int which = found >= 0 ? found : ~found - 1;
            return parts[which].At(index - starts[which]);
        }
    }

    /// <summary>Reads an option's list, and warns on <paramref name="terminal"/> of a doubtful range.</summary>
    public static Axis Parse(string text, string name, Terminal? terminal = null)
    {
        AxisPart[] parts = [.. text.Split(',').Select(item => AxisPart.Parse(item, name))];
        foreach (string doubt in parts.Select(part => part.Doubt).OfType<string>())
        {
            terminal?.Tell(doubt);
        }

        return new(parts);
    }

    /// <summary>All the values, of which there may be <paramref name="maxCount"/>.</summary>
    public double[] Values(string name, int maxCount) => Count <= maxCount
        ? [.. parts.SelectMany(part => part.Values)]
        : throw new InputException(Invariant($"{name} has {Count} values; the allowed range is 1 to {maxCount}"));

    /// <summary>The values as whole numbers. A logarithmic range is rounded to distinct ones; any other fraction is refused.</summary>
    public int[] WholeNumbers(string name, int least, int most, int maxCount)
    {
        IEnumerable<double> Rounded(AxisPart part) =>
            part.IsLogarithmic ? part.Values.Select(value => Math.Round(value)).Distinct() : part.Values;

        // The first values are read before the count is judged, since one that is out of range is the clearer complaint.
        IEnumerable<double> taken = parts.SelectMany(Rounded).Take(maxCount + 1);
        int[] values = [.. taken.Select(value => Numbers.ParseInteger(Invariant($"{value}"), name, least, most))];
        return values.Length <= maxCount
            ? values
            : throw new InputException(Invariant($"{name} has {Count} values; the allowed range is 1 to {maxCount}"));
    }
}
