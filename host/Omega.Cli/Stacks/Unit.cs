using System.Text;

namespace Omega.Cli.Stacks;

/// <summary>A unit that people type.</summary>
/// <param name="Exponent">Its power of ten in SI.</param>
/// <param name="Spellings">The usual one first.</param>
internal sealed record Unit(int Exponent, params string[] Spellings)
{
    private static readonly string[] SquareRoots = ["0.5", ".5", "1/2", "½"];

    /// <summary>What the power of ten is multiplied by.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>
    /// A unit, or a column's name, without its case, spacing and ornaments. Where case tells mega from milli, as in MN
    /// and mPa, the prefix is spelled out.
    /// </summary>
    public static string KeyOf(string text)
    {
        string lower = text.ToLowerInvariant();
        StringBuilder key = new();
        for (int i = 0; i < lower.Length; i++)
        {
            if (lower[i] == 'm' && HalfPowerLength(lower.AsSpan(i + 1)) is > 0 and var length)
            {
                key.Append("sqrtm");
                i += length;
                continue;
            }

            key.Append(lower[i] switch
            {
                'm' when Prefix(text, i) is { } prefix => prefix,
                'µ' or 'μ' => "u",
                'ν' => "nu",
                'σ' => "stress",
                'α' => "alpha",
                'δ' or '∆' => "delta",
                'å' => "a",
                '√' => "sqrt",
                '℃' => "c",
                '℉' => "f",
                '¹' => "1",
                '²' => "2",
                '⁶' => "6",
                '/' or '%' => lower[i].ToString(),
                'º' => string.Empty,
                >= '₀' and <= '₉' => ((char)('0' + (lower[i] - '₀'))).ToString(),
                _ => char.IsLetterOrDigit(lower[i]) ? lower[i].ToString() : string.Empty,
            });
        }

        return key.ToString();
    }

    // Dividing by an exact power keeps 6um the double that is nearest to 6e-6.
    public double InSi(double number) =>
        Factor * (Exponent < 0 ? number / Math.Pow(10, -Exponent) : number * Math.Pow(10, Exponent));

    // Lower case and capitals throughout are common, so only MN, MJ and mPa as they stand are taken at their word.
    private static string? Prefix(string text, int at) => text.AsSpan(at) switch
    {
        ['M', 'N' or 'J', ..] when at == 0 || !char.IsUpper(text[at - 1]) => "mega",
        ['m', 'P', 'a', ..] when at == 0 || !char.IsLetter(text[at - 1]) => "milli",
        _ => null,
    };

    // The length of ^0.5, **(1/2) or the like at the start of a text, or 0.
    private static int HalfPowerLength(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = text.TrimStart(" ^*(");
        foreach (string half in SquareRoots)
        {
            if (rest.StartsWith(half, StringComparison.Ordinal))
            {
                return text.Length - rest.Length + half.Length;
            }
        }

        return 0;
    }
}
