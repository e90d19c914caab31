using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>On an interface, W ← Rotᴴ W Rot with the angle −ε ln(1 − ik/p) takes W to I at infinity. For doubles only.</summary>
internal static class Oscillation<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    /// <summary>
    /// The angle's real part turns ((xx − yy)/2, Re xy), and its imaginary part mixes ((xx + yy)/2, Im xy).
    /// Only the changes are added, so a lane with ε = 0 keeps every bit.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Remove(T epsilon, T p, Nodes<T, TStore> nodes)
    {
        T length = T.Of(1.0) / p, half = T.Of(0.5), zero = T.Of(0.0);
        for (int j = nodes.First; j < nodes.Count; j += nodes.Step)
        {
            T x = nodes.Point(j).Broadcast(PointRecord.Wavenumber) * length;
            Complex<T> turn = Elementary<T>.ExpM1(new Complex<T>(zero, -epsilon * Elementary<T>.LogP1(x * x)));
            T rise = Elementary<T>.ExpM1(new Complex<T>((epsilon + epsilon) * Elementary<T>.Atan2(x, T.Of(1.0)), zero)).Re;
            T fall = rise / (rise + T.Of(1.0));
            T sinh = (rise + fall) * half, coshM1 = rise * fall * half;

            var w = Hermitian2<T>.Read(nodes.State(j));
            T mean = (w.Xx + w.Yy) * half;
            T meanChange = T.MulAdd(mean, coshM1, w.Im * sinh);
            Complex<T> change = new Complex<T>((w.Xx - w.Yy) * half, w.Re) * turn;
            new Hermitian2<T>(
                xx: w.Xx + meanChange + change.Re,
                yy: w.Yy + meanChange - change.Re,
                re: w.Re + change.Im,
                im: T.MulAdd(mean, sinh, T.MulAdd(w.Im, coshM1, w.Im))).Write(nodes.State(j));
        }
    }
}
