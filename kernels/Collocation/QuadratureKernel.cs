namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 1b: the Q and R integrals, combined as F1 and F2, at the Chebyshev points of the panels in ζ.
/// A lane is a point; a case has Panels · Order / Pitch tiles.
/// </summary>
internal readonly record struct QuadratureKernel(TableLayout Layout) : IKernel
{
    // A node is dropped once e^(−Im k ζ) is below e^(−42).
    private const double Decayed = 42;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int points = Layout.PointsPerCase, index = tile / (points / T.Pitch);
        int point = (tile * T.Pitch) + lane - (index * points);
        TMemory record = memory.Skip(Layout.Cases + (index * CaseRecord.Size));
        if (point >= (int)record[CaseRecord.Panels] * TableLayout.Order)
        {
            return;
        }

        int nodes = Layout.Nodes;
        TMemory ray = memory.Skip(Layout.Rays + (index * RayRecord.Size * nodes));
        T zeta = memory.Read<T>(Layout.Points + point) * T.Of(record[CaseRecord.Clearance]);
        T f1 = T.Of(0.0), reF2 = f1, imF2 = f1;
        for (int left = (int)record[CaseRecord.Nodes]; left > 0; left--, ray = ray.Skip(1))
        {
            T decay = zeta * T.Of(ray[(RayRecord.Wavenumber + 1) * nodes]);
            if (!T.AnyLess(decay, T.Of(Decayed)))
            {
                break;
            }

            T size = T.IfLess(decay, T.Of(Decayed), Elementary<T>.Exp(-decay), T.Of(0.0));
            Complex<T> wave = size * Elementary<T>.Cis(zeta * T.Of(ray[RayRecord.Wavenumber * nodes]));
            f1 += T.MulAdd(T.Of(ray[RayRecord.F1 * nodes]), wave.Im, T.Of(ray[(RayRecord.F1 + 1) * nodes]) * wave.Re);
            reF2 += T.MulAdd(T.Of(ray[RayRecord.ReF2 * nodes]), wave.Im, T.Of(ray[(RayRecord.ReF2 + 1) * nodes]) * wave.Re);
            imF2 += T.NegMulAdd(T.Of(ray[(RayRecord.ImF2 + 1) * nodes]), wave.Im, T.Of(ray[RayRecord.ImF2 * nodes]) * wave.Re);
        }

        TMemory samples = memory.Skip(Layout.Samples + (index * TableLayout.Entry * points) + point);
        samples.Write(0, f1);
        samples.Write(points, reF2);
        samples.Write(2 * points, imF2);
    }
}
