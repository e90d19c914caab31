using System.Globalization;

namespace Omega.Cli.Input;

/// <summary>Numbers as people type them, whatever the machine's locale.</summary>
internal static class Numbers
{
    /// <summary>Replaces typeset minus signs, and drops a leading or trailing space of any kind.</summary>
    public static string Plain(string text) =>
        text.Replace('\u2212', '-').Replace('\u2013', '-').Trim().Trim('\u200B', '\uFEFF');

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
