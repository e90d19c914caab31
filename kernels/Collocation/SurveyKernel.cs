namespace Omega.Kernels.Collocation;

/// <summary>Stage 2c: reads a case's coarse table to find its window, the reach of its fine table, and its cuts.</summary>
/// <param name="Cases">The case records; an item is a case.</param>
/// <param name="Cut">F1 and Im F2 are dropped once they stay below this; 0 keeps them.</param>
internal readonly record struct SurveyKernel(int Cases, double Cut) : IItemKernel
{
    // The total kernels decay exponentially. Where they pass 1e−8 can be seen clear of the noise, and 1.8 times as far they are round-off.
    private const double Faint = 1e-8;
    private const double FaintToRoundOff = 1.8;

    [MethodImpl(Hot)]
    public void Run<TMemory>(int item, int pitch, TMemory memory)
        where TMemory : struct, IMemory<TMemory>
    {
        TMemory record = memory.Skip(Cases + (item * CaseRecord.Size));
        TMemory table = memory.Skip((int)record[CaseRecord.CoarseTable + TableRecord.Offset]);
        double step = record[CaseRecord.CoarseTable + TableRecord.Step];
        int count = (int)record[CaseRecord.CoarseTable + TableRecord.Count];

        // A later, larger maximum is itself above 1%, so running maxima find the same last entry as global ones.
        double largestF1 = 0.0, largestF2 = 0.0;
        int lastLarge = 0, lastVisible = 0, lastF1 = 0, lastImF2 = 0;
        for (int i = 0; i < count; i++, table = table.Skip(TableLayout.Entry))
        {
            double zeta = i * step, f1 = Math.Abs(table[0]), re = table[1], im = Math.Abs(table[2]);
            double f2Squared = (re * re) + (im * im);
            largestF1 = f1 > largestF1 ? f1 : largestF1;
            largestF2 = f2Squared > largestF2 ? f2Squared : largestF2;
            lastLarge = (f1 > 1e-2 * largestF1) | (f2Squared > 1e-4 * largestF2) ? i : lastLarge;
            lastVisible = (zeta * (f1 + im)) + Math.Abs(2.0 + (zeta * re)) > Faint ? i : lastVisible;
            lastF1 = f1 >= Cut ? i : lastF1;
            lastImF2 = im >= Cut ? i : lastImF2;
        }

        // Interpolation reads two entries ahead.
        int window = Math.Min((int)(FaintToRoundOff * lastVisible), count - 4);
        record[CaseRecord.Window] = window * step;
        record[CaseRecord.FineEnd] = Math.Min(lastLarge + 1, window) * step;
        record[CaseRecord.F1Cut] = (lastF1 + 1) * step;
        record[CaseRecord.ImF2Cut] = (lastImF2 + 1) * step;
    }
}
