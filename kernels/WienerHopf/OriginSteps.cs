namespace Omega.Kernels.WienerHopf;

/// <summary>Newton's iteration at k = 0, where everything is real. G₀ lives in the result record.</summary>
internal static class OriginSteps<T, TMemory>
    where T : unmanaged, ILane<T>
    where TMemory : struct, IMemory<TMemory>
{
    /// <summary>Starts from G₀ = W₀^(−1/2), which is right up to the rotation that gives ω.</summary>
    [MethodImpl(Hot)]
    public static Symmetric<T> Guess(Column<T, TMemory> origin, Column<T, TMemory> result)
    {
        Symmetric<T> w = Symbol(origin);
        T root = T.Sqrt(w.Determinant());
        T scale = T.Of(1.0) / (root * T.Sqrt(w.Xx + w.Yy + root + root));
        Symmetric<T> g = new((w.Yy + root) * scale, -(w.Xy * scale), (w.Xx + root) * scale);
        Store(result, new(g.Xx, g.Xy, g.Xy, g.Yy));
        result[FactorRecord.Remainder] = T.Of(1.0);
        return g;
    }

    /// <summary>One step, in the lanes whose remainder still exceeds the threshold.</summary>
    [MethodImpl(Hot)]
    public static void Advance(Column<T, TMemory> origin, Column<T, TMemory> result, T rotation, T remainder, T threshold)
    {
        Matrix<T> old = Load(result);
        Matrix<T> next = Step(Symbol(origin), old, rotation);
        T last = result[FactorRecord.Remainder];
        Store(result, new(
            T.IfLess(threshold, last, next.Xx, old.Xx),
            T.IfLess(threshold, last, next.Xy, old.Xy),
            T.IfLess(threshold, last, next.Yx, old.Yx),
            T.IfLess(threshold, last, next.Yy, old.Yy)));
        result[FactorRecord.Remainder] = T.IfLess(threshold, last, remainder, last);
    }

    /// <summary>Two steps without rotation bring |K| to round-off however early the iteration stopped.</summary>
    [MethodImpl(Hot)]
    public static void Polish(Column<T, TMemory> origin, Column<T, TMemory> result)
    {
        for (int step = 0; step < 2; step++)
        {
            Store(result, Step(Symbol(origin), Load(result), T.Of(0.0)));
        }
    }

    // G Y⁻¹, with Y = I + (GᵀWG − I)/2 + rotation · [[0, 1], [−1, 0]].
    [MethodImpl(Inline)]
    private static Matrix<T> Step(Symmetric<T> w, Matrix<T> g, T rotation)
    {
        T half = T.Of(0.5);
        T ux = T.MulAdd(w.Xx, g.Xx, w.Xy * g.Yx), uy = T.MulAdd(w.Xy, g.Xx, w.Yy * g.Yx);
        T vx = T.MulAdd(w.Xx, g.Xy, w.Xy * g.Yy), vy = T.MulAdd(w.Xy, g.Xy, w.Yy * g.Yy);
        T xx = T.MulAdd(g.Xx, ux, g.Yx * uy), yy = T.MulAdd(g.Xy, vx, g.Yy * vy);
        T xy = T.MulAdd(g.Xx, vx, g.Yx * vy) * half;
        return g / new Matrix<T>(T.MulAdd(xx, half, half), xy + rotation, xy - rotation, T.MulAdd(yy, half, half));
    }

    [MethodImpl(Inline)]
    private static Symmetric<T> Symbol(Column<T, TMemory> origin) =>
        new(origin[NodeRecord.Symbol], origin[NodeRecord.Symbol + 2], origin[NodeRecord.Symbol + 1]);

    [MethodImpl(Inline)]
    private static Matrix<T> Load(Column<T, TMemory> result) =>
        new(result[FactorRecord.Factor], result[FactorRecord.Factor + 1], result[FactorRecord.Factor + 2], result[FactorRecord.Factor + 3]);

    [MethodImpl(Inline)]
    private static void Store(Column<T, TMemory> result, Matrix<T> g)
    {
        result[FactorRecord.Factor] = g.Xx;
        result[FactorRecord.Factor + 1] = g.Xy;
        result[FactorRecord.Factor + 2] = g.Yx;
        result[FactorRecord.Factor + 3] = g.Yy;
    }
}
