namespace Omega.Gpu.Elasticity;

/// <summary>A direction in a material's own axes.</summary>
internal readonly record struct Heading(double X, double Y, double Z)
{
    public Heading Normalised()
    {
        double length = Math.Sqrt((X * X) + (Y * Y) + (Z * Z));
        return new(X / length, Y / length, Z / length);
    }

    public Heading Cross(Heading b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}

/// <summary>A positive definite stiffness, as Voigt's 6×6 matrix.</summary>
internal sealed class Stiffness : IEquatable<Stiffness>
{
    public const int Xx = 0, Yy = 1, Zz = 2, Yz = 3, Xz = 4, Xy = 5, Size = 6;

    // What a rotation leaves of an entry that symmetry makes zero.
    private const double RoundOff = 1e-12;

    private static readonly int[] All = [Xx, Yy, Zz, Yz, Xz, Xy];
    private static readonly int[] Plane = [Xx, Yy, Xy];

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

    public static bool IsPositiveDefinite(PlaneCompliance s)
    {
        double yy = s.S22 - (s.S12 * s.S12 / s.S11);
        double shear = s.S66 - (s.S16 * s.S16 / s.S11);
        double coupling = s.S26 - (s.S12 * s.S16 / s.S11);
        return double.IsFinite(s.S11 + yy + shear) && s.S11 > 0 && yy > 0 && shear > coupling * (coupling / yy);
    }

    /// <summary>The same material in the axes x, y and x × y, given two perpendicular directions.</summary>
    public Stiffness InAxes(Heading x, Heading y)
    {
        (x, y) = (x.Normalised(), y.Normalised());
        Heading z = x.Cross(y);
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

    public PlaneCompliance Reduced(PlaneCondition plane)
    {
        double[] s = Invert(c, plane == PlaneCondition.Strain ? Plane : All)!;
        return new(S11: s[At(Xx, Xx)], S22: s[At(Yy, Yy)], S66: s[At(Xy, Xy)], S12: s[At(Xx, Yy)], S16: s[At(Xx, Xy)], S26: s[At(Yy, Xy)]);
    }

    public bool Equals(Stiffness? other) => other is not null && c.AsSpan().SequenceEqual(other.c);

    public override bool Equals(object? obj) => Equals(obj as Stiffness);

    public override int GetHashCode() => HashCode.Combine(this[Xx, Xx], this[Yy, Yy], this[Xx, Xz], this[Xx, Xy]);

    private static int At(int row, int column) => (row * Size) + column;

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
    private static double[] Strain(Heading a, Heading b) =>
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
