namespace Omega.Kernels.Collocation;

/// <summary>Stage 2c: a group reads a case's coarse table to find its window, the reach of its fine table, and its cuts.</summary>
/// <param name="Cases">The case records.</param>
/// <param name="Cut">F1 and Im F2 are dropped once they stay below this; 0 keeps them.</param>
internal readonly record struct SurveyKernel(int Cases, double Cut) : IGroupKernel
{
    /// <summary>Threads in a group on a GPU. Shared memory holds a double for each.</summary>
    public const int Threads = 256;

    // The total kernels decay exponentially. Where they pass this can be seen clear of the noise.
    private const double Faint = 1e-8;

    [MethodImpl(Hot)]
    public void Run<T, TMemory, TGroup>(TGroup group, TMemory memory, TMemory shared)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        TMemory record = memory.Skip(Cases + (group.Index * CaseRecord.Size)), own = shared.Skip(group.Thread);
        TMemory table = memory.Skip((int)record[CaseRecord.CoarseTable + TableRecord.Offset]);
        double step = record[CaseRecord.CoarseTable + TableRecord.Step];
        int count = (int)record[CaseRecord.CoarseTable + TableRecord.Count], stride = group.Threads * T.Width;

        T zero = T.Of(0.0), largestF1 = zero, largestF2 = zero;
        for (int i = group.Thread; i < count; i += stride)
        {
            Read(table, i, count, out T f1, out Complex<T> f2);
            largestF1 = Elementary<T>.Max(largestF1, f1);
            largestF2 = Elementary<T>.Max(largestF2, f2.NormSquared());
        }

        // The fine table reaches as far as either function exceeds 1% of its maximum.
        T largeF1 = T.Of(1e-2 * Largest(group, own, largestF1)), largeF2 = T.Of(1e-4 * Largest(group, own, largestF2));
        T lastLarge = zero, lastVisible = zero, lastF1 = zero, lastImF2 = zero;
        for (int i = group.Thread; i < count; i += stride)
        {
            T entry = Read(table, i, count, out T f1, out Complex<T> f2), zeta = entry * T.Of(step);
            T total = T.MulAdd(zeta, f1 + f2.Im, Size(T.MulAdd(zeta, f2.Re, T.Of(2.0))));
            lastLarge = T.IfLess(largeF1, f1, entry, T.IfLess(largeF2, f2.NormSquared(), entry, lastLarge));
            lastVisible = T.IfLess(T.Of(Faint), total, entry, lastVisible);
            lastF1 = T.IfLess(f1, T.Of(Cut), lastF1, entry);
            lastImF2 = T.IfLess(f2.Im, T.Of(Cut), lastImF2, entry);
        }

        // Interpolation reads two entries ahead.
        int window = Math.Min((int)(record[CaseRecord.WindowFactor] * Largest(group, own, lastVisible)), count - 4);
        int fineEnd = Math.Min((int)Largest(group, own, lastLarge) + 1, window);
        double f1Cut = Largest(group, own, lastF1) + 1, imF2Cut = Largest(group, own, lastImF2) + 1;
        if (group.Thread == 0)
        {
            record[CaseRecord.IntegrationWindow] = window * step;
            record[CaseRecord.FineEnd] = fineEnd * step;
            record[CaseRecord.F1Cut] = f1Cut * step;
            record[CaseRecord.ImF2Cut] = imF2Cut * step;
        }
    }

    // |F1| and Re F2 + i |Im F2| from entry `first` on; a last vector moves back to end with the table. Returns each lane's entry.
    [MethodImpl(Inline)]
    private static T Read<T, TMemory>(TMemory table, int first, int count, out T f1, out Complex<T> f2)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
    {
        first = Math.Min(first, count - T.Width);
        T.LoadTriples(table.Skip(first * TableLayout.Entry), out T signedF1, out T re, out T im);
        f1 = Size(signedF1);
        f2 = new(re, Size(im));
        return T.Indices + T.Of(first);
    }

    [MethodImpl(Inline)]
    private static T Size<T>(T value)
        where T : unmanaged, ILane<T> => Elementary<T>.Max(value, -value);

    [MethodImpl(Hot)]
    private static double Largest<T, TMemory, TGroup>(TGroup group, TMemory own, T values)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        own.Write(0, values);
        double largest = own[0];
        for (int lane = 1; lane < T.Width; lane++)
        {
            largest = own[lane] > largest ? own[lane] : largest;
        }

        return group.Max(largest);
    }
}
