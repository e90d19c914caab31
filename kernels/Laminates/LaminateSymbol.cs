using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>
/// W = Oᴴ (c/k) O from the arms' stiffnesses, where s = −ik and
/// O = √(cosh πε) diag(s/(p + s)^(1/2), s²/(p + s)^(3/2)) T Rot(−ε ln(1 + s/p)).
/// </summary>
internal static class LaminateSymbol<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>W without the rotation, which is all of it where ε = 0.</summary>
    [MethodImpl(Hot)]
    public static void Join(Column<T, TMemory> stack, TMemory grid, Column<T, TMemory> node, int points)
    {
        T txx = stack[LaminateRecord.ScaleXx], tyy = stack[LaminateRecord.ScaleYy], txy = stack[LaminateRecord.ScaleXy];
        T determinant = T.NegMulAdd(txy, txy, txx * tyy);
        for (int j = 0; j < points; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            Hermitian<T> upper = Hermitian<T>.Load(node.Skip(ArmSlots.Upper)).Inverse();
            Hermitian<T> carried = Hermitian<T>.Load(node.Skip(ArmSlots.Lower));
            Hermitian<T> lower = Hermitian<T>.IfLess(T.Of(0.0), stack[LaminateRecord.IsSupported], carried, carried.Inverse());

            // With r² = k² + p², the diagonal factor scales cxx by k/r, cyy by (k/r)³ and cxy by (k/r)³ (1 − ip/k).
            T ratio = stack[LaminateRecord.Pole] * T.Of(grid[GridRecord.Wavelength]);
            T squared = T.Of(1.0) / T.MulAdd(ratio, ratio, T.Of(1.0));
            T linear = T.Sqrt(squared), cubic = linear * squared;
            T xx = (upper.Xx + lower.Xx) * linear, yy = (upper.Yy + lower.Yy) * cubic;
            T re = (lower.Re - upper.Re) * cubic, im = (lower.Im - upper.Im) * cubic;
            T xy = T.MulAdd(im, ratio, re);

            T topLeft = T.MulAdd(xx, txx, xy * txy), topRight = T.MulAdd(xx, txy, xy * tyy);
            T bottomLeft = T.MulAdd(xy, txx, yy * txy), bottomRight = T.MulAdd(xy, txy, yy * tyy);
            new Hermitian<T>(
                xx: T.MulAdd(txx, topLeft, txy * bottomLeft),
                yy: T.MulAdd(txy, topRight, tyy * bottomRight),
                re: T.MulAdd(txx, topRight, txy * bottomRight),
                im: T.NegMulAdd(re, ratio, im) * determinant).Store(node.Skip(NodeRecord.Symbol));
        }
    }

    /// <summary>
    /// W ← Rotᴴ W Rot. The angle's real part turns ((xx − yy)/2, Re xy), and its imaginary part mixes ((xx + yy)/2, Im xy).
    /// Only the changes are added, so a lane with ε = 0 keeps every bit.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Rotate(Column<T, TMemory> stack, TMemory grid, Column<T, TMemory> node, int points)
    {
        T epsilon = stack[LaminateRecord.Epsilon], length = T.Of(1.0) / stack[LaminateRecord.Pole];
        T half = T.Of(0.5), zero = T.Of(0.0);
        for (int j = 0; j < points; j++, node = node.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            T x = T.Of(grid[GridRecord.Wavenumber]) * length;
            Complex<T> turn = Elementary<T>.ExpM1(new Complex<T>(zero, -epsilon * LogP1(x * x)));
            T rise = Elementary<T>.ExpM1(new Complex<T>((epsilon + epsilon) * Elementary<T>.Atan2(x, T.Of(1.0)), zero)).Re;
            T fall = rise / (rise + T.Of(1.0));
            T sinh = (rise + fall) * half, coshM1 = rise * fall * half;

            var w = Hermitian<T>.Load(node.Skip(NodeRecord.Symbol));
            T mean = (w.Xx + w.Yy) * half;
            T meanChange = T.MulAdd(mean, coshM1, w.Im * sinh);
            Complex<T> change = new Complex<T>((w.Xx - w.Yy) * half, w.Re) * turn;
            new Hermitian<T>(
                xx: w.Xx + meanChange + change.Re,
                yy: w.Yy + meanChange - change.Re,
                re: w.Re + change.Im,
                im: T.MulAdd(mean, sinh, T.MulAdd(w.Im, coshM1, w.Im))).Store(node.Skip(NodeRecord.Symbol));
        }
    }

    // ln(1 + x) for 0 ≤ x ≤ e^150, to a relative 1e−15: eight square roots, then 2 artanh(x/(2 + x)).
    [MethodImpl(Inline)]
    private static T LogP1(T x)
    {
        T one = T.Of(1.0);
        for (int root = 0; root < 8; root++)
        {
            x /= one + T.Sqrt(one + x);
        }

        T u = x / (x + T.Of(2.0)), sum = T.Of(0.0);
        for (double odd = 27; odd > 0; odd -= 2)
        {
            sum = T.MulAdd(sum, u * u, T.Of(512 / odd));
        }

        return sum * u;
    }
}
