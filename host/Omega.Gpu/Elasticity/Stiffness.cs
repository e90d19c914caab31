namespace Omega.Gpu.Elasticity;

/// <summary>A positive definite stiffness, as Voigt's 6×6 matrix.</summary>
internal sealed class Stiffness : IEquatable<Stiffness>
{
    public const int Xx = 0, Yy = 1, Zz = 2, Yz = 3, Xz = 4, Xy = 5, Size = 6;

    // What a rotation leaves of an entry that symmetry makes zero.
    private const double RoundOff = 1e-12;

    private static readonly int[] All = [Xx, Yy, Zz, Yz, Xz, Xy];
    private static readonly int[] AllButZz = [Xx, Yy, Yz, Xz, Xy];

    private readonly double[] c;

    private Stiffness(double[] c) => this.c = c;

    /// <summary>Whether the x-y plane is a mirror plane, so that a plane problem has two components.</summary>
    public bool HasMirrorPlane => !Couples(Xx) && !Couples(Yy) && !Couples(Zz) && !Couples(Xy);

    /// <summary>Young's modulus along x, and the contraction along z that goes with it.</summary>
    public (double YoungsModulus, double PoissonsRatio) AlongX
    {
        get
        {
            double[] s = Invert(c, All)!;
            return (1 / s[At(Xx, Xx)], -s[At(Xx, Zz)] / s[At(Xx, Xx)]);
        }
    }

    /// <summary>Worked out once, since a scan of depths asks for it with each stack.</summary>
    public Stroh Stroh => field ??= Stroh.Of(this);

    public double this[int row, int column] => c[At(row, column)];

    /// <summary>A cubic, hexagonal or trigonal crystal with its main axis along z; null if it is not positive definite.</summary>
    public static Stiffness? OfCrystal(double c11, double c12, double c13, double c33, double c44, double c66, double c14)
    {
        double[] c = Axial(c11, c12, c13, c33, c44, c66, c14);
        return Invert(c, All) is null ? null : new(c);
    }

    /// <summary>A transversely isotropic ply with its fibres along z; null if it is not positive definite.</summary>
    public static Stiffness? OfPly(double e1, double e2, double g12, double nu12, double nu23)
    {
        double[] s = Axial(m11: 1 / e2, m12: -nu23 / e2, m13: -nu12 / e1, m33: 1 / e1, m44: 1 / g12, m66: 2 * (1 + nu23) / e2, m14: 0);
        return Invert(s, All) is { } c ? new(c) : null;
    }

    /// <summary>An orthotropic ply with its fibres along z and its normal along y; null if it is not positive definite.</summary>
    public static Stiffness? OfOrthotropic(
        (double E1, double E2, double E3) e, (double G12, double G13, double G23) g, (double Nu12, double Nu13, double Nu23) nu)
    {
        double s12 = -nu.Nu12 / e.E1, s13 = -nu.Nu13 / e.E1, s23 = -nu.Nu23 / e.E2;
        double[] s =
        [
            1 / e.E2, s23, s12, 0, 0, 0,
            s23, 1 / e.E3, s13, 0, 0, 0,
            s12, s13, 1 / e.E1, 0, 0, 0,
            0, 0, 0, 1 / g.G13, 0, 0,
            0, 0, 0, 0, 1 / g.G12, 0,
            0, 0, 0, 0, 0, 1 / g.G23,
        ];
        return Invert(s, All) is { } c ? new(c) : null;
    }

    /// <summary>Any symmetric matrix, row by row.</summary>
    /// <exception cref="ArgumentException">It is not 6×6, finite, symmetric and positive definite.</exception>
    public static Stiffness Of(IReadOnlyList<double> entries)
    {
        if (entries.Count != Size * Size || !entries.All(double.IsFinite))
        {
            throw new ArgumentException("a stiffness needs 36 finite numbers: Voigt's 6x6 matrix, row by row");
        }

        double largest = entries.Max(Math.Abs);
        double[] c = new double[Size * Size];
        for (int entry = 0; entry < c.Length; entry++)
        {
            (int row, int column) = Math.DivRem(entry, Size);
            (double own, double opposite) = (entries[entry], entries[At(column, row)]);
            c[entry] = Math.Abs(own - opposite) > 1e-6 * largest
                ? throw new ArgumentException(Invariant(
                    $"the stiffness is not symmetric: C{row + 1}{column + 1} = {own}, and C{column + 1}{row + 1} = {opposite}"))
                : Math.Abs(own + opposite) / 2 > RoundOff * largest ? (own + opposite) / 2 : 0;
        }

        return Invert(c, All) is null ? throw new ArgumentException("the stiffness is not positive definite") : new(c);
    }

    public static bool IsPositiveDefinite(PlaneCompliance s)
    {
        double yy = s.S22 - (s.S12 * s.S12 / s.S11);
        double shear = s.S66 - (s.S16 * s.S16 / s.S11);
        double coupling = s.S26 - (s.S12 * s.S16 / s.S11);
        return double.IsFinite(s.S11 + yy + shear) && s.S11 > 0 && yy > 0 && shear > coupling * (coupling / yy);
    }

