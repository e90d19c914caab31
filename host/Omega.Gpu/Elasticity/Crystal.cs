using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>A crystal's elastic constants, in any unit. <see cref="Cut"/> orients it in a stack. Immutable.</summary>
public sealed class Crystal
{
    private readonly Stiffness stiffness;

    private Crystal(bool isCubic, double c11, double c12, double c13, double c33, double c44, double c14)
    {
        (IsCubic, C11, C12, C13, C33, C44, C14) = (isCubic, c11, c12, c13, c33, c44, c14);
        string needs = isCubic
            ? "C44 > 0 and -C11/2 < C12 < C11"
            : "C11 > |C12|, C33 (C11 + C12) > 2 C13^2 and C44 (C11 - C12) > 2 C14^2";
        stiffness = Stiffness.OfCrystal(c11, c12, c13, c33, c44, c66: isCubic ? c44 : (c11 - c12) / 2, c14)
            ?? throw new ArgumentException($"the crystal's constants are not positive definite: they need {needs}");
    }

    /// <summary>Whether the crystal is cubic; otherwise it is hexagonal or trigonal.</summary>
    public bool IsCubic { get; }

    /// <summary>C11.</summary>
    public double C11 { get; }

    /// <summary>C12.</summary>
    public double C12 { get; }

    /// <summary>C13, which is C12 in a cubic crystal.</summary>
    public double C13 { get; }

    /// <summary>C33, which is C11 in a cubic crystal.</summary>
    public double C33 { get; }

    /// <summary>C44.</summary>
    public double C44 { get; }

    /// <summary>C14, which is 0 unless the crystal is trigonal.</summary>
    public double C14 { get; }

    /// <summary>A cubic crystal, whose planes and directions take three indices.</summary>
    /// <param name="c11">C11.</param>
    /// <param name="c12">C12.</param>
    /// <param name="c44">C44.</param>
    /// <returns>The crystal.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite.</exception>
    public static Crystal Cubic(double c11, double c12, double c44) =>
        new(isCubic: true, c11, c12, c13: c12, c33: c11, c44, c14: 0);

    /// <summary>A hexagonal crystal, or a trigonal one such as sapphire. Its planes and directions take four indices.</summary>
    /// <param name="c11">C11.</param>
    /// <param name="c12">C12.</param>
    /// <param name="c13">C13.</param>
    /// <param name="c33">C33.</param>
    /// <param name="c44">C44.</param>
    /// <param name="c14">C14 of a trigonal crystal, with axis 1 along [2-1-10] and axis 3 along [0001].</param>
    /// <returns>The crystal.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite.</exception>
    public static Crystal Hexagonal(double c11, double c12, double c13, double c33, double c44, double c14 = 0) =>
        new(isCubic: false, c11, c12, c13, c33, c44, c14);

    /// <summary>
    /// A wafer of this crystal with a crack running through it. A direction in the wafer's plane is taken as it is.
    /// Any other stands for the equivalent directions in the plane, provided that they all give one answer.
    /// </summary>
    /// <param name="surface">The wafer's top surface.</param>
    /// <param name="along">The direction in which the crack runs.</param>
    /// <returns>The material of a <see cref="Layer"/>.</returns>
    /// <exception cref="ArgumentException">The direction does not give one plane problem; the message names those that do.</exception>
    public Anisotropy Cut(MillerIndices surface, MillerIndices along)
    {
        List<MillerIndices> meant = Meant(surface, along);
        List<Anisotropy> answers = DistinctCuts(surface, meant);
        if (!meant.TrueForAll(direction => Oriented(surface, direction).HasMirrorPlane))
        {
            throw Refusal(surface, $"on ({surface}) a crack along [{along}] couples to the third component, along its front");
        }

        return answers.Count == 1
            ? answers[0]
            : throw Refusal(
                surface, $"[{along}] does not lie in ({surface}), and the equivalent directions that do give different answers");
    }

    /// <summary>The directions that <see cref="Cut"/> accepts on a surface, one for each distinct answer.</summary>
    /// <param name="surface">The wafer's top surface.</param>
    /// <returns>The directions; none if no mirror plane is perpendicular to the surface.</returns>
    /// <exception cref="ArgumentException">The surface has the wrong number of indices.</exception>
    public IReadOnlyList<MillerIndices> MainDirections(MillerIndices surface)
    {
        Heading normal = AxisOf(surface);
        List<MillerIndices> candidates = IsCubic ? CubicCandidates(normal) : HexagonalCandidates();
        return DistinctCuts(surface, candidates.FindAll(direction => direction.LiesIn(surface))).ConvertAll(cut => cut.Direction!);
    }

