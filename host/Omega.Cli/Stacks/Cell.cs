using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>What kind of thing a cell's text is, before its column is known.</summary>
internal static class Cell
{
    private static readonly char[] NumberCharacters = [.. "+-0123456789.,"];

    public static bool IsBlank(string text) => text is "" or "-" or "–" or "—";

    public static bool SaysMissing(string text) =>
        text.ToUpperInvariant() is "NA" or "N/A" or "#N/A" or "NAN" or "NONE" or "NULL";

    /// <summary>Whether it is a built-in material. One letter is more likely a label, and so is Si102.</summary>
    public static bool IsMaterial(string text) =>
        text.Length > 1
        && Material.Find(text) is { } material
        && (text.Contains('(')
            || !char.IsAsciiDigit(text[^1])
            || material.Surface?.ToString() is null or "100" or "001" or "110" or "111" or "0001");

    public static bool StartsWithNumber(string text) => Split(text).Number.Any(char.IsAsciiDigit);

    /// <summary>Whether it is a number, with or without a unit or a tolerance. A label such as 12B is not, nor is a date.</summary>
    public static bool IsQuantity(string text)
    {
        static bool IsNumber(string digits) =>
            digits.Any(char.IsAsciiDigit) && Numbers.TryParse(digits.Replace(",", string.Empty, StringComparison.Ordinal), out _);

        (string number, string rest) = Split(text);
        if (IsNumber(number + rest))
        {
            return true;
        }

        string key = Unit.KeyOf(rest);
        bool isUnit = WaferProperty.All.Concat(LayerProperty.All).Any(property => property.Dimension?.Find(key) is not null);
        return IsNumber(number.Split("+-")[0]) && (isUnit || rest.TrimStart() is ['±' or '%', ..]);
    }

    private static (string Number, string Remainder) Split(string text)
    {
        string plain = Numbers.Plain(text).TrimStart('\'');
        string rest = plain.TrimStart(NumberCharacters);
        return (plain[..^rest.Length], rest);
    }
}
