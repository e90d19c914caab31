using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace Omega.Reference;

/// <summary>
/// The paper's integral equation for A = b_y − i b_x, split into its real and imaginary parts:
/// ∫ [(1/ζ + Q2) b_y + Q1 b_x] dξ = 0 and ∫ [(1/ζ + R1) b_x − Q1 b_y] dξ = 0, at the N Gauss-Legendre points.
/// </summary>
internal sealed class CollocationSystem(Bilayer problem, int nodes, double scanStep, bool paperNumerics)
{
    private readonly double clearance = problem.Laminate.Clearance;

    public KernelTable Table { get; } = new(problem.Laminate, nodes, scanStep, paperNumerics ? 1e-6 : 0);

    /// <summary>ω in degrees, from −180 to 180, with <paramref name="terms"/> Chebyshev polynomials.</summary>
    public double Omega(int terms)
    {
        // Columns 0..N weigh b_y's basis functions and columns N+1..2N+1 b_x's.
        Matrix<double> full = Matrix<double>.Build.Dense(2 * terms, (2 * terms) + 2);
        double[] points = new GaussLegendreRule(-1, 1, terms).Abscissas;
        for (int i = 0; i < terms; i++)
        {
            (double[] yy, double[] xx, double[] xy) = Integrals(points[i], terms);
            full.SetRow(2 * i, [.. yy, .. xy]);
            full.SetRow((2 * i) + 1, [.. xy.Select(value => -value), .. xx]);
        }

        // b_x(−∞) = 1 goes to the right-hand side, and Re a_N = 0 drops out.
        full = full.NormalizeRows(double.PositiveInfinity);
        Vector<double> unknowns = full.RemoveColumn(terms + 1).RemoveColumn(terms).Solve(-full.Column(terms + 1));
        double by = unknowns[0] + (2 * unknowns.SubVector(1, terms - 1).Sum());
        double bx = 1 + (2 * unknowns.SubVector(terms, terms).Sum());
        return double.RadiansToDegrees(Math.IEEERemainder(Math.Atan2(bx, by) - problem.Gamma, Math.Tau));
    }

    /// <summary>The three total kernels integrated against each basis function, by the trapezoid rule in w = √(−ξ).</summary>
    private (double[] Yy, double[] Xx, double[] Xy) Integrals(double u, int terms)
    {
        double x = (u - 1) / (u + 1), w0 = Math.Sqrt(-x);
        double h = w0 / (Math.Floor(w0 / Math.Min(0.15 * clearance / (w0 + Math.Sqrt(clearance)), 0.5 / terms)) + 1);
        double steps = Math.Round(w0 / h);
        bool far = !paperNumerics && -x > Table.Window;
        Basis basis = new(w0, terms);
        double[] yy = new double[terms + 1], xx = new double[terms + 1], xy = new double[terms + 1], change = new double[terms + 1];
        for (double j = Math.Ceiling((Math.Sqrt(Math.Max(0, -x - Table.Window)) / h) - 0.5); ; j++)
        {
            double w = (j + 0.5) * h, offset = (j + 0.5 - steps) * h, zeta = offset * (w + w0), weight = 2 * w * h;
            if (zeta > Table.Window)
            {
                return (yy, xx, xy);
            }

            KernelValues k = Table.At(zeta);
            double opening = weight * ((1 / zeta) + k.Q2), shear = weight * ((1 / zeta) + k.R1), coupling = weight * k.Q1;
            basis.ChangeOver(offset, change);
            for (int n = 0; n <= terms; n++)
            {
                // The total kernels integrate to zero over the whole line, so a far row may leave out f(x).
                double f = far ? change[n] : change[n] + basis.Values[n];
                yy[n] += opening * f;
                xx[n] += shear * f;
                xy[n] += coupling * f;
            }
        }
    }
}
