using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>
/// Grows an arm's stiffness S by a layer, at the points where that is not thin. The transfer matrix would cancel there,
/// but U = (S + Z̄)⁻¹ − (Z + Z̄)⁻¹ simply decays through the layer: U ← E U Eᴴ, with E = e^(−zĀ).
/// </summary>
internal static class ThickLayer<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    // Keeps the faster field's exponent inside Exp's range, long after that field has vanished.
    private const double LeastExponent = -100;

    [MethodImpl(Hot)]
    public static void Grow(Column<T, TMemory> ply, TMemory grid, Column<T, TMemory> arm, int points)
    {
        T thickness = ply[PlyRecord.Thickness], thin = ply[PlyRecord.ThinBelow], deep = ply[PlyRecord.HalfSpaceFrom];
        for (int j = 0; j < points; j++, arm = arm.Skip(NodeRecord.Size), grid = grid.Skip(GridRecord.Size))
        {
            T z = T.Of(grid[GridRecord.Wavenumber]) * thickness;
            if (!T.AnyLess(z, deep))
            {
                Hermitian<T>.Load(ply.Skip(PlyRecord.Stiffness)).Store(arm);
            }
            else if (T.AnyLess(T.Of(0.0), T.IfLess(z, thin, T.Of(0.0), z)))
            {
                T back = -Elementary<T>.Min(z, deep);
                T fastExponent = Elementary<T>.Max(back * ply[PlyRecord.Split], T.Of(LeastExponent));
                Complex<T> fast = Elementary<T>.ExpM1(new Complex<T>(fastExponent, back * ply[PlyRecord.Split + 1]));
                Decay(ply, arm, z, Elementary<T>.Exp((back + back) * ply[PlyRecord.SlowDecay]), fast);
            }
        }
    }

    // Up to a phase, E = √slow · (I + fast · projector), with slow = e^(−2z Re(m − δ)) and fast = e^(−2zδ̄) − 1.
    [MethodImpl(Hot)]
    private static void Decay(Column<T, TMemory> ply, Column<T, TMemory> arm, T z, T slow, Complex<T> fast)
    {
        Hermitian<T> s = Hermitian<T>.Load(arm), half = Hermitian<T>.Load(ply.Skip(PlyRecord.Stiffness));
        T balanceXx = ply[PlyRecord.BalanceXx], balanceYy = ply[PlyRecord.BalanceYy], balanceXy = ply[PlyRecord.BalanceXy];
        Hermitian<T> u = new Hermitian<T>(s.Xx + half.Xx, s.Yy + half.Yy, s.Re + half.Re, s.Im - half.Im).Inverse();
        T uxx = u.Xx - balanceXx, uyy = u.Yy - balanceYy;
        Complex<T> uxy = new(u.Re - balanceXy, u.Im);

        Complex<T> part = fast * ply.GetComplex(PlyRecord.ProjectorXx);
        Complex<T> exx = new(T.Of(1.0) + part.Re, part.Im), exy = fast * ply.GetComplex(PlyRecord.ProjectorXy);
        Complex<T> eyy = new(T.Of(1.0) + fast.Re - part.Re, fast.Im - part.Im), eyx = fast * ply.GetComplex(PlyRecord.ProjectorYx);

        // The rows of E U.
        Complex<T> fxx = Complex<T>.ConjugateMulAdd(uxy, exy, uxx * exx), fxy = Complex<T>.MulAdd(uxy, exx, uyy * exy);
        Complex<T> fyx = Complex<T>.ConjugateMulAdd(uxy, eyy, uxx * eyx), fyy = Complex<T>.MulAdd(uxy, eyx, uyy * eyy);
        Complex<T> xy = Complex<T>.ConjugateMulAdd(eyx, fxx, Complex<T>.ConjugateMul(eyy, fxy));
        T xx = Complex<T>.DotAdd(exx, fxx, T.MulAdd(exy.Re, fxy.Re, exy.Im * fxy.Im));
        T yy = Complex<T>.DotAdd(eyx, fyx, T.MulAdd(eyy.Re, fyy.Re, eyy.Im * fyy.Im));
        Hermitian<T> sum = new Hermitian<T>(
            T.MulAdd(slow, xx, balanceXx), T.MulAdd(slow, yy, balanceYy), T.MulAdd(slow, xy.Re, balanceXy), slow * xy.Im).Inverse();

        Hermitian<T> grown = new(sum.Xx - half.Xx, sum.Yy - half.Yy, sum.Re - half.Re, sum.Im + half.Im);
        grown = Hermitian<T>.IfLess(z, ply[PlyRecord.HalfSpaceFrom], grown, half);
        Hermitian<T>.IfLess(z, ply[PlyRecord.ThinBelow], s, grown).Store(arm);
    }
}
