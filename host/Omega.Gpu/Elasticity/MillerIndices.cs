using System.Globalization;

namespace Omega.Gpu;

/// <summary>A plane or direction in a crystal: three indices for a cubic one, four for a hexagonal or trigonal one.</summary>
public sealed record MillerIndices
{
    private const int Largest = 999;

    private readonly int h, k, l;

    internal MillerIndices(params ReadOnlySpan<int> indices) =>
        (h, k, l, IsHexagonal) = (indices[0], indices[1], indices[^1], indices.Length == 4);

    internal bool IsHexagonal { get; }

    internal MillerIndices Reversed => new(Array.ConvertAll(Values, value => -value));

    internal int[] Values => IsHexagonal ? [h, k, -h - k, l] : [h, k, l];

    /// <summary>Reads 11-2, [1 1 -2], (0001) or &lt;11-20&gt;. Without spaces or commas, each digit is an index.</summary>
    /// <param name="text">The indices.</param>
    /// <returns>The plane or direction.</returns>
    /// <exception cref="ArgumentException">The text is not three or four indices.</exception>
    public static MillerIndices Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(text) ?? throw new ArgumentException(Integers(text) is null
            ? $"'{text}' is not a set of Miller indices, such as 110, 11-2 or 11-20"
            : $"in '{text}' the first three of the four indices must add up to 0, as in 11-20");
    }

    /// <summary>The indices as <see cref="Parse"/> reads them, without brackets.</summary>
    /// <returns>Such as 11-2.</returns>
    public override string ToString()
    {
        string separator = Array.TrueForAll(Values, value => Math.Abs(value) < 10) ? string.Empty : ",";
        return string.Join(separator, Array.ConvertAll(Values, value => value.ToString(CultureInfo.InvariantCulture)));
    }

    /// <summary>As <see cref="Parse"/>, but null for any other text.</summary>
    internal static MillerIndices? Read(string text) =>
        Integers(text) is { } values && (values.Length == 3 || values[0] + values[1] + values[2] == 0) ? new(values) : null;

    /// <summary>The direction that this plane shares with another; null if they are parallel.</summary>
    internal MillerIndices? ZoneAxis(MillerIndices other)
    {
        (int u, int v, int w) = ((k * other.l) - (l * other.k), (l * other.h) - (h * other.l), (h * other.k) - (k * other.h));
        int[] axis = IsHexagonal ? [(2 * u) - v, (2 * v) - u, -u - v, 3 * w] : [u, v, w];
        int divisor = CommonDivisor(axis[0], CommonDivisor(axis[1], axis[^1]));
        return divisor == 0 ? null : new(Array.ConvertAll(axis, index => index / divisor));
    }

    /// <summary>Weiss's zone law, which holds for three indices and for four.</summary>
    internal bool LiesIn(MillerIndices plane) =>
        (h * plane.h) + (k * plane.k) + (l * plane.l) + (IsHexagonal ? (h + k) * (plane.h + plane.k) : 0) == 0;

    /// <summary>This direction and those that the lattice's symmetry makes of it, some of them more than once.</summary>
    internal List<MillerIndices> Family()
    {
        int[] v = Values;
        List<MillerIndices> family = [];
        for (int order = 0; order < 6; order++)
        {
            int stride = 1 + (order / 3);
            (int a, int b, int c) = (v[order % 3], v[(order + stride) % 3], v[(order + (2 * stride)) % 3]);
            for (int signs = 0; signs < 8; signs++)
            {
                (int first, int second, int last) = (1 - (signs & 4) / 2, 1 - (signs & 2), 1 - (2 * (signs & 1)));
                family.Add(IsHexagonal ? new(first * a, first * b, first * c, last * l) : new(first * a, second * b, last * c));
            }
        }

        return family;
    }

    private static int CommonDivisor(int a, int b) => b == 0 ? Math.Abs(a) : CommonDivisor(b, a % b);

    private static int[]? Integers(string text)
    {
        string bare = text.Trim().Trim('(', ')', '[', ']', '<', '>', '{', '}', '⟨', '⟩').Trim().Replace('−', '-');
        string[] words = bare.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 1)
        {
            words = SplitAfterDigits(bare);
        }

        int[] values = new int[words.Length];
        bool isValid = words.Length is 3 or 4;
        for (int i = 0; i < words.Length; i++)
        {
            isValid &= int.TryParse(words[i], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out values[i]);
            isValid &= values[i] is >= -Largest and <= Largest;
        }

        return isValid && !Array.TrueForAll(values, value => value == 0) ? values : null;
    }

    private static string[] SplitAfterDigits(string text)
    {
        List<string> words = [];
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (char.IsAsciiDigit(text[end - 1]) || end == text.Length)
            {
                words.Add(text[start..end]);
                start = end;
            }
        }

        return [.. words];
    }
}
