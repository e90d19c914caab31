using System.Globalization;
using Omega.Cli.Input;

namespace Omega.Cli.Arguments;

/// <summary>One number or one range of an <see cref="Axis"/>.</summary>
/// <param name="Count">How many values it has.</param>
/// <param name="At">The value at an index.</param>
/// <param name="Canonical">Its text in a checkpoint, which must never change.</param>
internal sealed record AxisPart(long Count, Func<long, double> At, string Canonical)
{
    private const string FactorMark = "x";
    private const string CountMark = "log";

    public bool IsLogarithmic { get; private init; }

    /// <summary>A warning that the range may not be what was meant; otherwise null.</summary>
    public string? Doubt { get; private init; }

    public IEnumerable<double> Values => Enumerable.Range(0, (int)Count).Select(index => At(index));

    /// <summary>Only an even range can pass through 0, at the index that its ends give.</summary>
    public bool HasZero
    {
        get
        {
            (double first, double last) = (At(0), At(Count - 1));
            return first == 0 || (first * last <= 0 && At((long)Math.Round((Count - 1) * first / (first - last))) == 0);
        }
    }

    public static AxisPart Parse(string item, string name)
    {
        string[] fields = item.Split(':');
        if (fields.Length == 1)
        {
            return Single(Numbers.Parse(item, name));
        }

        string place = $"{name} '{item}'";
        string step = fields[^1].Trim().ToLowerInvariant();
        string mark = Array.Find([FactorMark, CountMark], prefix => step.StartsWith(prefix, StringComparison.Ordinal)) ?? string.Empty;
        if (fields is not [string first, string last, _]
            || !TryDecimal(first, out decimal from)
            || !TryDecimal(last, out decimal to)
            || !TryDecimal(step[mark.Length..], out decimal by))
        {
            const string Logarithmic = "from:to:xFACTOR or from:to:logCOUNT";
            throw new InputException($"{place} is not a range from:to:step of three numbers below 1e15, nor {Logarithmic}");
        }

        return mark.Length == 0 ? Even(from, to, by, place)
            : from <= 0 || to <= 0 ? throw new InputException($"{place} is logarithmic, so both its ends must be above 0")
            : mark == FactorMark ? ByFactor((double)from, (double)to, (double)by, place)
            : ByCount((double)from, (double)to, (double)by, place);
    }

    private static AxisPart Single(double value) => new(1, _ => value, Invariant($"{value}"));

    private static AxisPart Even(decimal from, decimal to, decimal step, string place)
    {
        // MATLAB and Julia write from:step:to. That order is the likelier meaning where it gives more values.
        long count = CountOf(from, to, step), matlabCount = CountOf(from, to: step, step: to);
        string advice = matlabCount <= count
            ? string.Empty
            : Invariant($"; a range is from:to:step, so for steps of {to} to {step}, as in MATLAB, ")
                + Invariant($"write {from}:{step}:{to}");
        if (count == 0)
        {
            throw new InputException(
                $"{place} never reaches its end: the step must lead from the first number to the second{advice}");
        }

        if (count > Axis.MaxCount)
        {
            throw TooMany(place);
        }

        // In decimal, 0.1 + 2 × 0.1 is the 0.3 that the user means. Adding 0.0 clears the sign of -0.6 + 0.6.
        AxisPart part = count == 1
            ? Single((double)from)
            : new(count, index => (double)(from + (step * index)) + 0.0, Invariant($"{(double)from}+{(double)step}*{count}"));
        bool isDoubtful = advice.Length > 0 || (count == 1 && from != to);
        string values = count == 1
            ? Invariant($"only the value {from}")
            : Invariant($"{count} values, from {from} to {part.At(count - 1)} in steps of {step}");
        return isDoubtful ? part with { Doubt = $"warning: {place} gives {values}{advice}" } : part;
    }

    // 0 if the step leads away from the end, and one more than the most allowed if there are too many.
    private static long CountOf(decimal from, decimal to, decimal step) =>
        step == 0 || Math.Sign(to - from) == -Math.Sign(step) ? 0
        : Math.Abs(to - from) / Axis.MaxCount < Math.Abs(step) ? (long)((to - from) / step) + 1
        : Axis.MaxCount + 1;

    private static AxisPart ByFactor(double from, double to, double factor, string place)
    {
        double steps = Math.Log(to / from) / Math.Log(factor);
        if (!(factor > 0 && factor != 1 && steps >= 0))
        {
            throw new InputException($"{place} never reaches its end: the factor must lead from the first number to the second");
        }

        return steps < Axis.MaxCount ? Geometric(from, Math.Log(factor), (long)(steps + 1e-9) + 1) : throw TooMany(place);
    }

    private static AxisPart ByCount(double from, double to, double count, string place) =>
        !double.IsInteger(count) || count < 2 ? throw new InputException($"{place} needs a whole number of values, at least 2, after 'log'")
        : count > Axis.MaxCount ? throw TooMany(place)
        : Geometric(from, Math.Log(to / from) / (count - 1), (long)count);

    // Thirteen digits give the round numbers that the user means, and the same ones on every platform.
    private static AxisPart Geometric(double from, double logFactor, long count)
    {
        double At(long index) => double.Parse(Invariant($"{from * Math.Exp(index * logFactor):G13}"), CultureInfo.InvariantCulture);

        return new(count, At, Invariant($"{from}..{At(count - 1)} log {count}")) { IsLogarithmic = true };
    }

    private static InputException TooMany(string place) =>
        new(Invariant($"{place} has too many values; the allowed range is up to {Axis.MaxCount}"));

    private static bool TryDecimal(string text, out decimal value) =>
        decimal.TryParse(Numbers.Plain(text), NumberStyles.Float, CultureInfo.InvariantCulture, out value) && Math.Abs(value) < 1e15m;
}
