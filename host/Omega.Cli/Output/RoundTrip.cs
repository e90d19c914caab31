using System.Buffers.Binary;
using System.Buffers.Text;

namespace Omega.Cli.Output;

/// <summary>Writes finite doubles so that they read back unchanged.</summary>
internal static class RoundTrip
{
    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

    /// <summary>
    /// The shortest such digits, laid out as the runtime does. Its own formatter takes as long over a row as the solver does,
    /// so ordinary magnitudes take an exact 128-bit path. Returns the number of bytes written; 32 always suffice.
    /// </summary>
    public static int Format(double value, Span<byte> text)
    {
        double size = Math.Abs(value);
        if (size is < 1e-9 or > 1e8)
        {
            Utf8Formatter.TryFormat(value, text, out int length);
            return length;
        }

        int sign = value < 0 ? 1 : 0;
        text[0] = (byte)'-';
        ulong number = Shortest(size, out int exponent);
        Span<byte> digits = stackalloc byte[17];
        digits[0] = (byte)('0' + (number / 10_000_000_000_000_000));
        BinaryPrimitives.WriteUInt64LittleEndian(digits[1..], EightDigits(number / 100_000_000 % 100_000_000));
        BinaryPrimitives.WriteUInt64LittleEndian(digits[9..], EightDigits(number % 100_000_000));
        while (digits[0] == '0')
        {
            digits = digits[1..];
        }

        return sign + LayOut(digits, digits.Length + exponent, text[sign..]);
    }

    /// <summary>An error estimate rounded up to two digits: any more would mean nothing.</summary>
    public static double RoundUp(double error)
    {
        if (!(error is > 1e-12 and < 10))
        {
            return error;
        }

        int power = 1;
        while (error * PowersOfTen[power] < 10)
        {
            power++;
        }

        return Math.Ceiling(error * PowersOfTen[power]) / PowersOfTen[power];
    }

    // The integer with fewest digits that, times 10^exponent, lies nearer to the value than to its neighbours.
    private static ulong Shortest(double value, out int exponent)
    {
        const ulong HiddenBit = 1UL << 52;
        ulong bits = BitConverter.DoubleToUInt64Bits(value), mantissa = (bits & (HiddenBit - 1)) | HiddenBit;
        int binary = (int)(bits >> 52) - 1023, scale = 17 - ((binary * 78913) >> 18), shift = 54 - binary - scale;

        // Scaled to 18 or 19 digits and rounded down. Neither end of the interval can be a whole number.
        ulong five = PowerOfFive(scale / 3) * PowerOfFive(scale / 3) * PowerOfFive(scale - (scale / 3 * 2));
        UInt128 product = Math.BigMul(4 * mantissa, five);
        ulong middle = (ulong)(product >> shift), above = (ulong)((product + (2 * five)) >> shift);
        ulong below = (ulong)((product - (mantissa == HiddenBit ? five : 2 * five)) >> shift);
        bool roundUp = false;
        for (exponent = -scale; above / 10_000 > below / 10_000; exponent += 4)
        {
            (roundUp, middle, above, below) = (middle % 10_000 >= 5000, middle / 10_000, above / 10_000, below / 10_000);
        }

        for (; above / 10 > below / 10; exponent++)
        {
            (roundUp, middle, above, below) = (middle % 10 >= 5, middle / 10, above / 10, below / 10);
        }

        return middle + (roundUp || middle == below ? 1UL : 0);
    }

    // Splits into fours, twos and ones of digits side by side in one word. The multipliers divide by 100 and by 10.
    private static ulong EightDigits(ulong number)
    {
        ulong fours = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x0000007F_0000007F, twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return (tens | ((twos - (10 * tens)) << 8)) + 0x3030_3030_3030_3030;
    }

    private static ulong PowerOfFive(int n) => (ulong)(long)PowersOfTen[n] >> n;

    // point is the number of digits before the decimal point.
    private static int LayOut(ReadOnlySpan<byte> digits, int point, Span<byte> text)
    {
        if (point < -3)
        {
            int length = LayOut(digits, 1, text);
            "E-0"u8.CopyTo(text[length..]);
            text[length + 3] = (byte)('1' - point);
            return length + 4;
        }

        if (point <= 0)
        {
            "0.000"u8.CopyTo(text);
            digits.CopyTo(text[(2 - point)..]);
            return 2 - point + digits.Length;
        }

        digits.CopyTo(text);
        if (point >= digits.Length)
        {
            text[digits.Length..point].Fill((byte)'0');
            return point;
        }

        text[point] = (byte)'.';
        digits[point..].CopyTo(text[(point + 1)..]);
        return digits.Length + 1;
    }
}
