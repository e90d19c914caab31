namespace Omega.Gpu.Elasticity;

/// <summary>A vector, in the crack's axes or a material's own. As a stress intensity it is (K_II, K_I, K_III).</summary>
internal readonly record struct RealVector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static RealVector operator +(RealVector a, RealVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static RealVector operator -(RealVector a, RealVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static RealVector operator *(double s, RealVector a) => new(s * a.X, s * a.Y, s * a.Z);

    public double Dot(RealVector b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    public RealVector Cross(RealVector b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));

    public RealVector Normalised() => new(X / Length, Y / Length, Z / Length);

    /// <summary>Its part in the plane that has this normal, but for its length.</summary>
    public RealVector ProjectedOn(RealVector normal) => normal.Cross(this).Cross(normal);

    /// <summary>Turns it toward a perpendicular direction. Multiples of 90° are exact.</summary>
    public RealVector TurnedToward(RealVector perpendicular, double angleDeg)
    {
        (double sin, double cos) = double.SinCosPi(angleDeg / 180);
        return (cos * Normalised()) + (sin * perpendicular.Normalised());
    }

    /// <summary>The same direction in the axes x, y and x × y, given two perpendicular directions.</summary>
    public RealVector InAxes(RealVector x, RealVector y)
    {
        (x, y) = (x.Normalised(), y.Normalised());
        return new(Dot(x), Dot(y), Dot(x.Cross(y)));
    }
}
