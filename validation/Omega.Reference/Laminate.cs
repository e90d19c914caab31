namespace Omega.Reference;

/// <summary>A layer: thickness t, plane modulus E′ and shift a = ν′/E′, in units where the cracked layer has E′ = 1.</summary>
internal readonly record struct Ply(double T, double E, double A);

/// <summary>The two arms of a cracked stack, each listed from its free surface to the crack.</summary>
internal sealed record Laminate(Ply[] Upper, Ply[] Lower)
{
    /// <summary>ℓ, the distance from the crack to the nearest interface or surface.</summary>
    public double Clearance => Math.Min(Upper[^1].T, Lower[^1].T);

    /// <summary>
    /// √(ΣE′t · Σt/E′): the thickness H of a uniform stack, and longer where stiff layers shear soft ones.
    /// On a half-space, a hundred times the upper arm's ΣE′t takes the substrate's place.
    /// </summary>
    public double Reach
    {
        get
        {
            double halfSpace = 100 * Upper.Sum(ply => ply.E * ply.T);
            Ply[] plies = [.. Upper.Concat(Lower).Select(ply => double.IsInfinity(ply.T) ? ply with { T = halfSpace / ply.E } : ply)];
            return Math.Sqrt(plies.Sum(ply => ply.E * ply.T) * plies.Sum(ply => ply.T / ply.E));
        }
    }

    /// <summary>c(k): the lower arm's compliance plus the mirrored upper arm's.</summary>
    public Matrix2 Compliance(Complex k)
    {
        Matrix2 upper = ArmCompliance(Upper, k);
        return ArmCompliance(Lower, k) + new Matrix2(upper.Xx, -upper.Xy, -upper.Yx, upper.Yy);
    }

    private static Matrix2 ArmCompliance(Ply[] arm, Complex k)
    {
        Matrix2 x = Matrix2.Identity, y = default;
        double shift = 0;
        foreach (Ply ply in arm)
        {
            Complex z = k * Math.Min(ply.T, 22 / k.Real);
            Complex decay = Complex.Exp(-z), c = (1 + (decay * decay)) / 2;
            Complex s = 1 - c, g = ((z * c) - s) / 2;
            if (z.Magnitude < 1)
            {
                (s, g) = Series(z, decay);
            }

            Complex q = z * s / 2;
            Matrix2 uu = new(c + q, g + s, -g, c - q), ut = new(g + (2 * s), q, -q, s - g);
            Matrix2 tu = new(g + s, q, -q, -g), tt = new(c + q, g, -g - s, c - q);
            x += (ply.A - shift) * (Matrix2.Exchange * y);
            (x, y) = ((uu * x) + (1 / ply.E * (ut * y)), (ply.E * (tu * x)) + (tt * y));

            // Only X Y⁻¹ matters, so restart from X = I, which keeps many thick layers well conditioned.
            (x, y, shift) = (Matrix2.Identity, y * x.Inverse, ply.A);
        }

        return y.Inverse - (shift * Matrix2.Exchange);
    }

    // s = e^(−z) Σ z^(2n+1)/(2n+1)! and g = e^(−z) Σ n z^(2n+1)/(2n+1)!.
    private static (Complex S, Complex G) Series(Complex z, Complex decay)
    {
        Complex term = z, s = z, g = 0;
        for (int n = 1; n <= 10; n++)
        {
            term *= z * z / (2 * n * ((2 * n) + 1));
            s += term;
            g += n * term;
        }

        return (decay * s, decay * g);
    }
}
