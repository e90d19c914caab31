namespace Omega.Kernels.Collocation;

/// <summary>
/// Stage 2a: from a panel's samples, a quintic for each of its pieces. That is one constant matrix, the same for every panel.
/// A tile is a panel of a case, and a lane takes every Pitch-th coefficient.
/// </summary>
internal readonly record struct FitKernel(TableLayout Layout) : IKernel
{
    private const int Order = TableLayout.Order;
    private const int Coefficients = TableLayout.Coefficients;

    /// <summary>The sample that is taken from the others, so that the sums round only what varies. Its row is the fit of 1.</summary>
    public const int Middle = Order / 2;

    [MethodImpl(Hot)]
    public void Run<T, TMemory>(int tile, int lane, TMemory memory)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        int index = tile / Layout.Panels, panel = tile - (index * Layout.Panels), points = Layout.PointsPerCase;
        if (panel >= (int)memory[Layout.Cases + (index * CaseRecord.Size) + CaseRecord.Panels])
        {
            return;
        }

        TMemory f1 = memory.Skip(Layout.Samples + (index * TableLayout.Functions * points) + (panel * Order));
        TMemory reF2 = f1.Skip(points), imF2 = reF2.Skip(points);
        T middleF1 = T.Of(f1[Middle]), middleRe = T.Of(reF2[Middle]), middleIm = T.Of(imF2[Middle]);
        for (int coefficient = lane; coefficient < Coefficients; coefficient += T.Pitch)
        {
            TMemory fit = memory.Skip(Layout.Fit + coefficient);
            T sumF1 = T.Of(0.0), sumRe = sumF1, sumIm = sumF1;
            for (int point = 0; point < Order; point++)
            {
                T weight = fit.Read<T>(point * Coefficients);
                sumF1 = T.MulAdd(weight, T.Of(f1[point]) - middleF1, sumF1);
                sumRe = T.MulAdd(weight, T.Of(reF2[point]) - middleRe, sumRe);
                sumIm = T.MulAdd(weight, T.Of(imF2[point]) - middleIm, sumIm);
            }

            T ofOne = fit.Read<T>(Middle * Coefficients);
            TMemory target = memory.Skip(Layout.Polynomials + (tile * TableLayout.Functions * Coefficients) + coefficient);
            target.Write(0, T.MulAdd(ofOne, middleF1, sumF1));
            target.Write(Coefficients, T.MulAdd(ofOne, middleRe, sumRe));
            target.Write(2 * Coefficients, T.MulAdd(ofOne, middleIm, sumIm));
        }
    }
}
