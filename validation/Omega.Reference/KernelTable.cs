namespace Omega.Reference;

/// <summary>
/// Q and R for any ζ, to round-off: a full quadrature sum at even steps of asinh(ζ/ℓ), read by ten-point Lagrange
/// interpolation. It owes nothing to the table that it is used to check.
/// </summary>
internal sealed class KernelTable
{
    private const double Step = 1.0 / 64;
    private const int Stencil = 10;

    // The barycentric weights of equally spaced points: alternating binomial coefficients.
    private static readonly double[] Weights = [1, -9, 36, -84, 126, -126, 84, -36, 9, -1];

    private readonly double clearance;
    private readonly KernelValues[] entries;
    private readonly double f1Cut;
    private readonly double imF2Cut;

    /// <param name="stack">The layers.</param>
    /// <param name="nodes">Quadrature nodes.</param>
    /// <param name="scanStep">The spacing of the ζ at which the window and the cuts are sought.</param>
    /// <param name="cut">F1 and Im F2 are dropped once they stay below this.</param>
    public KernelTable(Laminate stack, int nodes, double scanStep, double cut)
    {
        clearance = stack.Clearance;
        double extent = 32 * stack.Reach;
        RayQuadrature quadrature = new(stack, nodes);
        int count = (int)(Math.Asinh(extent / clearance) / Step) + (2 * Stencil);
        entries = [.. Enumerable.Range(-Stencil, count).Select(i => quadrature.At(clearance * Math.Sinh(i * Step)))];

        int last = (int)(extent / scanStep);
        int LastWhere(Func<double, KernelValues, bool> holds) =>
            Enumerable.Range(0, last).Select(i => last - i).FirstOrDefault(i => holds(i * scanStep, Interpolate(i * scanStep)));

        // The total kernels decay exponentially: 1.8 times beyond 1e−8 they are round-off.
        int faint = LastWhere((zeta, k) => (zeta * (Math.Abs(k.F1) + Math.Abs(k.F2.Imaginary))) + Math.Abs(2 + (zeta * k.F2.Real)) > 1e-8);
        Window = Math.Min((int)(1.8 * faint), last) * scanStep;
        f1Cut = (LastWhere((_, k) => Math.Abs(k.F1) >= cut) + 1) * scanStep;
        imF2Cut = (LastWhere((_, k) => Math.Abs(k.F2.Imaginary) >= cut) + 1) * scanStep;
    }

    /// <summary>The |ζ| beyond which the total kernels are zero.</summary>
    public double Window { get; }

    public KernelValues At(double zeta)
    {
        KernelValues k = Interpolate(zeta);
        double f1 = Math.Abs(zeta) < f1Cut ? k.F1 : 0;
        return new(Math.Abs(zeta) < imF2Cut ? k.Q1 : 0, (k.F2.Real + f1) / 2, (k.F2.Real - f1) / 2);
    }

    private KernelValues Interpolate(double zeta)
    {
        double position = Math.Asinh(Math.Abs(zeta) / clearance) / Step, sign = Math.Sign(zeta);
        int first = (int)position - (Stencil / 2) + 1;
        double total = 0, q1 = 0, q2 = 0, r1 = 0;
        for (int i = 0; i < Stencil; i++)
        {
            double distance = position - (first + i), weight = Weights[i] / (distance == 0 ? 1e-100 : distance);
            KernelValues entry = entries[first + i + Stencil];
            total += weight;
            q1 += weight * entry.Q1;
            q2 += weight * entry.Q2;
            r1 += weight * entry.R1;
        }

        return new(q1 / total, sign * q2 / total, sign * r1 / total);
    }
}
