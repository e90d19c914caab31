using System.Buffers.Binary;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Omega.Cli.Output;

/// <summary>Writes finite doubles so that they read back unchanged.</summary>
internal static class RoundTrip
{
    private const int Digits = 17;

    // Logarithms in fixed point.
    private const int Log10Of2 = 1262611, Log10OfFourThirds = 524031, LogBits = 22;

    private const ulong EightZeros = 0x3030_3030_3030_3030;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

    /// <summary>
    /// The shortest such digits, laid out as the runtime does. Its own formatter takes longer over a row than the solver does,
    /// so ordinary magnitudes take an exact 128-bit path. Returns the number of bytes written; <paramref name="text"/> must have 32.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Format(double value, Span<byte> text)
    {
        double size = Math.Abs(value);
        if (size is < 1e-9 or > 1e8)
        {
            return FormatByRuntime(value, text);
        }

        int sign = value < 0 ? 1 : 0;
        text[0] = (byte)'-';
        text = text[sign..];

        // The number of digits before the decimal point; zeros after it count as negative.
        (ulong digits, int point) = Shortest(size);
        if (point is <= 0 and >= -3)
        {
            BinaryPrimitives.WriteUInt64LittleEndian(text, EightZeros);
            text[1] = (byte)'.';
            return sign + 2 - point + WriteDigits(digits, text[(2 - point)..]);
        }

        int count = WriteDigits(digits, text);
        int whole = Math.Max(point, 1);
        Vector128.Create<byte>(text[whole..]).CopyTo(text[(whole + 1)..]);
        text[whole] = (byte)'.';
        int length = count > whole ? count + 1 : whole;
        if (point < 0)
        {
            "E-00"u8.CopyTo(text[length..]);
            length += "E-00".Length;
            text[length - 1] += (byte)(1 - point);
        }

        return sign + length;
    }

    /// <summary>An error estimate rounded up to two digits: any more would mean nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RoundUp(double error)
    {
        if (!(error is > 1e-12 and < 10))
        {
            return error;
        }

        // The least power that gives two whole digits. The binary exponent leaves a choice of two, and no branch.
        int exponent = (int)(BitConverter.DoubleToUInt64Bits(error) >> 52) - 1023;
        int power = 1 - ((Math.Min(exponent + 1, 0) * Log10Of2) >> LogBits);
        power += error * PowersOfTen[power] < 10 ? 1 : 0;
        return Math.Ceiling(error * PowersOfTen[power]) / PowersOfTen[power];
    }

    // Inlined, its buffers would be cleared for every number.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int FormatByRuntime(double value, Span<byte> text)
    {
        Utf8Formatter.TryFormat(value, text, out int written);
        return written;
    }

    // Of the decimals that lie nearer to the value than to its neighbours, the shortest, padded with zeros to 17 digits.
    // As in Giulietti's Schubfach, the value is scaled until that interval is 1 to 10 wide: it then holds a whole number,
    // and at most one multiple of 10. Neither of its ends can be whole.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Digits, int Point) Shortest(double value)
    {
        const ulong HiddenBit = 1UL << 52;
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong mantissa = (bits & (HiddenBit - 1)) | HiddenBit;
        int power = (int)(bits >> 52) - 1075;

        // Below a power of two, the neighbour is half as far.
        bool lopsided = mantissa == HiddenBit;
        int scale = -(((power * Log10Of2) - (lopsided ? Log10OfFourThirds : 0)) >> LogBits);
        ulong five = PowerOfFive(scale / 2) * PowerOfFive(scale - (scale / 2));

        // value × 10^scale = whole + fraction / one, and the interval reaches `below` and `above` in the fraction's unit.
        int shift = 2 - power - scale;
        UInt128 product = Math.BigMul(4 * mantissa, five);
        ulong one = 1UL << shift;
        ulong whole = ((ulong)(product >> 64) << (64 - shift)) | ((ulong)product >> shift);
        ulong fraction = (ulong)product & (one - 1);
        ulong above = 2 * five;
        ulong below = lopsided ? five : above;

        ulong ten = whole / 10 * 10;
        ulong pastTen = ((whole - ten) << shift) + fraction;
        ulong nearest = whole + (fraction >= Math.Min(one / 2, below) ? 1UL : 0);
        ulong digits = Pick(pastTen < below, ten, Pick((10 * one) - pastTen < above, ten + 10, nearest));
        bool hasSixteen = digits < 10_000_000_000_000_000;
        return (Pick(hasSixteen, 10 * digits, digits), Digits - scale - (hasSixteen ? 1 : 0));
    }

    // Without a branch, since these choices are as good as random.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pick(bool condition, ulong ifSo, ulong ifNot) => ifNot + ((ifSo - ifNot) * (condition ? 1UL : 0));

    // Writes all 17, and returns their number without the zeros at the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDigits(ulong digits, Span<byte> text)
    {
        const ulong Eight = 100_000_000;
        (ulong upper, ulong lower) = Math.DivRem(digits, Eight);
        (ulong first, upper) = Math.DivRem(upper, Eight);
        (ulong middle, ulong last) = (EightDigits(upper), EightDigits(lower));
        text[0] = (byte)('0' + first);
        BinaryPrimitives.WriteUInt64LittleEndian(text[1..], middle + EightZeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[9..], last + EightZeros);
        int zeroBits = last != 0 ? BitOperations.LeadingZeroCount(last) : 64 + BitOperations.LeadingZeroCount(middle);
        return Digits - (zeroBits / 8);
    }

    // A digit a byte. It splits into fours, twos and ones side by side in one word; the multipliers divide by 100 and by 10.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(ulong number)
    {
        ulong fours = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x0000007F_0000007F;
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (10 * tens)) << 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PowerOfFive(int n) => double.ConvertToIntegerNative<ulong>(PowersOfTen[n]) >> n;
}
