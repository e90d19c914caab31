namespace Omega.Gpu.Spalling;

/// <summary>
/// Lamination theory's A, B and D: the integrals of a layer's stiffness times 1, ζ and ζ², for ζ below some plane.
/// </summary>
internal readonly record struct PlateSection(PlateStiffness Stretching, PlateStiffness Coupling, PlateStiffness Bending)
{
    private const int Parts = 6;

    public static PlateSection operator +(PlateSection a, PlateSection b) =>
        new(a.Stretching + b.Stretching, a.Coupling + b.Coupling, a.Bending + b.Bending);

    /// <summary>One layer's, about a plane at this depth below its top.</summary>
    public static PlateSection Of(in StressedLayer layer, double depth)
    {
        double t = layer.Thickness, lever = (t / 2) - depth;
        PlateStiffness d = layer.Stiffness;
        return new(t * d, t * lever * d, t * ((lever * lever) + (t * t / 12)) * d);
    }

    /// <summary>The same, about a plane that lies this much deeper.</summary>
    public PlateSection Lowered(double distance) => new(
        Stretching,
        Coupling + (-distance * Stretching),
        Bending + (-2 * distance * Coupling) + (distance * distance * Stretching));

    /// <summary>The energy that these loads store in a unit area.</summary>
    public double Energy(Resultants loads, FreeParts free)
    {
        static double Dot(InPlane a, InPlane b) => (a.Xx * b.Xx) + (a.Zz * b.Zz) + (a.Xz * b.Xz);

        (InPlane strain, InPlane curvature) = Solve(loads, free);
        return (Dot(loads.Force, strain) + Dot(loads.Moment, curvature)) / 2;
    }

    /// <summary>
    /// Solves [[A, B], [B, D]] (ε, κ) = (N, M) in the free rows and columns, by Gauss-Jordan. The matrix is positive
    /// definite, so it needs no pivoting. Loading Math.NET for this would take longer than a whole spall.
    /// </summary>
    public (InPlane Strain, InPlane Curvature) Solve(Resultants loads, FreeParts free)
    {
        const int Width = Parts + 1;
        (PlateStiffness a, PlateStiffness b, PlateStiffness d) = this;
        Span<double> m =
        [
            a.D11, a.D12, a.D13, b.D11, b.D12, b.D13, loads.Force.Xx,
            a.D12, a.D22, a.D23, b.D12, b.D22, b.D23, loads.Force.Zz,
            a.D13, a.D23, a.D33, b.D13, b.D23, b.D33, loads.Force.Xz,
            b.D11, b.D12, b.D13, d.D11, d.D12, d.D13, loads.Moment.Xx,
            b.D12, b.D22, b.D23, d.D12, d.D22, d.D23, loads.Moment.Zz,
            b.D13, b.D23, b.D33, d.D13, d.D23, d.D33, loads.Moment.Xz,
        ];
        bool IsFree(int part) => (free & (FreeParts)(1 << part)) != 0;

        for (int k = 0; k < Parts; k++)
        {
            for (int i = 0; i < Parts && IsFree(k); i++)
            {
                double factor = i != k && IsFree(i) ? m[(i * Width) + k] / m[(k * Width) + k] : 0;
                for (int j = k; j < Width && factor != 0; j++)
                {
                    m[(i * Width) + j] -= factor * m[(k * Width) + j];
                }
            }
        }

        // Adding 0.0 clears the sign of a zero.
        Span<double> x = stackalloc double[Parts];
        for (int k = 0; k < Parts; k++)
        {
            x[k] = IsFree(k) ? (m[(k * Width) + Parts] / m[(k * Width) + k]) + 0.0 : 0;
        }

        return (new(x[0], x[1], x[2]), new(x[3], x[4], x[5]));
    }
}
