using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>A Hermitian 2×2 matrix. Index x is shear, y is opening.</summary>
internal readonly record struct Hermitian(double Xx, double Yy, Complex Xy)
{
    public double Determinant => (Xx * Yy) - (Xy.Real * Xy.Real) - (Xy.Imaginary * Xy.Imaginary);

    public Hermitian Inverse => new Hermitian(Yy, Xx, -Xy).Times(1 / Determinant);

    public Hermitian RealPart => this with { Xy = Xy.Real };

    public Hermitian Times(double factor) => new(Xx * factor, Yy * factor, Xy * factor);
}
