using Omega.Gpu.Elasticity;
using Omega.Kernels.Symbols;

namespace Omega.Gpu.WienerHopf;

/// <summary>Works out a layer's <see cref="CoupledPlyRows"/>.</summary>
internal static class CoupledPlyConstants
{
    /// <summary>Writes all but the thickness. On a support the displacement and the traction change places.</summary>
    public static PlyTraits Write(Stroh material, bool isSupported, Span<double> record)
    {
        RealMatrix n1 = Decay.Traceless(isSupported ? material.N1.Transposed : material.N1);
        (RealMatrix n2, RealMatrix n3) = isSupported ? (material.N3, material.N2) : (material.N2, material.N3);
        ComplexMatrix z = isSupported ? material.Compliance : material.Compliance.Inverse;
        Decay decay = new(n1, n2, z);

        record[CoupledPlyRows.ThinBelow] = SeriesRecord.Radius / material.FastestChange;
        record[CoupledPlyRows.HalfSpaceFrom] = PlyConstants.Vanished / material.SlowestDecay;
        WriteSideBySide(n1, n2, record[CoupledPlyRows.Stroh..]);
        WriteSideBySide(-n3, n1.Transposed, record[(CoupledPlyRows.Stroh + 18)..]);
        WriteHermitian(z.Re, -z.Im, record[CoupledPlyRows.Conjugate..]);
        WriteHermitian((2 * z.Re).Inverse, default, record[CoupledPlyRows.Balance..]);
        record[CoupledPlyRows.Mean] = decay.Mean;
        WriteComplex(decay.Deviator, record[CoupledPlyRows.Deviator..]);
        WriteComplex(decay.DeviatorSquared, record[CoupledPlyRows.DeviatorSquared..]);
        (record[CoupledPlyRows.P], record[CoupledPlyRows.P + 1]) = (decay.P.Real, decay.P.Imaginary);
        (record[CoupledPlyRows.Q], record[CoupledPlyRows.Q + 1]) = (decay.Q.Real, decay.Q.Imaginary);
        record[CoupledPlyRows.Radius] = Math.Sqrt(decay.P.Magnitude) + Math.Cbrt(decay.Q.Magnitude);

        double stiffness = material.N3.Trace, rate = material.FastestChange;
        double softest = Math.Max(material.N2.X.X, Math.Max(material.N2.Y.Y, material.N2.Z.Z));
        double flexibility = Math.Max(softest, rate * rate / stiffness) / 2;
        return new(material.Compliance, stiffness, flexibility, material.SlowestDecay, material.Ringing);
    }

    private static void WriteSideBySide(in RealMatrix a, in RealMatrix b, Span<double> target)
    {
        ReadOnlySpan<RealVector> parts = [a.X, b.X, a.Y, b.Y, a.Z, b.Z];
        for (int i = 0; i < parts.Length; i++)
        {
            (target[3 * i], target[(3 * i) + 1], target[(3 * i) + 2]) = parts[i];
        }
    }

    private static void WriteHermitian(in RealMatrix re, in RealMatrix im, Span<double> target)
    {
        ReadOnlySpan<double> slots = [re.X.X, re.Y.Y, re.Z.Z, re.X.Y, re.X.Z, re.Y.Z, im.X.Y, im.X.Z, im.Y.Z];
        slots.CopyTo(target);
    }

    private static void WriteComplex(in ComplexMatrix m, Span<double> target)
    {
        (double[] re, double[] im) = (m.Re.ToArray(), m.Im.ToArray());
        for (int i = 0; i < re.Length; i++)
        {
            (target[2 * i], target[(2 * i) + 1]) = (re[i], im[i]);
        }
    }
}