    /// <summary>Young's modulus and Poisson's ratio in a wafer's plane, for a pull along any direction in it.</summary>
    /// <param name="surface">The wafer's top surface.</param>
    /// <param name="along">The direction of the pull, or one equivalent to it.</param>
    /// <returns>The two constants.</returns>
    /// <exception cref="ArgumentException">No such direction lies in the surface.</exception>
    public (double YoungsModulus, double PoissonsRatio) InPlane(MillerIndices surface, MillerIndices along) =>
        Oriented(surface, Meant(surface, along)[0]).AlongX;

    // Where the cube's mirror planes meet the surface, simplest first.
    private static List<MillerIndices> CubicCandidates(Heading normal)
    {
        List<MillerIndices> candidates = [];
        foreach (MillerIndices mirror in new MillerIndices(1, 0, 0).Family().Concat(new MillerIndices(1, 1, 0).Family()))
        {
            Heading line = normal.Cross(new(mirror.Values[0], mirror.Values[1], mirror.Values[2]));
            (int u, int v, int w) = ((int)line.X, (int)line.Y, (int)line.Z);
            int divisor = CommonDivisor(u, CommonDivisor(v, w));
            if (divisor != 0)
            {
                candidates.Add(new(u / divisor, v / divisor, w / divisor));
            }
        }

        candidates.Sort((a, b) => Awkwardness(a.Values).CompareTo(Awkwardness(b.Values)));
        return candidates;
    }

    private static List<MillerIndices> HexagonalCandidates()
    {
        MillerIndices a = new(1, 1, -2, 0), m = new(1, -1, 0, 0), c = new(0, 0, 0, 1);
        return [a, m, new(-1, 1, 0, 0), c, .. a.Family(), .. m.Family(), .. c.Family()];
    }

    private static int CommonDivisor(int a, int b) => b == 0 ? Math.Abs(a) : CommonDivisor(b, a % b);

    // Orders by the size of each index in turn, and then by its sign.
    private static double Awkwardness(int[] v) =>
        (1e8 * Math.Abs(v[0])) + (1e4 * Math.Abs(v[1])) + Math.Abs(v[2])
        - (((4 * Math.Sign(v[0])) + (2 * Math.Sign(v[1])) + Math.Sign(v[2])) / 16.0);

    private List<MillerIndices> Meant(MillerIndices surface, MillerIndices along)
    {
        _ = (AxisOf(surface), AxisOf(along));
        List<MillerIndices> meant = along.LiesIn(surface) ? [along] : along.Family().FindAll(direction => direction.LiesIn(surface));
        return meant.Count > 0 ? meant : throw Refusal(surface, $"neither [{along}] nor an equivalent direction lies in ({surface})");
    }

    private List<Anisotropy> DistinctCuts(MillerIndices surface, List<MillerIndices> directions)
    {
        List<Anisotropy> cuts = [];
        for (int i = 0; i < directions.Count; i++)
        {
            if (directions.IndexOf(directions[i]) == i && Oriented(surface, directions[i]) is { HasMirrorPlane: true } oriented)
            {
                Anisotropy cut = new(oriented, directions[i]);
                if (!cuts.Exists(cut.ActsLike))
                {
                    cuts.Add(cut);
                }
            }
        }

        return cuts;
    }

    private Stiffness Oriented(MillerIndices surface, MillerIndices along) =>
        stiffness.InAxes(AxisOf(along), AxisOf(surface));

    private Heading AxisOf(MillerIndices indices) => (IsCubic, indices.Values) switch
    {
        (_, [0, 0, 0]) => throw new ArgumentException("Miller indices may not all be 0"),
        (true, [int h, int k, int l]) => new(h, k, l),
        (true, _) => throw new ArgumentException($"a cubic crystal takes three indices, such as 110, not {indices}"),
        (false, [0, 0, 0, int l]) => new(0, 0, l),
        (false, [int h, int k, int i, 0]) => new(Math.Sqrt(3) * h, k - i, 0),
        (false, [_, _, _]) => throw new ArgumentException($"a hexagonal crystal takes four indices, such as 11-20, not {indices}"),
        _ => throw new ArgumentException($"{indices} is inclined to the c axis by an angle that the elastic constants do not give; "
            + "0001 and indices that end in 0 work"),
    };

    private ArgumentException Refusal(MillerIndices surface, string cause)
    {
        IReadOnlyList<MillerIndices> working = MainDirections(surface);
        return new(working.Count == 0
            ? $"{cause}; no direction works on this surface"
            : $"{cause}; directions that work: {string.Join(", ", working)}");
    }
}
