using System.Globalization;

namespace Omega.Cli.Input;

/// <summary>Numbers as people type them, whatever the machine's locale.</summary>
internal static class Numbers
{
    /// <summary>Replaces typeset minus signs and full-width digits, and drops a leading or trailing space of any kind.</summary>
    public static string Plain(string text) =>
        Narrow(text).Replace('\u2212', '-').Replace('\u2013', '-').Trim().Trim('\u200B', '\uFEFF');

    /// <summary>Replaces the full-width forms that an East Asian keyboard types with their ASCII ones.</summary>
    public static string Narrow(string text) => text.AsSpan().ContainsAnyInRange('！', '～')
        ? string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter))
        : text;

    public static bool TryParse(string text, out double value)
    {
        string plain = Plain(text);
        if (plain.TrimStart('+').ToUpperInvariant() is "INF" or "∞")
        {
            value = double.PositiveInfinity;
            return true;
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }

    public static double Parse(string text, string name) =>
        TryParse(text, out double value) ? value : throw new InputException($"{name} '{text}' is not a number");

    public static int ParseInteger(string text, string name, int least, int most)
    {
        double value = Parse(text, name);
        return !double.IsInteger(value) ? throw new InputException($"{name} '{text}' is not a whole number")
            : value >= least && value <= most ? (int)value
            : throw new InputException(Invariant($"{name} = {value} is outside the allowed range, {least} to {most}"));
    }
}
