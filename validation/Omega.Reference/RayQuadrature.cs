using MathNet.Numerics.Integration;

namespace Omega.Reference;

/// <summary>The regular parts of the kernels at one ζ.</summary>
internal readonly record struct KernelValues(double Q1, double Q2, double R1)
{
    public double F1 => Q2 - R1;

    public Complex F2 => new(Q2 + R1, -2 * Q1);
}

/// <summary>Q and R by Gauss-Legendre quadrature along the ray k = r e^(iπ/6), in geometric panels of 16 nodes.</summary>
internal sealed class RayQuadrature
{
    private readonly List<(Complex K, Complex Weight, Matrix2 M)> nodes = [];

    public RayQuadrature(Laminate stack, int nodeCount)
    {
        Complex direction = Complex.FromPolarCoordinates(1, Math.PI / 6);
        int panels = nodeCount / 16;
        double first = 0.01 / stack.Reach, last = 20 / (stack.Clearance * direction.Real), from = 0;
        for (int panel = 0; panel < panels; panel++)
        {
            double to = first * Math.Pow(last / first, panel / (panels - 1.0));
            GaussLegendreRule rule = new(from, to, 16);
            for (int i = 0; i < rule.Order; i++)
            {
                Complex k = direction * rule.GetAbscissa(i);
                nodes.Add((k, direction * rule.GetWeight(i), 4 * stack.Compliance(k).Inverse));
            }

            from = to;
        }
    }

    /// <summary>Q1 is even in ζ; Q2 and R1 are odd.</summary>
    public KernelValues At(double zeta)
    {
        double q1 = 0, q2 = 0, r1 = 0, distance = Math.Abs(zeta);
        foreach ((Complex k, Complex weight, Matrix2 m) in nodes)
        {
            if (k.Imaginary * distance < 45)
            {
                Complex wave = weight * Complex.Exp(Complex.ImaginaryOne * k * distance);
                q1 += (m.Xy * wave).Real;
                q2 += ((m.Yy - 1) * wave).Imaginary;
                r1 += ((m.Xx - 1) * wave).Imaginary;
            }
        }

        return new(q1, Math.Sign(zeta) * q2, Math.Sign(zeta) * r1);
    }
}
