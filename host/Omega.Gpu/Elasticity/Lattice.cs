namespace Omega.Gpu.Elasticity;

/// <summary>Turns Miller indices into directions in a crystal's axes, of which the third is a hexagonal one's c.</summary>
/// <param name="IsCubic">Whether it is cubic; otherwise it is hexagonal or trigonal.</param>
/// <param name="AxialRatio">c/a, if it is known.</param>
internal readonly record struct Lattice(bool IsCubic, double? AxialRatio)
{
    private static readonly double Root3 = Math.Sqrt(3);

    public RealVector DirectionOf(MillerIndices indices) => VectorOf(indices, 2 * AxialRatio / Root3);

    public RealVector NormalOf(MillerIndices plane) => VectorOf(plane, Root3 / AxialRatio);

    /// <summary>The lines in which the lattice's mirror planes meet a surface, in both senses, simplest first.</summary>
    public List<MillerIndices> MirrorLines(MillerIndices surface)
    {
        MillerIndices a = new(1, 1, -2, 0), m = new(1, -1, 0, 0), c = new(0, 0, 0, 1);
        List<MillerIndices> axes = [a, m, new(-1, 1, 0, 0), c, .. a.Family(), .. m.Family(), .. c.Family()];
        if (surface.Values is [0, 0, 0, _] or [_, _, _, 0])
        {
            return axes.FindAll(axis => axis.LiesIn(surface));
        }

        List<MillerIndices> lines = [];
        MillerIndices edge = new(1, 0, 0), diagonal = new(1, 1, 0);
        foreach (MillerIndices mirror in IsCubic ? [.. edge.Family(), .. diagonal.Family()] : axes)
        {
            if (surface.ZoneAxis(mirror) is { } line)
            {
                lines.Add(line);
            }
        }

        lines.Sort((first, second) => Awkwardness(first.Values).CompareTo(Awkwardness(second.Values)));
        return lines;
    }

    // Orders by the size of each index in turn, and then by its sign.
    private static double Awkwardness(int[] v) =>
        (1e8 * Math.Abs(v[0])) + (1e4 * Math.Abs(v[1])) + Math.Abs(v[^1])
        - (((4 * Math.Sign(v[0])) + (2 * Math.Sign(v[1])) + Math.Sign(v[^1])) / 16.0);

    private RealVector VectorOf(MillerIndices indices, double? perLastIndex) => (IsCubic, indices.Values) switch
    {
        (true, [int h, int k, int l]) => new(h, k, l),
        (true, _) => throw new ArgumentException($"a cubic crystal takes three indices, such as 110, not {indices}"),
        (false, [0, 0, 0, int l]) => new(0, 0, l),
        (false, [int h, int k, int i, 0]) => new(Root3 * h, k - i, 0),
        (false, [int h, int k, int i, int l]) when perLastIndex is { } scale => new(Root3 * h, k - i, l * scale),
        (false, [_, _, _]) =>
            throw new ArgumentException($"a hexagonal crystal takes four indices, such as 11-20, not {indices}"),
        _ => throw new ArgumentException(
            $"{indices} is inclined to the c axis by an angle that the elastic constants do not give; "
            + "give the axial ratio, c/a"),
    };
}
