using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Symbols;

/// <summary>
/// Reads each lane's layers: the upper arm, then the lower, each from its free surface to the crack.
/// A film's lengths come out in units of ℓ, the distance from the crack to the nearest interface or surface.
/// </summary>
internal readonly struct IsotropicStack<T, TStore>
    where T : unmanaged, IReal<T>
    where TStore : struct, IStore<T, TStore>
{
    public readonly StackShape Shape;

    private readonly TStore column;
    private readonly int stride;
    private readonly T filmThickness;

    [MethodImpl(Inline)]
    public IsotropicStack(StackLayout layout, TStore memory, int first)
    {
        column = memory.Skip(layout.Rows.At(0, first));
        stride = layout.Rows.Stride;
        Shape = layout.Shape;
        if (Shape.IsFilm)
        {
            filmThickness = T.Of(1.0) / Elementary<T>.Min(Row(FilmRows.Above), Row(FilmRows.Below));
        }
    }

    [MethodImpl(Hot)]
    public Slab<T> Layer(int index)
    {
        T one = T.Of(1.0), thickness, modulus = one, ratio;
        if (!Shape.IsFilm)
        {
            thickness = Row((index * LayerRows.Count) + LayerRows.Thickness);
            modulus = Row((index * LayerRows.Count) + LayerRows.Modulus);
            ratio = Row((index * LayerRows.Count) + LayerRows.Ratio);
        }
        else
        {
            thickness = filmThickness;
            ratio = Row(FilmRows.Ratio);
            if (index == 0)
            {
                modulus = Row(FilmRows.Modulus);
            }
            else
            {
                thickness *= Row(index == 1 ? FilmRows.Above : FilmRows.Below);
                ratio = one - ratio;
            }

            thickness = Elementary<T>.Min(thickness, T.Of(LayerRows.Thickest));
        }

        return new(thickness, modulus, one + ratio);
    }

    /// <summary>W₀, by beam theory, and p = 2 / (the thinner arm's thickness).</summary>
    [MethodImpl(Hot)]
    public Symmetric<T> Origin(out T p)
    {
        Symmetric<T> upper = Beam(0, Shape.UpperLayers, out T above), lower = Beam(Shape.UpperLayers, Shape.Layers, out T below);
        T length = Elementary<T>.Min(above, below) * T.Of(0.5), linear = length * T.Of(0.25), square = linear * length;
        p = T.Of(1.0) / length;
        return new((upper.Xx + lower.Xx) * linear, (lower.Xy - upper.Xy) * square, (upper.Yy + lower.Yy) * square * length);
    }

    // An arm's compliance about the crack plane: [[1/A + Δ²/I, Δ/I], [Δ/I, 1/I]]. The parallel-axis rule adds only positive terms.
    [MethodImpl(Hot)]
    private Symmetric<T> Beam(int from, int to, out T thickness)
    {
        T area = T.Of(0.0), centroid = area, gyration = area, total = area, stretching = area;
        for (int index = from; index < to; index++)
        {
            Slab<T> layer = Layer(index);
            T t = layer.Thickness, own = layer.Modulus * t, half = t * T.Of(0.5), gap = centroid + half;
            stretching = T.Of(1.0) / (area + own);
            T share = area * stretching, lever = share * gap;
            gyration = T.MulAdd(own * stretching, T.MulAdd(t * t, T.Of(1 / 12.0), lever * gap), share * gyration);
            centroid = half + lever;
            area += own;
            total += t;
        }

        thickness = total;
        T coupling = centroid / gyration * stretching;
        return new(T.MulAdd(centroid, coupling, stretching), coupling, stretching / gyration);
    }

    [MethodImpl(Inline)]
    private T Row(int row) => column.Skip(row * stride)[0];
}
