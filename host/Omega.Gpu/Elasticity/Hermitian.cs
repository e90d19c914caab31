using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>A Hermitian 2×2 matrix. Index x is shear, y is opening.</summary>
internal readonly record struct Hermitian(double Xx, double Yy, Complex Xy)
{
    public double Determinant => (Xx * Yy) - (Xy.Real * Xy.Real) - (Xy.Imaginary * Xy.Imaginary);

    public Hermitian Inverse => new Hermitian(Yy, Xx, -Xy).Times(1 / Determinant);

    public Hermitian RealPart => this with { Xy = Xy.Real };

    /// <summary>As a 3×3 matrix, with zeros for z.</summary>
    public ComplexMatrix Embedded => new(RealMatrix.Plane(Xx, Xy.Real, Xy.Real, Yy, zz: 0), Xy.Imaginary * RealMatrix.QuarterTurn);

    public Hermitian Times(double factor) => new(Xx * factor, Yy * factor, Xy * factor);
}
