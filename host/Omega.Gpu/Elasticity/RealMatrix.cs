namespace Omega.Gpu.Elasticity;

/// <summary>A real 3×3 matrix, by its rows. Index x is shear, y is opening, and z is tearing.</summary>
internal readonly record struct RealMatrix(RealVector X, RealVector Y, RealVector Z)
{
    /// <summary>J, the derivative of <see cref="Rotation"/> at 0.</summary>
    public static RealMatrix QuarterTurn => Plane(xx: 0, xy: 1, yx: -1, yy: 0, zz: 0);

    public static RealMatrix Identity => Diagonal(1, 1, 1);

    /// <summary>The root of the sum of its entries' squares.</summary>
    public double Norm => Math.Sqrt(X.Dot(X) + Y.Dot(Y) + Z.Dot(Z));

    public double Trace => X.X + Y.Y + Z.Z;

    public double Determinant => X.Dot(Y.Cross(Z));

    public RealMatrix Inverse => 1 / Determinant * new RealMatrix(Y.Cross(Z), Z.Cross(X), X.Cross(Y)).Transposed;

    public RealMatrix Transposed => new(new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z));

    /// <summary>With the signs of the second row and column changed, as when y is reversed.</summary>
    public RealMatrix Mirrored => new(X with { Y = -X.Y }, new(-Y.X, Y.Y, -Y.Z), Z with { Y = -Z.Y });

    public static RealMatrix operator +(in RealMatrix a, in RealMatrix b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static RealMatrix operator -(in RealMatrix a, in RealMatrix b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static RealMatrix operator -(in RealMatrix a) => -1 * a;

    public static RealMatrix operator *(double s, in RealMatrix a) => new(s * a.X, s * a.Y, s * a.Z);

    public static RealVector operator *(in RealMatrix a, RealVector v) => new(a.X.Dot(v), a.Y.Dot(v), a.Z.Dot(v));

    public static RealVector operator *(RealVector row, in RealMatrix a) => (row.X * a.X) + (row.Y * a.Y) + (row.Z * a.Z);

    public static RealMatrix operator *(in RealMatrix a, in RealMatrix b) => new(a.X * b, a.Y * b, a.Z * b);

    public static RealMatrix Diagonal(double xx, double yy, double zz) => Plane(xx, xy: 0, yx: 0, yy, zz);

    /// <summary>A matrix that does not couple z to the x-y plane.</summary>
    public static RealMatrix Plane(double xx, double xy, double yx, double yy, double zz) =>
        new(new(xx, xy, 0), new(yx, yy, 0), new(0, 0, zz));

    /// <summary>Rot(θ, r): it turns the x-y plane and scales it by r, and leaves z alone.</summary>
    public static RealMatrix Rotation(double angle, double scale = 1)
    {
        (double sin, double cos) = angle == 0 ? (0, 1) : Math.SinCos(angle);
        return Plane(scale * cos, scale * sin, -scale * sin, scale * cos, zz: 1);
    }

    /// <summary>A device's column, row by row. A matrix of order 2 gets <paramref name="zz"/> as its last entry.</summary>
    public static RealMatrix Read(ReadOnlySpan<double> column, int pitch, int order, double zz)
    {
        static RealVector Row(ReadOnlySpan<double> row, int pitch) => new(row[0], row[pitch], row[2 * pitch]);
        ReadOnlySpan<double> second = column[(order * pitch)..];
        return order == 2
            ? Plane(column[0], column[pitch], second[0], second[pitch], zz)
            : new(Row(column, pitch), Row(second, pitch), Row(second[(order * pitch)..], pitch));
    }

    /// <summary>The entries, row by row.</summary>
    public double[] ToArray() => [X.X, X.Y, X.Z, Y.X, Y.Y, Y.Z, Z.X, Z.Y, Z.Z];
}
