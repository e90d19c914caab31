namespace Omega.Kernels.Lanes;

/// <summary>
/// Elementary functions as polynomials on the lane. ILGPU's own go through CORDIC on PTX,
/// which is forty times longer and loses up to 700 ulp.
/// </summary>
internal static class Elementary<T>
    where T : unmanaged, IReal<T>
{
    // 1.5·2^52 and 1.5·2^23. Adding one rounds to a whole number and leaves that in the low bits.
    private const double Rounder = 6755399441055744.0;
    private const double SingleRounder = 12582912.0;

    // The tangents of these parts of π.
    private const double TanSixteenth = 0.198912367379658;
    private const double TanEighth = 0.41421356237309503;
    private const double TanThreeSixteenths = 0.6681786379192989;

    [MethodImpl(Inline)]
    public static T Min(T a, T b) => T.IfLess(a, b, a, b);

    [MethodImpl(Inline)]
    public static T Max(T a, T b) => T.IfLess(a, b, b, a);

    /// <summary>The nearest whole number, for |x| &lt; 2^51, or 2^22 in floats.</summary>
    [MethodImpl(Inline)]
    public static T Round(T x) =>
        T.IsSingle ? x + T.Of(SingleRounder) - T.Of(SingleRounder) : x + T.Of(Rounder) - T.Of(Rounder);

    /// <summary>e^x for |x| ≤ 700, to a relative 1e−15; in floats, for |x| ≤ 80 and to 2e−7.</summary>
    [MethodImpl(Inline)]
    public static T Exp(T x)
    {
        T rest = SplitExp(x, out T power);
        return T.MulAdd(power, rest, power);
    }

    /// <summary>e^x − 1 for |x| ≤ 700, to a relative 1e−15; in floats, for |x| ≤ 80 and to 2e−7.</summary>
    [MethodImpl(Inline)]
    public static T ExpM1(T x)
    {
        T rest = SplitExp(x, out T power);
        return T.MulAdd(power, rest, power - T.Of(1.0));
    }

    /// <summary>e^x and e^x − 1 for the price of one.</summary>
    [MethodImpl(Inline)]
    public static T Exp(T x, out T minusOne)
    {
        T rest = SplitExp(x, out T power);
        minusOne = T.MulAdd(power, rest, power - T.Of(1.0));
        return T.MulAdd(power, rest, power);
    }

    /// <summary>
    /// ln(1 + x) for 0 ≤ x ≤ e^150, to a relative 1e−15: 512 artanh((s − 1)/(s + 1)), where s = (1 + x)^(1/256).
    /// Each square root r divides s − 1 by r + 1, which does not cancel.
    /// </summary>
    [MethodImpl(Inline)]
    public static T LogP1(T x)
    {
        T one = T.Of(1.0), root = one + x, divisor = one;
        for (int roots = 0; roots < 8; roots++)
        {
            root = T.Sqrt(root);
            divisor = T.MulAdd(divisor, root, divisor);
        }

        T u = x / T.MulAdd(divisor, root, divisor), y = u * u;
        T sum = Horner(y, T.MulAdd(y, T.Of(1 / 27.0), T.Of(1 / 25.0)), 1 / 23.0, 1 / 21.0, 1 / 19.0);
        sum = Horner(y, Horner(y, sum, 1 / 17.0, 1 / 15.0, 1 / 13.0), 1 / 11.0, 1 / 9.0, 1 / 7.0);
        return Horner(y, sum, 1 / 5.0, 1 / 3.0, 1) * (u * T.Of(512.0));
    }

    /// <summary>The angle of (x, y), to an absolute 2e−15, or 1e−6 in floats.</summary>
    [MethodImpl(Hot)]
    public static T Atan2(T y, T x)
    {
        T zero = T.Of(0.0), angle = Atan(Max(y, -y), Max(x, -x));
        angle = T.IfLess(x, zero, T.Of(Math.PI) - angle, angle);
        return T.IfLess(y, zero, -angle, angle);
    }

    /// <summary>The angle of a slope whose rise and run are not negative, to a relative 1e−15.</summary>
    [MethodImpl(Inline)]
    public static T Atan(T rise, T run)
    {
        // A reflection brings the angle below π/4, and a turn by 0, π/8 or π/4 then brings it within π/16 of 0.
        T zero = T.Of(0.0), less = Min(rise, run), more = Max(rise, run);
        T low = more * T.Of(TanSixteenth), high = more * T.Of(TanThreeSixteenths);
        T slope = T.IfLess(less, low, zero, T.IfLess(less, high, T.Of(TanEighth), T.Of(1.0)));
        T turn = T.IfLess(less, low, zero, T.IfLess(less, high, T.Of(Math.PI / 8), T.Of(Math.PI / 4)));
        T tangent = T.NegMulAdd(slope, more, less) / T.MulAdd(slope, less, more), square = tangent * tangent;

        // Odd and even terms are summed apart to halve the latency.
        T fourth = square * square;
        T odd = Horner(fourth, T.MulAdd(fourth, T.Of(-1 / 19.0), T.Of(-1 / 15.0)), -1 / 11.0, -1 / 7.0, -1 / 3.0);
        T even = Horner(fourth, T.MulAdd(fourth, T.Of(1 / 21.0), T.Of(1 / 17.0)), 1 / 13.0, 1 / 9.0, 1 / 5.0);
        T angle = turn + T.MulAdd(tangent * square, T.MulAdd(square, even, odd), tangent);
        return T.IfLess(run, rise, T.Of(Math.PI / 2) - angle, angle);
    }

    /// <summary>((leading · x + a) x + b) x + c.</summary>
    [MethodImpl(Inline)]
    public static T Horner(T x, T leading, double a, double b, double c) =>
        T.MulAdd(T.MulAdd(T.MulAdd(leading, x, T.Of(a)), x, T.Of(b)), x, T.Of(c));

    /// <summary>cos x + i sin x for |x| ≤ 1e6, to an absolute 1e−15; in floats, to 2e−7 (1 + |x|).</summary>
    [MethodImpl(Inline)]
    public static Complex<T> Cis(T x)
    {
        T halfTurns = Round(x * T.Of(1 / Math.PI));
        T r = T.NegMulAdd(halfTurns, T.Of(1.2154201013012385e-10), T.NegMulAdd(halfTurns, T.Of(3.1415926534682512), x));
        T parity = T.NegMulAdd(Round(halfTurns * T.Of(0.5)), T.Of(2.0), halfTurns);
        T sign = T.NegMulAdd(parity + parity, parity, T.Of(1.0));
        T y = r * r;
        T cos = Horner(y, T.Of(1 / 2432902008176640000.0), -1 / 6402373705728000.0, 1 / 20922789888000.0, -1 / 87178291200.0);
        cos = Horner(y, Horner(y, cos, 1 / 479001600.0, -1 / 3628800.0, 1 / 40320.0), -1 / 720.0, 1 / 24.0, -0.5);
        T sin = Horner(y, T.Of(1 / 51090942171709440000.0), -1 / 121645100408832000.0, 1 / 355687428096000.0, -1 / 1307674368000.0);
        sin = Horner(y, Horner(y, sin, 1 / 6227020800.0, -1 / 39916800.0, 1 / 362880.0), -1 / 5040.0, 1 / 120.0, -1 / 6.0);
        return new(T.MulAdd(sign * y, cos, sign), sign * T.MulAdd(r * y, sin, r));
    }

    /// <summary>e^z − 1 for the Re z that <see cref="Exp(T)"/> takes, without cancellation near 0.</summary>
    [MethodImpl(Hot)]
    public static Complex<T> ExpM1(Complex<T> z)
    {
        T growth = ExpM1(z.Re);
        Complex<T> half = Cis(z.Im * T.Of(0.5));
        T scale = (growth + T.Of(1.0)) * (half.Im + half.Im);
        return new(T.NegMulAdd(scale, half.Im, growth), scale * half.Re);
    }

    // e^x = power · (1 + rest), where power = 2^n. Odd and even terms are summed apart to halve the latency.
    [MethodImpl(Inline)]
    private static T SplitExp(T x, out T power) => T.IsSingle ? SplitSingleExp(x, out power) : SplitDoubleExp(x, out power);

    [MethodImpl(Inline)]
    private static T SplitDoubleExp(T x, out T power)
    {
        T biased = T.MulAdd(x, T.Of(1.4426950408889634), T.Of(Rounder + 1023));
        power = T.LowBitsAsExponent(biased);
        T n = biased - T.Of(Rounder + 1023);
        T r = T.NegMulAdd(n, T.Of(1.9082149292705878e-10), T.NegMulAdd(n, T.Of(0.6931471803691238), x));
        T y = r * r;
        T even = T.MulAdd(y, T.MulAdd(y, T.Of(1 / 479001600.0), T.Of(1 / 3628800.0)), T.Of(1 / 40320.0));
        T odd = T.MulAdd(y, T.MulAdd(y, T.Of(1 / 6227020800.0), T.Of(1 / 39916800.0)), T.Of(1 / 362880.0));
        even = Horner(y, even, 1 / 720.0, 1 / 24.0, 0.5);
        odd = Horner(y, odd, 1 / 5040.0, 1 / 120.0, 1 / 6.0);
        return T.MulAdd(y, T.MulAdd(r, odd, even), r);
    }

    [MethodImpl(Inline)]
    private static T SplitSingleExp(T x, out T power)
    {
        T biased = T.MulAdd(x, T.Of(1.4426950408889634), T.Of(SingleRounder + 127));
        power = T.LowBitsAsExponent(biased);
        T n = biased - T.Of(SingleRounder + 127);
        T r = T.NegMulAdd(n, T.Of(-2.1219444005469057e-4), T.NegMulAdd(n, T.Of(0.693359375), x));
        T y = r * r;
        T even = T.MulAdd(y, T.MulAdd(y, T.Of(1 / 720.0), T.Of(1 / 24.0)), T.Of(0.5));
        T odd = T.MulAdd(y, T.MulAdd(y, T.Of(1 / 5040.0), T.Of(1 / 120.0)), T.Of(1 / 6.0));
        return T.MulAdd(y, T.MulAdd(r, odd, even), r);
    }
}
