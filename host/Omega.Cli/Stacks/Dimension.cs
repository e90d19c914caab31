using System.Text.RegularExpressions;
using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A kind of quantity, and how people type it.</summary>
/// <param name="example">A value as it should be written.</param>
/// <param name="units">Its units.</param>
internal sealed partial class Dimension(string example, params Unit[] units)
{
    public string Example => example;

    /// <summary>The unit with a key from <see cref="Unit.KeyOf"/>, or null.</summary>
    public Unit? Find(string key)
    {
        foreach (Unit unit in units)
        {
            foreach (string spelling in unit.Spellings)
            {
                if (spelling.Equals(key, StringComparison.OrdinalIgnoreCase))
                {
                    return unit;
                }
            }
        }

        return null;
    }

    /// <summary>The end of a message about a unit that does not fit.</summary>
    public string Advice(string key) =>
        $"write it like {example}{(key.Length < 2 ? null : Suggestion.DidYouMean(key, units.SelectMany(unit => unit.Spellings)))}";

    /// <summary>
    /// Reads 6um, 6,5um, 6 µm ± 5%, 6um+-0.3um or 6±0.3um. <paramref name="usualUnit"/> stands in for a missing unit.
    /// </summary>
    public Quantity Parse(string text, string name, Unit? usualUnit = null)
    {
        string subject = $"{name} '{text}'";
        string[] parts = PlusMinus().Split(Numbers.Plain(text));
        (double bare, string mainKey) = Split(parts.Length > 2 ? string.Empty : parts[0], subject);
        (double tolerance, string spreadKey) = Split(parts[^1], subject);
        if (double.IsPositiveInfinity(bare) && !parts[0].Any(char.IsDigit) && parts.Length == 1 && this == Length)
        {
            return new(bare);
        }

        string key = mainKey.Length > 0 || spreadKey == "%" ? mainKey : spreadKey;
        Unit unit = key.Length == 0 && usualUnit is not null ? usualUnit : Known(key, subject);
        double value = unit.InSi(bare), width = 0;
        if (parts.Length == 2)
        {
            width = spreadKey == "%"
                ? Math.Abs(value) * tolerance / 100
                : (mainKey.Length == 0 ? unit : Known(spreadKey, subject)).InSi(tolerance);
        }

        return double.IsFinite(value) && double.IsFinite(width) && width >= 0
            ? new(value, width)
            : throw new InputException($"{subject} must be finite, with a tolerance that is not negative");
    }

    /// <summary>As <see cref="Parse"/>, where a tolerance would mean nothing.</summary>
    public double ParseExact(string text, string name) =>
        Parse(text, name) is { Spread: 0 } exact
            ? exact.Value
            : throw new InputException($"{name} '{text}' cannot have a tolerance");

    [GeneratedRegex(@"^\s*([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?|(?i:inf(?:inity)?)|∞)\s*((?:[\p{L}/%°℃℉(]|1\s*/).*)?$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"±|\+/?-")]
    private static partial Regex PlusMinus();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex MayBeThousands();

    private (double Number, string UnitKey) Split(string text, string subject)
    {
        Match match = NumberAndUnit().Match(text);
        string digits = match.Groups[1].Value;
        if (digits.Contains(',') && MayBeThousands().IsMatch(digits))
        {
            throw new InputException(
                $"{subject} is ambiguous: its comma may set off thousands or decimals; write it with a point, or with no mark");
        }

        return Numbers.TryParse(digits.Replace(',', '.'), out double number)
            ? (number, match.Groups[2].Value.TrimEnd() == "Mm" ? "megam" : Unit.KeyOf(match.Groups[2].Value))
            : throw new InputException($"{subject} is not a number with a unit; write it like {example}");
    }

    private Unit Known(string key, string subject) =>
        Find(key) ?? throw new InputException(
            $"{subject} has {(key.Length == 0 ? "no unit" : "a unit that does not fit")}; {Advice(key)}");
}
