using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>
/// Grows an arm's stiffness S by a layer, at the points where that is not thin. The transfer matrix would cancel there,
/// but U = (S + Z̄)⁻¹ − (Z + Z̄)⁻¹ simply decays through the layer: U ← E U Eᴴ, with E = e^(−zĀ).
/// </summary>
internal static class ThickLayer<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    // Keeps the faster field's exponent inside Exp's range, long after that field has vanished.
    private const double LeastExponent = -40;

    [MethodImpl(Hot)]
    public static void Grow(TStore ply, Nodes<T, TStore> nodes, int slot)
    {
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            TStore arm = nodes.State(j).Skip(slot * T.Width);
            T z = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * ply[PlyRows.Thickness];
            T thin = ply[PlyRows.ThinBelow], deep = ply[PlyRows.HalfSpaceFrom];
            if (!T.AnyLess(z, deep))
            {
                Hermitian2<T>.Read(ply.Skip(PlyRows.Stiffness * T.Width)).Write(arm);
            }
            else if (T.AnyLess(T.Of(0.0), T.IfLess(z, thin, T.Of(0.0), z)))
            {
                T back = -Elementary<T>.Min(z, deep);
                T fastExponent = Elementary<T>.Max(back * ply[PlyRows.Split], T.Of(LeastExponent));
                Complex<T> fast = Elementary<T>.ExpM1(new Complex<T>(fastExponent, back * ply[PlyRows.Split + 1]));
                Decay(ply, arm, z, Elementary<T>.Exp((back + back) * ply[PlyRows.SlowDecay]), fast);
            }
        }
    }

    // Up to a phase, E = √slow · (I + fast · projector), with slow = e^(−2z Re(m − δ)) and fast = e^(−2zδ̄) − 1.
    [MethodImpl(Hot)]
    private static void Decay(TStore ply, TStore arm, T z, T slow, Complex<T> fast)
    {
        Hermitian2<T> s = Hermitian2<T>.Read(arm), half = Hermitian2<T>.Read(ply.Skip(PlyRows.Stiffness * T.Width));
        T balanceXx = ply[PlyRows.BalanceXx], balanceYy = ply[PlyRows.BalanceYy], balanceXy = ply[PlyRows.BalanceXy];
        Hermitian2<T> u = new Hermitian2<T>(s.Xx + half.Xx, s.Yy + half.Yy, s.Re + half.Re, s.Im - half.Im).Inverse();
        T uxx = u.Xx - balanceXx, uyy = u.Yy - balanceYy;
        Complex<T> uxy = new(u.Re - balanceXy, u.Im);

        Complex<T> part = fast * Read(ply, PlyRows.ProjectorXx);
        Complex<T> exx = new(T.Of(1.0) + part.Re, part.Im), exy = fast * Read(ply, PlyRows.ProjectorXy);
        Complex<T> eyy = new(T.Of(1.0) + fast.Re - part.Re, fast.Im - part.Im), eyx = fast * Read(ply, PlyRows.ProjectorYx);

        // The rows of E U.
        Complex<T> fxx = Complex<T>.ConjugateMulAdd(uxy, exy, uxx * exx), fxy = Complex<T>.MulAdd(uxy, exx, uyy * exy);
        Complex<T> fyx = Complex<T>.ConjugateMulAdd(uxy, eyy, uxx * eyx), fyy = Complex<T>.MulAdd(uxy, eyx, uyy * eyy);
        Complex<T> xy = Complex<T>.ConjugateMulAdd(eyx, fxx, Complex<T>.ConjugateMul(eyy, fxy));
        T xx = Complex<T>.DotAdd(exx, fxx, T.MulAdd(exy.Re, fxy.Re, exy.Im * fxy.Im));
        T yy = Complex<T>.DotAdd(eyx, fyx, T.MulAdd(eyy.Re, fyy.Re, eyy.Im * fyy.Im));
        Hermitian2<T> sum = new Hermitian2<T>(
            T.MulAdd(slow, xx, balanceXx), T.MulAdd(slow, yy, balanceYy), T.MulAdd(slow, xy.Re, balanceXy), slow * xy.Im).Inverse();

        Hermitian2<T> grown = new(sum.Xx - half.Xx, sum.Yy - half.Yy, sum.Re - half.Re, sum.Im + half.Im);
        grown = Hermitian2<T>.IfLess(z, ply[PlyRows.HalfSpaceFrom], grown, half);
        Hermitian2<T>.IfLess(z, ply[PlyRows.ThinBelow], s, grown).Write(arm);
    }

    [MethodImpl(Inline)]
    private static Complex<T> Read(TStore ply, int row) => new(ply[row], ply[row + 1]);
}
