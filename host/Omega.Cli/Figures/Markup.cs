using System.Globalization;
using System.Xml.Linq;

namespace Omega.Cli.Figures;

/// <summary>
/// Subscripts and superscripts in a figure's text. They become tspans, which the viewer places with its own font;
/// OxyPlot's markup places each piece by an estimated width, and so overprints in any other font.
/// </summary>
internal static class Markup
{
    public const double ScriptSize = 0.75;

    private const string Digits = "0123456789−";

    // From Unicode's private use area, which Literal removes from a user's text.
    private const char Lowered = '\uE000';
    private const char Raised = '\uE001';
    private const char Level = '\uE002';

    /// <summary>Numbers with a true minus sign.</summary>
    public static CultureInfo Culture { get; } = new(string.Empty) { NumberFormat = { NegativeSign = "−" } };

    public static string Sub(string text) => Lowered + text + Level;

    public static string Sup(string text) => Raised + text + Level;

    /// <summary>A value as a decimal from 0.001 to 99999, and otherwise with a power of ten.</summary>
    public static string Number(double value, int digits = 3) => Rounded(value, digits, '#');

    /// <summary>As <see cref="Number"/>, with the trailing zeros that are significant.</summary>
    public static string Significant(double value, int digits = 2) => Rounded(value, digits, '0');

    public static string PowerOfTen(int exponent) => "10" + Sup(exponent.ToString(Culture));

    /// <summary>The text with Unicode's own raised and lowered digits, for where there are no tspans.</summary>
    public static string Plain(string text) => string.Concat(
        from piece in Pieces(text)
        let script = piece.Drop < 0 ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁻" : piece.Drop > 0 ? "₀₁₂₃₄₅₆₇₈₉₋" : Digits
        from letter in piece.Text
        select Digits.Contains(letter, StringComparison.Ordinal) ? script[Digits.IndexOf(letter, StringComparison.Ordinal)] : letter);

    /// <summary>A user's text, safe to draw: OxyPlot reads _{ and ^{ as its own markup, and XML has no control characters.</summary>
    public static string Literal(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) || letter is (>= Lowered and <= Level) or >= '\uFFFE' ? ' ' : letter))
            .Replace("_{", "_ {", StringComparison.Ordinal)
            .Replace("^{", "^ {", StringComparison.Ordinal);

    /// <summary>The pieces of a text, each with its baseline's drop in units of the font size.</summary>
    public static IEnumerable<(string Text, double Drop)> Pieces(string text)
    {
        double drop = 0;
        for (int start = 0; start < text.Length;)
        {
            int mark = text.IndexOfAny([Lowered, Raised, Level], start);
            int end = mark < 0 ? text.Length : mark;
            if (end > start)
            {
                yield return (text[start..end], drop);
            }

            drop = mark < 0 ? 0 : text[mark] switch { Lowered => 0.25, Raised => -0.4, _ => 0 };
            start = end + 1;
        }
    }

    /// <summary>Replaces the marks in an SVG text element by tspans. Not every viewer knows baseline-shift, so they move by dy.</summary>
    public static void Expand(XElement text)
    {
        (string Text, double Drop)[] pieces = [.. Pieces(text.Value)];
        if (Array.TrueForAll(pieces, piece => piece.Drop == 0))
        {
            return;
        }

        double size = (double?)text.Attribute("font-size") ?? Figure.FontSize;
        double baseline = 0;

        text.SetAttributeValue(XNamespace.Xml + "space", "preserve");

        // Text content, even if empty, keeps the writer from indenting the tspans, which would show as spaces.
        text.ReplaceNodes(new XText(string.Empty));
        foreach ((string piece, double drop) in pieces)
        {
            text.Add(new XElement(
                text.Name.Namespace + "tspan",
                new XAttribute("dy", Math.Round((drop - baseline) * size, 2)),
                new XAttribute("font-size", drop == 0 ? size : ScriptSize * size),
                piece));
            baseline = drop;
        }
    }

    private static string Rounded(double value, int digits, char placeholder)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return double.IsNaN(value) ? "–" : value == 0 ? "0" : "∞";
        }

        string Decimals(double number, int count) => number.ToString("0." + new string(placeholder, Math.Max(0, count)), Culture);

        string[] parts = value.ToString(Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture).Split('E');
        double mantissa = double.Parse(parts[0], CultureInfo.InvariantCulture);
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        if (exponent is >= -3 and <= 4)
        {
            return Decimals(mantissa * Math.Pow(10, exponent), digits - 1 - exponent);
        }

        string factor = Decimals(mantissa, digits - 1);
        return factor == "1" ? PowerOfTen(exponent) : $"{factor}\u00A0×\u00A0{PowerOfTen(exponent)}";
    }
}
