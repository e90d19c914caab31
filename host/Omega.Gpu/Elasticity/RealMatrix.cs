using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>A real 2×2 matrix. Index x is shear, y is opening.</summary>
internal readonly record struct RealMatrix(double Xx, double Xy, double Yx, double Yy)
{
    /// <summary>Rot(90°).</summary>
    public static RealMatrix QuarterTurn => new(Xx: 0, Xy: 1, Yx: -1, Yy: 0);

    public static RealMatrix Identity => Diagonal(1, 1);

    /// <summary>The root of the sum of its entries' squares.</summary>
    public double Norm => Math.Sqrt((Xx * Xx) + (Xy * Xy) + (Yx * Yx) + (Yy * Yy));

    public RealMatrix Inverse => 1 / ((Xx * Yy) - (Xy * Yx)) * new RealMatrix(Yy, -Xy, -Yx, Xx);

    public RealMatrix Transposed => new(Xx, Yx, Xy, Yy);

    /// <summary>The first column, read as K_I + iK_II.</summary>
    public Complex Left => new(Yx, Xx);

    /// <summary>The second column, read as K_I + iK_II.</summary>
    public Complex Right => new(Yy, Xy);

    public static RealMatrix operator +(RealMatrix a, RealMatrix b) =>
        new(a.Xx + b.Xx, a.Xy + b.Xy, a.Yx + b.Yx, a.Yy + b.Yy);

    public static RealMatrix operator *(double s, RealMatrix a) => new(s * a.Xx, s * a.Xy, s * a.Yx, s * a.Yy);

    public static RealMatrix operator *(RealMatrix a, RealMatrix b) => new(
        (a.Xx * b.Xx) + (a.Xy * b.Yx),
        (a.Xx * b.Xy) + (a.Xy * b.Yy),
        (a.Yx * b.Xx) + (a.Yy * b.Yx),
        (a.Yx * b.Xy) + (a.Yy * b.Yy));

    public static RealMatrix Diagonal(double xx, double yy) => new(xx, Xy: 0, Yx: 0, yy);

    public static RealMatrix Rotation(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return new(cos, sin, -sin, cos);
    }

    /// <summary>The four entries of a device's column, row by row.</summary>
    public static RealMatrix Read(ReadOnlySpan<double> column, int pitch)
    {
        ReadOnlySpan<double> secondRow = column[(2 * pitch)..];
        return new(column[0], column[pitch], secondRow[0], secondRow[pitch]);
    }
}
