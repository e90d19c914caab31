namespace Omega.Gpu.Elasticity;

/// <summary>A direction, in a material's own axes or in the crack's.</summary>
internal readonly record struct Heading(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public Heading Normalised() => new(X / Length, Y / Length, Z / Length);

    public double Dot(Heading b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    public Heading Cross(Heading b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));

    /// <summary>Its part in the plane that has this normal, but for its length.</summary>
    public Heading ProjectedOn(Heading normal) => normal.Cross(this).Cross(normal);

    /// <summary>Turns it toward a perpendicular direction. Multiples of 90° are exact.</summary>
    public Heading TurnedToward(Heading perpendicular, double angleDeg)
    {
        (double sin, double cos) = double.SinCosPi(angleDeg / 180);
        (Heading a, Heading b) = (Normalised(), perpendicular.Normalised());
        return new((cos * a.X) + (sin * b.X), (cos * a.Y) + (sin * b.Y), (cos * a.Z) + (sin * b.Z));
    }

    /// <summary>The same direction in the axes x, y and x × y, given two perpendicular directions.</summary>
    public Heading InAxes(Heading x, Heading y)
    {
        (x, y) = (x.Normalised(), y.Normalised());
        return new(Dot(x), Dot(y), Dot(x.Cross(y)));
    }
}
