namespace Omega.Kernels;

/// <summary>
/// Nothing but independent multiply-adds, to measure a device's peak. Each element stores one double at
/// <paramref name="Results"/>.
/// </summary>
internal readonly record struct PeakKernel(int Results, int Rounds) : IKernel
{
    public const int FlopsPerRound = 24;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        // Twelve chains that a compiler cannot merge; each settles at 1.
        T x = T.Of(0.5), a = T.Indices + T.Of(tile + lane), b = a + x, c = b + x, d = c + x, e = d + x, f = e + x;
        T g = f + x, h = g + x, i = h + x, j = i + x, k = j + x, l = k + x;
        for (int round = Rounds; round > 0; round--)
        {
            a = T.MulAdd(a, x, x);
            b = T.MulAdd(b, x, x);
            c = T.MulAdd(c, x, x);
            d = T.MulAdd(d, x, x);
            e = T.MulAdd(e, x, x);
            f = T.MulAdd(f, x, x);
            g = T.MulAdd(g, x, x);
            h = T.MulAdd(h, x, x);
            i = T.MulAdd(i, x, x);
            j = T.MulAdd(j, x, x);
            k = T.MulAdd(k, x, x);
            l = T.MulAdd(l, x, x);
        }

        Column<T, TMemory>.At(memory, Results, 1, tile, lane)[0] = a + b + c + d + e + f + g + h + i + j + k + l;
    }
}
