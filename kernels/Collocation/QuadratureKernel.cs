namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 1b: the Q and R integrals, combined as F1 and F2, at the Chebyshev points of the panels in ζ.
/// A lane is a point; a case has Panels · Order / Pitch tiles.
/// </summary>
internal readonly record struct QuadratureKernel(TableLayout Layout) : IKernel
{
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
        TMemory ray = memory.Skip(Layout.Rays + (index * RayRecord.Size * nodes)), waves = memory.Skip(Layout.Waves);
        T stepsPerRadius = memory.Read<T>(Layout.Points + point) * T.Of(record[CaseRecord.Clearance] / RayWave.Step);
        T f1 = T.Of(0.0), reF2 = f1, imF2 = f1, decayed = T.Of(RayWave.Decayed);
        for (int left = (int)record[CaseRecord.Nodes]; left > 0; left--, ray = ray.Skip(1))
        {
            T steps = stepsPerRadius * T.Of(ray[RayRecord.Radius * nodes]);
            if (!T.AnyLess(steps, decayed))
            {
                break;
            }

            // F1 and Re F2 are the imaginary parts of their sums, and Im F2 is the real part of its own.
            Complex<T> wave = RayWave.At(waves, Elementary<T>.Min(steps, decayed));
            f1 = T.MulAdd(T.Of(ray[RayRecord.F1 * nodes]), wave.Im, f1);
            f1 = T.MulAdd(T.Of(ray[(RayRecord.F1 + 1) * nodes]), wave.Re, f1);
            reF2 = T.MulAdd(T.Of(ray[RayRecord.ReF2 * nodes]), wave.Im, reF2);
            reF2 = T.MulAdd(T.Of(ray[(RayRecord.ReF2 + 1) * nodes]), wave.Re, reF2);
            imF2 = T.MulAdd(T.Of(ray[RayRecord.ImF2 * nodes]), wave.Re, imF2);
            imF2 = T.NegMulAdd(T.Of(ray[(RayRecord.ImF2 + 1) * nodes]), wave.Im, imF2);
        }

        TMemory samples = memory.Skip(Layout.Samples + (index * TableLayout.Functions * points) + point);
        samples.Write(0, f1);
        samples.Write(points, reF2);
        samples.Write(2 * points, imF2);
    }
}
