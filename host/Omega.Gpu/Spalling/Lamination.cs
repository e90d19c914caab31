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
            PlateSection section = new(plate[^1].Stiffness, default, default);
            Resultants shed = new(-1 * plate[^1].Top, default);
            (InPlane strain, _) = section.Solve(shed, free & FreeParts.Strains);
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
        PlateSection section = default;
        double top = 0;
        foreach (ref StressedLayer layer in plate)
        {
            section += PlateSection.Of(layer, axis - top);
            top += layer.Thickness;
        }

        (InPlane strain, InPlane curvature) = section.Solve(loads, free);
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
}
