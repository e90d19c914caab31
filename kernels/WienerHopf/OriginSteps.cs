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
        Symmetric<T> g = Wilson<T>.InverseRoot(Symbol(origin));
        Store(result, new(g.Xx, g.Xy, g.Xy, g.Yy));
        return g;
    }

    /// <summary>G₀ ← G₀ Y⁻¹, with Y = I + damping · ((G₀ᵀ W₀ G₀ − I)/2 + rotation · [[0, 1], [−1, 0]]).</summary>
    [MethodImpl(Hot)]
    public static void Advance(Column<T, TMemory> origin, Column<T, TMemory> result, T rotation, T damping)
    {
        Matrix<T> g = Load(result);
        Symmetric<T> product = Wilson<T>.Congruent(Symbol(origin), g);
        T half = damping * T.Of(0.5), rest = T.Of(1.0) - half, skew = damping * rotation, xy = product.Xy * half;
        Store(result, g / new Matrix<T>(T.MulAdd(product.Xx, half, rest), xy + skew, xy - skew, T.MulAdd(product.Yy, half, rest)));
    }

    /// <summary>The last step, which needs k = 0 alone; then two without rotation, which bring |K| to round-off.</summary>
    [MethodImpl(Hot)]
    public static void Finish(Column<T, TMemory> origin, Column<T, TMemory> result, T rotation)
    {
        for (int step = 0; step < 3; step++, rotation = T.Of(0.0))
        {
            Advance(origin, result, rotation, T.Of(1.0));
        }
    }

    /// <summary>|G₀⁻¹ D − I|, where D is G₀ as the dispersion relation gives it. It vanishes if G is analytic.</summary>
    [MethodImpl(Hot)]
    public static T Defect(Column<T, TMemory> result, Matrix<T> dispersion)
    {
        Matrix<T> g = Load(result);
        Matrix<T> ratio = new Matrix<T>(dispersion.Xx, dispersion.Yx, dispersion.Xy, dispersion.Yy) / new Matrix<T>(g.Xx, g.Yx, g.Xy, g.Yy);
        T xx = ratio.Xx - T.Of(1.0), yy = ratio.Yy - T.Of(1.0);
        return T.Sqrt(T.MulAdd(xx, xx, T.MulAdd(yy, yy, T.MulAdd(ratio.Xy, ratio.Xy, ratio.Yx * ratio.Yx))));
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
