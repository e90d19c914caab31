using System.Text.RegularExpressions;
using Omega.Cli.Input;

namespace Omega.Cli.Stacks;

/// <summary>A value in SI units, and its tolerance.</summary>
internal readonly record struct Quantity(double Value, double Spread = 0);

/// <summary>A kind of quantity and the units that people type for it.</summary>
/// <param name="Example">A value as it should be written.</param>
/// <param name="Units">Each unit, in the form that <see cref="KeyOf"/> gives, and its power of ten in SI.</param>
internal sealed partial record Dimension(string Example, params (string Key, int Exponent)[] Units)
{
    public static Dimension Length { get; } = new("6um (nm, um, mm, cm or m)", ("nm", -9), ("um", -6), ("micron", -6), ("microns", -6), ("mm", -3), ("cm", -2), ("m", 0));

    public static Dimension Stress { get; } = new("700MPa (Pa, kPa, MPa or GPa)", ("pa", 0), ("kpa", 3), ("mpa", 6), ("gpa", 9), ("n/mm2", 6));

    public static Dimension Toughness { get; } = new("0.9MPa√m or 0.9MPa.m^0.5", ("pasqrtm", 0), ("kpasqrtm", 3), ("mpasqrtm", 6));

    public static Dimension Expansion { get; } = new("13.4ppm/K or 13.4e-6/K", ("ppm/k", -6), ("ppmk", -6), ("ppmperk", -6), ("1e6/k", -6), ("/k", 0), ("k1", 0), ("perk", 0));

    public static Dimension Temperature { get; } = new("-100K (K or C)", ("k", 0), ("c", 0), ("degc", 0));

    public static Dimension Curvature { get; } = new("0.5/m (/m, /mm or /km)", ("/m", 0), ("1/m", 0), ("m1", 0), ("/mm", 3), ("mm1", 3), ("/km", -3), ("1/km", -3), ("km1", -3));

    public static Dimension Force { get; } = new("4200N/m (N/m, kN/m or N/mm)", ("n/m", 0), ("kn/m", 3), ("n/mm", 3));

    public static Dimension Moment { get; } = new("0.01N, that is N m per m of width (N or mN)", ("n", 0), ("nm/m", 0), ("mn", -3));

    public static Dimension Ratio { get; } = new("0.31", (string.Empty, 0));

    /// <summary>A unit without its case, spacing and ornaments.</summary>
    public static string KeyOf(string unit)
    {
        string key = string.Concat(SquareRoot().Replace(unit.ToLowerInvariant(), "sqrtm").Select(c => c switch
        {
            'µ' or 'μ' => "u",
            '¹' => "1",
            '²' => "2",
            _ => char.IsLetterOrDigit(c) || c is '/' or '%' ? c.ToString() : string.Empty,
        }));
        return key is "/c" or "ppm/c" ? key[..^1] + "k" : key;
    }

    public bool Knows(string unitKey) => Array.Exists(Units, unit => unit.Key == unitKey);

    /// <summary>Reads 6um, 6 µm ± 5%, 6um+-0.3um or 6±0.3um. <paramref name="usualUnit"/> stands in for a missing unit.</summary>
    public Quantity Parse(string text, string name, string? usualUnit = null)
    {
        string[] parts = PlusMinus().Split(Numbers.Plain(text));
        (string Number, string Unit) main = Split(parts[0]), spread = Split(parts[^1]);
        if (parts.Length > 2 || !Numbers.TryParse(main.Number, out double bare) || !Numbers.TryParse(spread.Number, out double tolerance))
        {
            throw new InputException($"{name} '{text}' is not a number with a unit; write it like {Example}");
        }

        if (double.IsPositiveInfinity(bare) && !char.IsDigit(main.Number[^1]) && parts.Length == 1 && this == Length)
        {
            return new(bare);
        }

        string unit = main.Unit.Length > 0 ? main.Unit : spread.Unit is not ("" or "%") ? spread.Unit : usualUnit ?? string.Empty;
        double value = InSi(bare, unit, text, name);
        double width = parts.Length == 1 ? 0 : spread.Unit == "%" ? Math.Abs(value) * tolerance / 100 : InSi(tolerance, spread.Unit.Length > 0 || main.Unit.Length > 0 ? spread.Unit : unit, text, name);
        return double.IsFinite(value) && double.IsFinite(width) && width >= 0 ? new(value, width) : throw new InputException($"{name} '{text}' must be finite, with a tolerance that is not negative");
    }

    /// <summary>As <see cref="Parse"/>, where a tolerance would mean nothing.</summary>
    public double ParseExact(string text, string name) =>
        Parse(text, name) is { Spread: 0 } exact ? exact.Value : throw new InputException($"{name} '{text}' cannot have a tolerance");

    private static (string Number, string Unit) Split(string text)
    {
        Match match = NumberAndUnit().Match(text);
        return (match.Groups[1].Value, KeyOf(match.Groups[2].Value));
    }

    [GeneratedRegex(@"^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|(?i:inf(?:inity)?)|∞)\s*((?:[\p{L}/%°(]|1\s*/).*)?$")]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex(@"±|\+/?-")]
    private static partial Regex PlusMinus();

    [GeneratedRegex(@"√\s*\(?m\)?|m\s*(?:\^|\*\*)?\s*\(?(?:0?\.5|1/2|½)\)?")]
    private static partial Regex SquareRoot();

    private double InSi(double number, string unit, string text, string name)
    {
        int index = Array.FindIndex(Units, known => known.Key == unit);
        if (index < 0)
        {
            throw new InputException($"{name} '{text}' has {(unit.Length == 0 ? "no unit" : "a unit that does not fit")}; write it like {Example}");
        }

        int exponent = Units[index].Exponent;
        return exponent < 0 ? number / Math.Pow(10, -exponent) : number * Math.Pow(10, exponent);
    }
}
