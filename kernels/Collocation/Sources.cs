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
            source[SourceRecord.Lowest] = w;
        }
    }

    /// <summary>
    /// Replaces w by D₀, and readies the recurrence at D₁. With 1 + t = 2/(1 + w²), f₀ = √(1 + w²)/w.
    /// The table's entries arrive behind these roots and quotients.
    /// </summary>
    [MethodImpl(Hot)]
    public static void StartBasis(TMemory memory, TMemory point, Column<T, TMemory> source, int vectors)
    {
        double rootSquared = point[PointRecord.Root] * point[PointRecord.Root];
        T one = T.Of(1.0), f0 = T.Of(point[PointRecord.Basis]), f1 = T.Of(point[PointRecord.Basis + 1]);
        T gapScale = T.Of(-1.0 / (1.0 + rootSquared)), differenceScale = T.Of(-1.0 / rootSquared);
        for (int i = 0; i < vectors; i++, source = source.Skip(SourceRecord.Size))
        {
            TableReader<T, TMemory>.Prefetch(memory, source);
            T zeta = source[SourceRecord.Zeta], w = source[SourceRecord.Lowest], grown = T.MulAdd(w, w, one);
            T shifted = T.Of(2.0) / grown, t = shifted - one, gap = zeta * shifted * gapScale;
            T d0 = zeta * differenceScale / (w * T.MulAdd(f0, w, T.Sqrt(grown)));
            T d1 = T.MulAdd(d0, shifted, f0 * gap);
            source[SourceRecord.TwiceT] = t + t;
            source[SourceRecord.TwiceGap] = gap + gap;
            source[SourceRecord.Lowest] = d0;
            source[SourceRecord.Current] = d1;

            // T₋₁ = T₁, so the difference before D₁ is D₂.
            source[SourceRecord.Previous] = T.MulAdd(d1, t, f1 * gap);
        }
    }
}
