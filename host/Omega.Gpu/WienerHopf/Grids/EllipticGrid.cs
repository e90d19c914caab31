using Omega.Kernels.WienerHopf;

namespace Omega.Gpu.WienerHopf;

/// <summary>
/// N wavenumbers k = a sc(u) and N poles −iq, with q = a nd(u), at the midpoints of equal steps in u. Between a and b they are
/// even in ln k. W is analytic at 0 and all but analytic at infinity, so Jacobi's functions can close both ends with no tails.
/// The Blaschke product B = Π (q + ik)/(q − ik) is ±i at the nodes, which gives every matrix in closed form.
/// </summary>
internal sealed class EllipticGrid
{
    private readonly double[] wavenumbers;
    private readonly double[] poles;

    // 1/θ′ at each node, where θ = arg B.
    private readonly double[] spacings;

    /// <param name="nodes">N.</param>
    /// <param name="length">The range of u, which is about ln(4b/a).</param>
    /// <param name="top">b.</param>
    public EllipticGrid(int nodes, double length, double top)
    {
        wavenumbers = new double[nodes];
        poles = new double[nodes];
        spacings = new double[nodes];
        double bottom = top / Jacobi(length, length, 1);
        for (int j = 0; j < nodes; j++)
        {
            double u = (j + 0.5) * length / nodes;
            wavenumbers[j] = bottom * Jacobi(u, length, -1);
            poles[j] = bottom * Jacobi(u, length, 1);
        }

        for (int j = 0; j < nodes; j++)
        {
            double slope = 0;
            foreach (double q in poles)
            {
                slope += 2 * q / ((q * q) + (wavenumbers[j] * wavenumbers[j]));
            }

            spacings[j] = 1 / slope;
        }
    }

    public int Nodes => wavenumbers.Length;

    /// <summary>A <see cref="PointRecord"/> for each node.</summary>
    public double[] Points()
    {
        double[] table = new double[Nodes * PointRecord.Size];
        for (int j = 0, at = 0; j < Nodes; j++, at += PointRecord.Size)
        {
            table[at + PointRecord.Wavenumber] = wavenumbers[j];
            table[at + PointRecord.Wavelength] = 1 / wavenumbers[j];
            table[at + PointRecord.Weight] = spacings[j] / wavenumbers[j];
            table[at + PointRecord.Weighting] = table[at + PointRecord.Unweighting] = Parity(j);
        }

        return table;
    }

    /// <summary>
    /// The matrix that takes an analytic function's real part at the nodes to its imaginary part.
    /// With the signs of its odd rows and odd columns changed, it takes the imaginary part to the real.
    /// </summary>
    public double[] Hilbert()
    {
        double[] table = new double[Nodes * Nodes];
        for (int i = 0, at = 0; i < Nodes; i++)
        {
            for (int j = 0; j < Nodes; j++)
            {
                table[at++] = 2 * spacings[j] / (wavenumbers[i] + (Parity(i + j) * wavenumbers[j]));
            }
        }

        return table;
    }

    /// <summary>
    /// Re φⱼ and Im φⱼ at each node of <paramref name="fine"/>, and then at 0. The cardinal function φⱼ has this grid's poles,
    /// vanishes at infinity, and has a real part of 1 at node j and 0 at the others.
    /// </summary>
    public double[] Cardinals(EllipticGrid fine)
    {
        double[] table = new double[2 * Nodes * (fine.Nodes + 1)];
        for (int i = 0, at = 0; i <= fine.Nodes; i++)
        {
            double k = i < fine.Nodes ? fine.wavenumbers[i] : 0;
            (double cos, double sin) = Blaschke(k);
            for (int j = 0; j < Nodes; j++)
            {
                // φⱼ = −(σⱼ/θ′ⱼ) [(B − iσⱼ)/(k − kⱼ) − (B + iσⱼ)/(k + kⱼ)], where σ is the parity. Two grids may share their middle node.
                double sign = Parity(j), gap = k - wavenumbers[j], sum = k + wavenumbers[j];
                bool onNode = Math.Abs(gap) < 1e-9 * sum;
                double re = onNode ? -sign / spacings[j] : cos / gap, im = onNode ? 0 : (sin - sign) / gap;
                table[at++] = sign * spacings[j] * ((cos / sum) - re);
                table[at++] = sign * spacings[j] * (((sin + sign) / sum) - im);
            }
        }

        return table;
    }

    private static double Parity(int index) => 1 - (2 * (index & 1));

    // sc(u) for a sign of −1 and nd(u) for 1, times one constant: sinh or cosh, with images at the multiples of the length.
    private static double Jacobi(double u, double length, int sign)
    {
        double value = (Math.Exp(u) + (sign * Math.Exp(-u))) / 2;
        for (int image = 1; (image - 1) * length < 20; image++)
        {
            double factor = (1 + (sign * Math.Exp(2 * (u - (image * length))))) * (1 + (sign * Math.Exp(-2 * (u + (image * length)))));
            value = image % 2 == 0 ? value * factor : value / factor;
        }

        return value;
    }

    private (double Cos, double Sin) Blaschke(double k)
    {
        double cos = 1, sin = 0;
        foreach (double q in poles)
        {
            double size = (q * q) + (k * k), re = (q - k) * (q + k) / size, im = 2 * q * k / size;
            (cos, sin) = ((cos * re) - (sin * im), (cos * im) + (sin * re));
        }

        return (cos, sin);
    }
}
