namespace Omega.Gpu.Spalling;

/// <summary>The parts of the strain ε and the curvature κ that a plate may take. The others are held at zero.</summary>
[Flags]
internal enum FreeParts
{
    None = 0,
    StrainXx = 1,
    StrainZz = 2,
    StrainXz = 4,
    CurvatureXx = 8,
    CurvatureZz = 16,
    CurvatureXz = 32,
    Strains = StrainXx | StrainZz | StrainXz,
    Plate = Strains | CurvatureXx | CurvatureZz | CurvatureXz,
    PlaneStrain = StrainXx | StrainXz | CurvatureXx,
}

/// <summary>
/// Classical lamination theory. At ζ below the neutral axis, a plate's stress changes by D (ε + κζ), so that κ is
/// positive when the top is concave. Each method changes the layers' stresses in place, and returns κ.
/// </summary>
internal static class Lamination
{
    private const int Parts = 6;

    /// <summary>The parts that a support leaves free.</summary>
    public static FreeParts On(this FreeParts parts, SupportCondition support) => support switch
    {
        SupportCondition.Free => parts,
        SupportCondition.Flat => parts & FreeParts.Strains,
        _ => FreeParts.None,
    };

    /// <summary>Lets the plate deform until no free part has a net force or moment.</summary>
    public static InPlane Relax(Span<StressedLayer> plate, FreeParts free)
    {
        if (double.IsInfinity(plate[^1].Thickness))
        {
            // A half-space stays flat, and sheds its own stress whatever lies on it.
            Resultants shed = new(-1 * plate[^1].Top, default);
            (InPlane strain, _) = Solve(plate[^1].Stiffness, default, default, shed, free & FreeParts.Strains);
            Deform(plate, strain, default, axis: 0);
            return default;
        }

        double axis = NeutralAxis(plate), top = 0;
        Resultants carried = default;
        foreach (ref StressedLayer layer in plate)
        {
            carried += layer.About(axis - top);
            top += layer.Thickness;
        }

        return Respond(plate, free, -carried, axis);
    }

    /// <summary>Adds loads, which are taken about a plane at this depth, or about the neutral axis.</summary>
    public static InPlane Load(Span<StressedLayer> plate, FreeParts free, Resultants loads, double? depth)
    {
        if (double.IsInfinity(plate[^1].Thickness))
        {
            return default;
        }

        double axis = NeutralAxis(plate);
        return Respond(plate, free, loads.Lowered(axis - depth ?? 0), axis);
    }

    private static double NeutralAxis(ReadOnlySpan<StressedLayer> plate)
    {
        double area = 0, firstMoment = 0, top = 0;
        foreach (ref readonly StressedLayer layer in plate)
        {
            double t = layer.Thickness;
            area += layer.Stiffness.D11 * t;
            firstMoment += layer.Stiffness.D11 * t * (top + (t / 2));
            top += t;
        }

        return firstMoment / area;
    }

    private static InPlane Respond(Span<StressedLayer> plate, FreeParts free, Resultants loads, double axis)
    {
        PlateStiffness stretching = default, coupling = default, bending = default;
        double top = 0;
        foreach (ref StressedLayer layer in plate)
        {
            double t = layer.Thickness, lever = top + (t / 2) - axis;
            stretching += t * layer.Stiffness;
            coupling += t * lever * layer.Stiffness;
            bending += t * ((lever * lever) + (t * t / 12)) * layer.Stiffness;
            top += t;
        }

        (InPlane strain, InPlane curvature) = Solve(stretching, coupling, bending, loads, free);
        Deform(plate, strain, curvature, axis);
        return curvature;
    }

    private static void Deform(Span<StressedLayer> plate, InPlane strain, InPlane curvature, double axis)
    {
        double top = 0;
        foreach (ref StressedLayer layer in plate)
        {
            layer = layer with
            {
                Top = layer.Top + (layer.Stiffness * (strain + ((top - axis) * curvature))),
                Gradient = layer.Gradient + (layer.Stiffness * curvature),
            };
            top += layer.Thickness;
        }
    }

    // [[A, B], [B, D]] (ε, κ) = (N, M) in the free rows and columns, by Gauss-Jordan: it is positive definite, so needs
    // no pivoting. Loading Math.NET for this would take longer than a whole spall.
    private static (InPlane Strain, InPlane Curvature) Solve(
        PlateStiffness a, PlateStiffness b, PlateStiffness d, Resultants loads, FreeParts free)
    {
        const int Width = Parts + 1;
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
