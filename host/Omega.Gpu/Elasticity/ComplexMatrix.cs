using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>A complex 3×3 matrix.</summary>
internal readonly record struct ComplexMatrix(RealMatrix Re, RealMatrix Im)
{
    public Complex Trace => new(Re.Trace, Im.Trace);

    public ComplexMatrix Transposed => new(Re.Transposed, Im.Transposed);

    /// <summary>For a matrix whose real part has an inverse, as a positive definite one's has.</summary>
    public ComplexMatrix Inverse
    {
        get
        {
            RealMatrix ratio = Re.Inverse * Im, real = (Re + (Im * ratio)).Inverse;
            return new(real, -(ratio * real));
        }
    }

    public static ComplexMatrix operator *(in ComplexMatrix a, in ComplexMatrix b) =>
        new((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re));
}
