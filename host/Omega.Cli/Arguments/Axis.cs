using System.Globalization;
using Omega.Cli.Input;

namespace Omega.Cli.Arguments;

/// <summary>A list of numbers and <c>from:to:step</c> ranges. Values are made on demand, so a long range takes no memory.</summary>
internal sealed class Axis
{
    public const long MaxCount = 1_000_000_000;

    private readonly Part[] parts;
    private readonly long[] starts;

    private Axis(Part[] parts)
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

    /// <summary>The same text for every spelling of the same list.</summary>
    public string Canonical => string.Join(',', parts.Select(part => part.Count == 1
        ? Invariant($"{part.First}")
        : Invariant($"{part.First}+{(double)part.Step}*{part.Count}")));

    public double this[long index]
    {
        get
        {
            int found = Array.BinarySearch(starts, index), which = found >= 0 ? found : ~found - 1;
            Part part = parts[which];

            // In decimal, 0.1 + 2 × 0.1 is the 0.3 that the user means. Adding 0.0 clears the sign of -0.6 + 0.6.
            return found >= 0 ? part.First : (double)(part.From + (part.Step * (index - starts[which]))) + 0.0;
        }
    }

    public static Axis Parse(string text, string name) => new([.. text.Split(',').Select(item => ParsePart(item, name))]);

    private static Part ParsePart(string item, string name)
    {
        string[] fields = item.Split(':');
        if (fields.Length == 1)
        {
            return new(Numbers.Parse(item, name), 0, 0, 1);
        }

        if (fields.Length != 3 || !TryDecimal(fields[0], out decimal from) || !TryDecimal(fields[1], out decimal to) || !TryDecimal(fields[2], out decimal step))
        {
            throw new InputException($"{name} '{item}' is not a range from:to:step of three numbers below 1e15");
        }

        if (step == 0 || Math.Sign(to - from) == -Math.Sign(step))
        {
            throw new InputException($"{name} '{item}' never reaches its end: the step must lead from the first number to the second");
        }

        return Math.Abs(to - from) / MaxCount < Math.Abs(step)
            ? new((double)from, from, step, (long)((to - from) / step) + 1)
            : throw new InputException(Invariant($"{name} '{item}' has too many values; the allowed range is up to {MaxCount}"));
    }

    private static bool TryDecimal(string text, out decimal value) =>
        decimal.TryParse(Numbers.Plain(text), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && Math.Abs(value) < 1e15m;

    private readonly record struct Part(double First, decimal From, decimal Step, long Count);
}
