using System.Buffers.Text;

namespace Omega.Cli.Output;

/// <summary>Writes finite doubles so that they read back unchanged.</summary>
internal static class RoundTrip
{
    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

    /// <summary>Returns the number of bytes written; 32 always suffice.</summary>
    public static int Format(double value, Span<byte> digits)
    {
        Utf8Formatter.TryFormat(value, digits, out int length);
        return length;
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
}
