namespace Omega.Gpu;

/// <summary>
/// A stress, a strain or a curvature in the plane of a stack. The crack runs along x, and its front lies along z.
/// </summary>
/// <param name="Xx">The part along the crack's path.</param>
/// <param name="Zz">The part along its front.</param>
/// <param name="Xz">The shear part; for a strain or a curvature, the engineering one.</param>
public readonly record struct InPlane(double Xx, double Zz, double Xz)
{
    /// <summary>As a strain: the size of the larger principal one.</summary>
    internal double LargestPrincipal => (Math.Abs(Xx + Zz) + Math.Sqrt(((Xx - Zz) * (Xx - Zz)) + (Xz * Xz))) / 2;

    /// <summary>Adds part by part.</summary>
    /// <param name="a">One.</param>
    /// <param name="b">The other.</param>
    /// <returns>The sum.</returns>
    public static InPlane operator +(InPlane a, InPlane b) => new(a.Xx + b.Xx, a.Zz + b.Zz, a.Xz + b.Xz);

    /// <summary>Subtracts part by part.</summary>
    /// <param name="a">One.</param>
    /// <param name="b">What is taken from it.</param>
    /// <returns>The difference.</returns>
    public static InPlane operator -(InPlane a, InPlane b) => new(a.Xx - b.Xx, a.Zz - b.Zz, a.Xz - b.Xz);

    /// <summary>Scales each part.</summary>
    /// <param name="factor">The factor.</param>
    /// <param name="a">What is scaled.</param>
    /// <returns>The product.</returns>
    public static InPlane operator *(double factor, InPlane a) => new(factor * a.Xx, factor * a.Zz, factor * a.Xz);

    internal static InPlane Equibiaxial(double value) => new(value, value, 0);
}
