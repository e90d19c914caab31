using System.Globalization;
using System.Text;

namespace Omega.Gpu.Materials;

/// <summary>Reads a layup by recursive descent: a sequence of items, each an angle or a bracket, with its suffixes.</summary>
internal sealed class LayupReader(string notation)
{
    private const int DeepestNesting = 16;
    private const char Middle = '\\';

    private readonly string text = Plain(notation);
    private int position;

    // Whether the last ply read is marked as the middle one, and still waits for its s.
    private bool endsInMiddle;

    private char Next => position < text.Length ? text[position] : '\0';

    public List<double> Read()
    {
        if (text.Contains('/') && text.Contains(','))
        {
            throw Refusal("it has both slashes and commas; a decimal mark is a point");
        }

        List<double> plies = Sequence(depth: 0);
        return position < text.Length ? throw Unexpected() : endsInMiddle ? throw MisplacedMiddle() : plies;
    }

    // One spelling for each sign and subscript, and no ornaments. A space between two angles stays, to be refused.
    private static string Plain(string notation)
    {
        StringBuilder plain = new();
        string signed = notation.Replace('−', '-').Replace('–', '-').ToLowerInvariant()
            .Replace("deg", string.Empty, StringComparison.Ordinal)
            .Replace("+/-", "±", StringComparison.Ordinal).Replace("+-", "±", StringComparison.Ordinal)
            .Replace("-/+", "∓", StringComparison.Ordinal).Replace("-+", "∓", StringComparison.Ordinal);
        for (int i = 0; i < signed.Length; i++)
        {
            (char before, char letter) = (i > 0 ? signed[i - 1] : ' ', signed[i]);
            bool partsDigits = char.IsAsciiDigit(before) && signed.AsSpan(i).TrimStart(" °º") is [>= '0' and <= '9', ..];
            plain.Append(letter switch
            {
                >= '₀' and <= '₉' => $"{(before is >= '₀' and <= '₉' or '_' ? null : "_")}{letter - '₀'}",
                'ₛ' => "s",
                'ₜ' => "t",
                '\u0304' or '\u0305' or '¯' => signed.AsSpan(i + 1) is [>= '0' and <= '9', ..] ? string.Empty : $"{Middle}",
                ' ' or '°' or 'º' => partsDigits ? " " : string.Empty,
                '{' or '}' or '$' => string.Empty,
                _ => letter.ToString(),
            });
        }

        return plain.ToString();
    }

    private List<double> Sequence(int depth)
    {
        List<double> plies = [];
        do
        {
            plies.AddRange(endsInMiddle ? throw MisplacedMiddle() : Item(depth));
            RequireRoom(plies.Count);
        }
        while (Takes('/') || Takes(',') || Takes(';'));
        return plies;
    }

    private List<double> Item(int depth)
    {
        if (depth < DeepestNesting && (Takes('[') || Takes('(')))
        {
            char closing = text[position - 1] == '[' ? ']' : ')';
            List<double> group = Sequence(depth + 1);
            return Takes(closing) ? WithSuffixes(group) : throw Unexpected();
        }

        int[] signs = Takes('±') ? [1, -1] : Takes('∓') ? [-1, 1] : Takes('-') ? [-1] : [1];
        _ = Takes('+');
        double angle = Angle();
        List<double> plies = [.. signs.Select(sign => (sign * angle) + 0.0)];
        plies = Takes('_') ? Repeated(plies) : plies;
        endsInMiddle = Takes(Middle);
        return plies;
    }

    private List<double> WithSuffixes(List<double> plies)
    {
        while (true)
        {
            if (char.IsAsciiDigit(Next))
            {
                plies = endsInMiddle ? throw MisplacedMiddle() : Repeated(plies);
            }
            else if (Takes('s'))
            {
                plies = [.. plies, .. Enumerable.Reverse(plies).Skip(endsInMiddle ? 1 : 0)];
                endsInMiddle = false;
                RequireRoom(plies.Count);
            }
            else if (!Takes('_') && !Takes('t'))
            {
                return plies;
            }
        }
    }

    // A count that has lost its subscript, as in 02 or 452, must not pass for an angle.
    private double Angle()
    {
        string digits = Digits("0123456789.");
        return !double.TryParse(digits, CultureInfo.InvariantCulture, out double angle) ? throw Refusal($"{digits} is no angle")
            : angle > 180 || digits is ['0', not '.', ..]
            ? throw Refusal($"{digits} is not an angle of up to 180 degrees; a count follows an underscore, as in 0_2")
            : angle;
    }

    private List<double> Repeated(List<double> plies)
    {
        double count = double.Parse(Digits("0123456789"), CultureInfo.InvariantCulture);
        RequireRoom(count * plies.Count);
        return count > 0 ? [.. Enumerable.Repeat(plies, (int)count).SelectMany(each => each)] : throw Refusal("a count is 0");
    }

    private string Digits(string allowed)
    {
        int start = position;
        while (allowed.Contains(Next))
        {
            position++;
        }

        return position > start ? text[start..position] : throw Unexpected();
    }

    private bool Takes(char letter)
    {
        bool isNext = Next == letter;
        position += isNext ? 1 : 0;
        return isNext;
    }

    private void RequireRoom(double plies)
    {
        if (plies > CrackedLayers.MaxLayers)
        {
            throw new ArgumentException(
                Invariant($"the layup {notation} has too many plies; the allowed range is up to {CrackedLayers.MaxLayers}"));
        }
    }

    private ArgumentException MisplacedMiddle() => Refusal("only the last ply before an s can be marked as the middle one");

    private ArgumentException Unexpected() =>
        Refusal(position < text.Length ? $"'{text[position..]}' is not understood" : "it ends too soon");

    private ArgumentException Refusal(string cause) =>
        new($"'{notation}' is not a layup: {cause}; write it like [45/0/-45/90]2s or [+-45/0_4]s");
}
