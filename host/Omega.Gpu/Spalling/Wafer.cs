namespace Omega.Gpu.Spalling;

/// <summary>How the layers share a strain in their plane.</summary>
internal enum Bending
{
    /// <summary>In one direction, in plane strain, as the crack model has it: E/(1 − ν²).</summary>
    Cylindrical,

    /// <summary>Alike in both directions, as a whole wafer bows: E/(1 − ν).</summary>
    Spherical,

    /// <summary>In one direction, in plane stress: E.</summary>
    Strip,
}

/// <summary>A free-standing stack in SI units, top first and ending with the substrate.</summary>
/// <param name="Layers">The layers.</param>
/// <param name="Stresses">The misfit stress of each: what it would carry if the stack were held flat and unstretched.</param>
internal sealed record Wafer(Layer[] Layers, double[] Stresses)
{
    public int Substrate => Layers.Length - 1;

    /// <summary>Whether the layers' misfit strains differ. If not, the free stack carries no stress, and any K is round-off.</summary>
    public bool IsStressed
    {
        get
        {
            double substrate = Stresses[^1] / Modulus(Layers[^1], Bending.Cylindrical);
            return Enumerable.Range(0, Substrate).Any(i => Math.Abs((Stresses[i] / Modulus(Layers[i], Bending.Cylindrical)) - substrate) > 1e-9 * Math.Abs(substrate));
        }
    }

    /// <summary>How far the top of layer <paramref name="index"/> lies below the top of the stack.</summary>
    public double TopOf(int index)
    {
        double depth = 0;
        for (int i = 0; i < index; i++)
        {
            depth += Layers[i].Thickness;
        }

        return depth;
    }

    public Wafer WithThickness(int index, double thickness) =>
        this with { Layers = [.. Layers[..index], Layers[index] with { Thickness = thickness }, .. Layers[(index + 1)..]] };

    public Wafer WithStress(int index, double stress) => this with { Stresses = [.. Stresses[..index], stress, .. Stresses[(index + 1)..]] };

    /// <summary>What lifts off when the crack runs at <paramref name="depth"/> below the substrate's top.</summary>
    public Wafer Foil(double depth) => WithThickness(Substrate, depth);

    /// <summary>The curvature; positive when the top is concave, as under a tensile film.</summary>
    public double Curvature(Bending bending) => Relax(bending).Curvature;

    /// <summary>The misfit stress in one layer that gives the whole wafer a measured spherical curvature.</summary>
    public double StressForCurvature(int index, double curvature)
    {
        double perStress = new Wafer(Layers, new double[Layers.Length]).WithStress(index, 1).Curvature(Bending.Spherical);
        return (curvature - WithStress(index, 0).Curvature(Bending.Spherical)) / perStress;
    }

    /// <summary>
    /// P = ∫σ dy and Mc = ∫σ y dy over the layers above a crack at <paramref name="depth"/> below the top,
    /// where σ is the stress in the uncracked stack and y the height above the crack.
    /// </summary>
    public (double P, double Mc) LoadsAt(double depth, Bending bending)
    {
        (double strain, double curvature, double axis) = Relax(bending);

        // The two arms balance, and the thinner one's integrals cancel less.
        bool fromBelow = 2 * depth > TopOf(Layers.Length);
        double force = 0, moment = 0, top = 0;
        for (int i = 0; i < Layers.Length; top += Layers[i++].Thickness)
        {
            double bottom = top + Layers[i].Thickness;
            double from = fromBelow ? Math.Max(top, depth) : top, to = fromBelow ? bottom : Math.Min(bottom, depth);
            if (to > from)
            {
                double modulus = Modulus(Layers[i], bending), t = to - from, middle = (from + to) / 2;
                double mean = Stresses[i] + (modulus * (strain + (curvature * (middle - axis))));
                force += mean * t;
                moment += (mean * t * (depth - middle)) - (modulus * curvature * t * t * t / 12);
            }
        }

        return fromBelow ? (-force, -moment) : (force, moment);
    }

    private static double Modulus(Layer layer, Bending bending) => layer.YoungsModulus / bending switch
    {
        Bending.Cylindrical => 1 - (layer.PoissonsRatio * layer.PoissonsRatio),
        Bending.Spherical => 1 - layer.PoissonsRatio,
        _ => 1,
    };

    // The strain ε + κ (z − axis), with z down from the top, that leaves no net force or moment.
    private (double Strain, double Curvature, double Axis) Relax(Bending bending)
    {
        if (double.IsInfinity(Layers[^1].Thickness))
        {
            return (-Stresses[^1] / Modulus(Layers[^1], bending), 0, 0);
        }

        double area = 0, firstMoment = 0, force = 0, top = 0;
        for (int i = 0; i < Layers.Length; top += Layers[i++].Thickness)
        {
            double t = Layers[i].Thickness, stiffness = Modulus(Layers[i], bending) * t;
            area += stiffness;
            firstMoment += stiffness * (top + (t / 2));
            force += Stresses[i] * t;
        }

        double axis = firstMoment / area, inertia = 0, moment = 0;
        top = 0;
        for (int i = 0; i < Layers.Length; top += Layers[i++].Thickness)
        {
            double t = Layers[i].Thickness, arm = top + (t / 2) - axis;
            inertia += Modulus(Layers[i], bending) * t * ((arm * arm) + (t * t / 12));
            moment += Stresses[i] * t * arm;
        }

        return (-force / area, (0 - moment) / inertia, axis);
    }
}