    /// <summary>The same material in the axes x, y and x × y, given two perpendicular directions.</summary>
    public Stiffness InAxes(RealVector x, RealVector y)
    {
        (x, y) = (x.Normalised(), y.Normalised());
        RealVector z = x.Cross(y);
        double[][] strains = [Strain(x, x), Strain(y, y), Strain(z, z), Strain(y, z), Strain(x, z), Strain(x, y)];
        double[] rotated = new double[Size * Size];
        for (int entry = 0; entry < rotated.Length; entry++)
        {
            (double[] left, double[] right) = (strains[entry / Size], strains[entry % Size]);
            double sum = 0, magnitude = 0;
            for (int term = 0; term < c.Length; term++)
            {
                sum += left[term / Size] * c[term] * right[term % Size];
                magnitude = Math.Max(magnitude, Math.Abs(c[term]));
            }

            rotated[entry] = Math.Abs(sum) > RoundOff * magnitude ? sum : 0;
        }

        return new(rotated);
    }

    /// <summary>Whether a crack meets the same in both, to round-off, but for the sign of K_III.</summary>
    public bool ActsLike(Stiffness other)
    {
        double asItIs = 0, mirrored = 0;
        for (int entry = 0; entry < c.Length; entry++)
        {
            bool changesSign = (entry / Size is Yz or Xz) != (entry % Size is Yz or Xz);
            asItIs += Math.Abs(c[entry] - other.c[entry]);
            mirrored += Math.Abs(c[entry] - (changesSign ? -other.c[entry] : other.c[entry]));
        }

        return HasMirrorPlane && other.HasMirrorPlane
            ? ActAlike(Reduced(PlaneCondition.Strain), other.Reduced(PlaneCondition.Strain))
            : Math.Min(asItIs, mirrored) < 1e-9 * this[Xx, Xx];
    }

    /// <summary>The strains in the x-y plane under its stresses, with no σxz or σyz.</summary>
    public PlaneCompliance Reduced(PlaneCondition plane)
    {
        double[] s = Invert(c, plane == PlaneCondition.Strain ? AllButZz : All)!;
        return new(S11: s[At(Xx, Xx)], S22: s[At(Yy, Yy)], S66: s[At(Xy, Xy)], S12: s[At(Xx, Yy)], S16: s[At(Xx, Xy)], S26: s[At(Yy, Xy)]);
    }

    public bool Equals(Stiffness? other) => other is not null && c.AsSpan().SequenceEqual(other.c);

    public override bool Equals(object? obj) => Equals(obj as Stiffness);

    public override int GetHashCode() => HashCode.Combine(this[Xx, Xx], this[Yy, Yy], this[Xx, Xz], this[Xx, Xy]);

    private static int At(int row, int column) => (row * Size) + column;

    private static bool ActAlike(PlaneCompliance a, PlaneCompliance b)
    {
        double direct = Math.Abs(a.S11 - b.S11) + Math.Abs(a.S22 - b.S22) + Math.Abs(a.S66 - b.S66);
        double coupling = Math.Abs(a.S12 - b.S12) + Math.Abs(a.S16 - b.S16) + Math.Abs(a.S26 - b.S26);
        return direct + coupling < 1e-9 * a.S11;
    }

    private static double[] Axial(double m11, double m12, double m13, double m33, double m44, double m66, double m14) =>
    [
        m11, m12, m13, m14, 0, 0,
        m12, m11, m13, -m14, 0, 0,
        m13, m13, m33, 0, 0, 0,
        m14, -m14, 0, m44, 0, 0,
        0, 0, 0, 0, m44, m14,
        0, 0, 0, 0, m14, m66,
    ];

    // The engineering strains of the displacement a (b · r).
    private static double[] Strain(RealVector a, RealVector b) =>
        [a.X * b.X, a.Y * b.Y, a.Z * b.Z, (a.Y * b.Z) + (a.Z * b.Y), (a.X * b.Z) + (a.Z * b.X), (a.X * b.Y) + (a.Y * b.X)];

    // Gauss-Jordan on the chosen rows and columns. Every pivot is positive exactly if they are positive definite.
    // Loading Math.NET for this would take longer than a whole spall.
    private static double[]? Invert(double[] matrix, int[] rows)
    {
        double[] m = [.. matrix];
        foreach (int k in rows)
        {
            double pivot = m[At(k, k)];
            if (!(double.IsFinite(pivot) && pivot > RoundOff * Math.Abs(matrix[At(k, k)])))
            {
                return null;
            }

            m[At(k, k)] = 1;
            foreach (int j in rows)
            {
                m[At(k, j)] /= pivot;
            }

            foreach (int i in rows)
            {
                if (i != k)
                {
                    double factor = m[At(i, k)];
                    m[At(i, k)] = 0;
                    foreach (int j in rows)
                    {
                        m[At(i, j)] -= factor * m[At(k, j)];
                    }
                }
            }
        }

        return m;
    }

    private bool Couples(int row) => c[At(row, Yz)] != 0 || c[At(row, Xz)] != 0;
}
