namespace Omega.Gpu.Spalling;

/// <summary>The uncracked stack as a beam. At z below its top it carries σ = σ_misfit + E′ (ε + κ (z − axis)).</summary>
internal sealed class StressedStack
{
    private readonly double[] stresses;
    private readonly double[] moduli;
    private readonly double strain;
    private readonly double axis;
    private readonly double thickness;

    private StressedStack(Wafer wafer, Layer[] layers, double[] stresses, double[] moduli, SupportCondition support)
    {
        (Wafer, Layers, this.stresses, this.moduli, Support) = (wafer, layers, stresses, moduli, support);
        thickness = TopOf(layers.Length);
        if (double.IsInfinity(thickness))
        {
            strain = -stresses[^1] / moduli[^1];
            return;
        }

        double area = 0, firstMoment = 0, force = 0, top = 0;
        for (int i = 0; i < layers.Length; top += layers[i++].Thickness)
        {
            double t = layers[i].Thickness;
            area += moduli[i] * t;
            firstMoment += moduli[i] * t * (top + (t / 2));
            force += stresses[i] * t;
        }

        axis = firstMoment / area;
        double moment = 0;
        top = 0;
        for (int i = 0; i < layers.Length; top += layers[i++].Thickness)
        {
            double t = layers[i].Thickness, arm = top + (t / 2) - axis;
            BendingStiffness += moduli[i] * t * ((arm * arm) + (t * t / 12));
            moment += stresses[i] * t * arm;
        }

        strain = support == SupportCondition.Bonded ? 0 : -force / area;
        Curvature = support == SupportCondition.Free ? (0 - moment) / BendingStiffness : 0;
    }

    /// <summary>
    /// Where the toughnesses, the pull and the layer to crack are read. Its stresses may differ from this stack's.
    /// </summary>
    public Wafer Wafer { get; }

    public Layer[] Layers { get; }

    public SupportCondition Support { get; }

    /// <summary>κ; positive when the top is concave, as under a tensile film.</summary>
    public double Curvature { get; }

    public double BendingStiffness { get; }

    /// <summary>Whether any stress is left once the stack has relaxed. If not, any K is round-off.</summary>
    public bool IsStressed
    {
        get
        {
            double shared = Support == SupportCondition.Bonded ? 0 : stresses[^1] / moduli[^1];
            for (int i = 0; i < Layers.Length; i++)
            {
                if (Math.Abs((stresses[i] / moduli[i]) - shared) > 1e-9 * Math.Abs(shared))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The wafer on its support, bending in one direction as the crack model has it.</summary>
    public static StressedStack Of(Wafer wafer, PlaneCondition plane = PlaneCondition.Strain)
    {
        Layer[] layers = wafer.ElasticLayers();
        double[] moduli = new double[layers.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            moduli[i] = layers[i].PlaneModulus(plane);
        }

        return new(wafer, layers, TotalStresses(wafer), moduli, wafer.Support);
    }

    /// <summary>The wafer off its support, bending alike in both directions.</summary>
    public static StressedStack Bowl(Wafer wafer)
    {
        Layer[] layers = wafer.ElasticLayers();
        double[] moduli = Array.ConvertAll(layers, layer => layer.YoungsModulus / (1 - layer.PoissonsRatio));
        return new(wafer, layers, TotalStresses(wafer), moduli, SupportCondition.Free);
    }

    public double TopOf(int layer)
    {
        double depth = 0;
        for (int i = 0; i < layer; i++)
        {
            depth += Layers[i].Thickness;
        }

        return depth;
    }

    public StressedStack WithStress(int layer, double total) =>
        WithStresses([.. stresses[..layer], total, .. stresses[(layer + 1)..]]);

    /// <summary>The total stress in one layer that gives this curvature.</summary>
    public double StressForCurvature(int layer, double curvature)
    {
        double perStress = WithStresses(new double[Layers.Length]).WithStress(layer, 1).Curvature;
        return (curvature - WithStress(layer, 0).Curvature) / perStress;
    }

    /// <summary>P = ∫σ dy and Mc = ∫σ y dy over the layers above a crack at <paramref name="depth"/> below the top.</summary>
    public (double P, double Mc) LoadsAt(double depth)
    {
        // With no support the two arms balance, and the thinner one's integrals cancel less.
        bool fromBelow = Support == SupportCondition.Free && 2 * depth > thickness;
        double force = 0, moment = 0, top = 0;
        for (int i = 0; i < Layers.Length; top += Layers[i++].Thickness)
        {
            double bottom = top + Layers[i].Thickness;
            double from = fromBelow ? double.MaxNative(top, depth) : top;
            double to = fromBelow ? bottom : double.MinNative(bottom, depth);
            if (to > from)
            {
                double t = to - from, middle = (from + to) / 2;
                double mean = stresses[i] + (moduli[i] * (strain + (Curvature * (middle - axis))));
                force += mean * t;
                moment += (mean * t * (depth - middle)) - (moduli[i] * Curvature * t * t * t / 12);
            }
        }

        return fromBelow ? (-force, -moment) : (force, moment);
    }

    private static double[] TotalStresses(Wafer wafer)
    {
        double[] totals = new double[wafer.Layers.Count];
        for (int i = 0; i < totals.Length; i++)
        {
            totals[i] = wafer.TotalStress(i);
        }

        return totals;
    }

    private StressedStack WithStresses(double[] totals) => new(Wafer, Layers, totals, moduli, Support);
}
