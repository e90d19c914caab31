namespace Omega.Kernels.Collocation;

/// <summary>Stage 2c: a group reads a case's coarse table to find its window, fine ends and cuts.</summary>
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
        TMemory table = record.Skip(CaseRecord.CoarseTable);
        TMemory f1s = memory.Skip((int)table[TableRecord.Offsets + TableLayout.F1]);
        TMemory reF2s = memory.Skip((int)table[TableRecord.Offsets + TableLayout.ReF2]);
        TMemory imF2s = memory.Skip((int)table[TableRecord.Offsets + TableLayout.ImF2]);
        double step = table[TableRecord.Step];
        int count = (int)table[TableRecord.Longest];

        // Each thread searches back from the end.
        T lastVisible = T.Of(0.0);
        for (int first = count - T.Width - group.Thread; first > -T.Width; first -= group.Threads * T.Width)
        {
            int i = Math.Max(first, 0);
            T entry = T.Indices + T.Of(i), zeta = entry * T.Of(step);
            T sum = T.Abs(T.MulAdd(zeta, reF2s.Read<T>(i), T.Of(2.0)));
            T total = T.MulAdd(zeta, T.Abs(f1s.Read<T>(i)) + T.Abs(imF2s.Read<T>(i)), sum);
            if (T.AnyLess(T.Of(Faint), total))
            {
                lastVisible = T.IfLess(T.Of(Faint), total, entry, lastVisible);
                break;
            }
        }

        // Interpolation reads two entries ahead.
        int window = Math.Min((int)(record[CaseRecord.WindowFactor] * Largest(group, own, lastVisible)), count - 4);
        int inside = Math.Min(Math.Max(window, T.Width), count);
        int f1End = LastLarge<T, TMemory, TGroup>(group, own, f1s, inside);
        int reF2End = LastLarge<T, TMemory, TGroup>(group, own, reF2s, inside);
        int imF2End = LastLarge<T, TMemory, TGroup>(group, own, imF2s, inside);
        int longest = Math.Min(Math.Max(Math.Max(f1End, reF2End), imF2End) + 1, window);
        for (int function = 0; function < TableLayout.Functions; function++)
        {
            TMemory entries = memory.Skip((int)table[TableRecord.Offsets + function]);
            int large = function == TableLayout.F1 ? f1End : function == TableLayout.ReF2 ? reF2End : imF2End;
            int rough = LastRough<T, TMemory, TGroup>(group, own, entries, large, longest, record[CaseRecord.MaxDifference]);
            int kept = Cut > 0 ? LastAbove<T, TMemory, TGroup>(group, own, entries, count, Cut) : count;
            if (group.Thread == 0)
            {
                record[CaseRecord.FineEnds + function] = Math.Min(Math.Max(large, rough) + 1, longest) * step;
                record[CaseRecord.Cuts + function] = (kept + 1) * step;
            }
        }

        if (group.Thread == 0)
        {
            record[CaseRecord.IntegrationWindow] = window * step;
        }
    }

    // The last entry that exceeds 1% of the largest. A last vector moves back, to end with the entries.
    [MethodImpl(Hot)]
    private static int LastLarge<T, TMemory, TGroup>(TGroup group, TMemory own, TMemory entries, int count)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        T largest = T.Of(0.0);
        for (int first = group.Thread; first < count; first += group.Threads * T.Width)
        {
            largest = Elementary<T>.Max(largest, T.Abs(entries.Read<T>(Math.Min(first, count - T.Width))));
        }

        return LastAbove<T, TMemory, TGroup>(group, own, entries, count, 1e-2 * Largest(group, own, largest));
    }

    // The last entry whose magnitude exceeds the threshold, or 0.
    [MethodImpl(Hot)]
    private static int LastAbove<T, TMemory, TGroup>(TGroup group, TMemory own, TMemory entries, int count, double threshold)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        T last = T.Of(0.0);
        for (int first = count - T.Width - group.Thread; first > -T.Width; first -= group.Threads * T.Width)
        {
            int i = Math.Max(first, 0);
            T magnitude = T.Abs(entries.Read<T>(i));
            if (T.AnyLess(T.Of(threshold), magnitude))
            {
                last = T.IfLess(T.Of(threshold), magnitude, T.Indices + T.Of(i), last);
                break;
            }
        }

        return (int)Largest(group, own, last);
    }

    // The last entry before `end` whose fourth difference exceeds the limit, if it lies past `start`.
    // A cubic's error is in proportion to that difference.
    [MethodImpl(Hot)]
    private static int LastRough<T, TMemory, TGroup>(
        TGroup group, TMemory own, TMemory entries, int start, int end, double limit)
        where T : unmanaged, ILane<T>
        where TMemory : struct, IMemory<TMemory>
        where TGroup : struct, IGroup
    {
        T last = T.Of(0.0);
        for (int first = end - T.Width - group.Thread; first > start - T.Width; first -= group.Threads * T.Width)
        {
            int i = Math.Max(first, 2);
            TMemory five = entries.Skip(i - 2);
            T difference = T.MulAdd(T.Of(6.0), five.Read<T>(2), five.Read<T>(0) + five.Read<T>(4));
            difference = T.Abs(T.NegMulAdd(T.Of(4.0), five.Read<T>(1) + five.Read<T>(3), difference));
            if (T.AnyLess(T.Of(limit), difference))
            {
                last = T.IfLess(T.Of(limit), difference, T.Indices + T.Of(i), last);
                break;
            }
        }

        return (int)Largest(group, own, last);
    }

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
