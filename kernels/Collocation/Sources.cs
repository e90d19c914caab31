namespace Omega.Kernels.Collocation;

/// <summary>Places a block of a row's trapezoid nodes, and finds the first basis functions there.</summary>
internal static class Sources<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>From node <paramref name="node"/> on: ζ = w² − w₀² without cancellation, and half the weight 2w dw.</summary>
    [MethodImpl(Hot)]
    public static void Place(TMemory memory, TMemory row, double root, int node, Column<T, TMemory> source, int vectors)
    {
        int count = (int)row[RowRecord.Count];
        double step = row[RowRecord.Step];
        TMemory offsets = memory.Skip((int)row[RowRecord.Nodes]), widths = offsets.Skip((count + T.Pitch - 1) & -T.Pitch);
        for (int i = 0; i < vectors; i++, node += T.Pitch, source = source.Skip(SourceRecord.Size))
        {
            T offset, width;
            if (step > 0)
            {
                T position = T.Indices + T.Of(node);
                offset = (position + T.Of(row[RowRecord.First])) * T.Of(step);
                width = T.IfLess(position, T.Of(count), T.Of(step), T.Of(0.0));
            }
            else
            {
                offset = offsets.Read<T>(node);
                width = widths.Read<T>(node);
            }

            T w = offset + T.Of(root);
            source[SourceRecord.Zeta] = offset * (w + T.Of(root));
            source[SourceRecord.HalfWeight] = w * width;
            source[SourceRecord.W] = w;
        }
    }

    /// <summary>
    /// Finds 1 + t = 2/(1 + w²) and D₀, where f₀ = √(1 + w²)/w. On a CPU the table's entries arrive meanwhile.
    /// </summary>
    [MethodImpl(Hot)]
    public static void StartBasis(TMemory memory, TMemory point, Column<T, TMemory> source, int vectors)
    {
        T f0 = T.Of(point[PointRecord.Basis]), inverseX = T.Of(point[PointRecord.InverseX]);
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            TableReader<T, TMemory>.Prefetch(memory, source);
            T w = source[SourceRecord.W], onePlusSquare = T.MulAdd(w, w, T.Of(1.0));
            source[SourceRecord.OnePlusT] = T.Of(2.0) / onePlusSquare;
            source[SourceRecord.D0] = source[SourceRecord.Zeta] * inverseX / (w * T.MulAdd(f0, w, T.Sqrt(onePlusSquare)));
        }
    }
}
