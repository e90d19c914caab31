using System.Numerics;

namespace Omega.Gpu.Elasticity;

/// <summary>
/// A = −i N1 + N2 Z, by which a field decays into a half-space as e^(−k|y|A). Its transpose is kept as mI + B, where
/// B³ = pB + qI. The imaginary part of A's trace is dropped, since it changes a field only by a phase.
/// </summary>
internal readonly struct Decay
{
    public Decay(RealMatrix n1, RealMatrix n2, ComplexMatrix z)
    {
        RealMatrix real = n2 * z.Re, imaginary = (n2 * z.Im) - n1;
        Mean = real.Trace / 3;
        Deviator = new ComplexMatrix(Traceless(real), Traceless(imaginary)).Transposed;
        DeviatorSquared = Deviator * Deviator;
        (P, Q) = (DeviatorSquared.Trace / 2, (DeviatorSquared * Deviator).Trace / 3);
    }

    /// <summary>m.</summary>
    public double Mean { get; }

    /// <summary>B.</summary>
    public ComplexMatrix Deviator { get; }

    public ComplexMatrix DeviatorSquared { get; }

    public Complex P { get; }

    public Complex Q { get; }

    public static RealMatrix Traceless(RealMatrix m) => m - (m.Trace / 3 * RealMatrix.Identity);

    /// <summary>The eigenvalues, by Cardano's formula. Equal ones keep only five digits, so they serve as bounds.</summary>
    public Complex[] Rates()
    {
        Complex root = Complex.Sqrt((Q * Q / 4) - (P * P * P / 27));
        Complex cube = (Q / 2) + ((Q * Complex.Conjugate(root)).Real < 0 ? -root : root);
        Complex[] rates = [Mean, Mean, Mean];
        for (int i = 0; i < rates.Length && cube != 0; i++)
        {
            Complex u = Complex.FromPolarCoordinates(Math.Cbrt(cube.Magnitude), (cube.Phase + (Math.Tau * i)) / 3);
            rates[i] += u + (P / (3 * u));
        }

        return rates;
    }
}
