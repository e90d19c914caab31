namespace Omega.Gpu.Spalling;

/// <summary>What a crack releases: P = ∫σxx dy, Mc = ∫σxx y dy and Q = ∫σxz dy over the upper arm.</summary>
internal readonly record struct ArmLoads(double P, double Mc, double Q)
{
    /// <summary>What the upper arm gains by it, about the crack's plane. The lower arm gains the opposite.</summary>
    public Resultants OnUpperArm => new(new(-P, 0, -Q), new(Mc, 0, 0));

    public ArmLoads Plus(double pull) => this with { Mc = Mc + pull };
}

/// <summary>
/// The uncracked stack under its misfit. The deposited stresses relax as <see cref="Wafer.Uncracked"/> says, and the
/// thermal ones always as a plate, since plane strain would depend on what the expansions are measured against.
/// </summary>
internal sealed class StressedStack
{
    private readonly StressedLayer[] stressed;

    // The depth of each layer's top, and last of the bottom surface.
    private readonly double[] tops;

    // What all the layers above, and all those below, each of those planes carry about it.
    private readonly (Resultants Above, Resultants Below)[] carried;

    private StressedStack(Wafer wafer, Layer[] layers, PlaneCondition plane)
    {
        (Wafer, Layers, Plane) = (wafer, layers, plane);
        int count = layers.Length;
        (stressed, tops) = (new StressedLayer[count], new double[count + 1]);
        for (int i = 0; i < count; i++)
        {
            stressed[i] = wafer.Layers[i].Deposited(plane);
            tops[i + 1] = tops[i] + layers[i].Thickness;
            HasMirrorPlane &= layers[i].Anisotropy?.HasMirrorPlane ?? true;
        }

        StressedLayer[] thermal = wafer.HasTemperatureChange ? Thermal(wafer, stressed, plane) : [];
        double misfit = Math.Max(LargestStrain(stressed), LargestStrain(thermal));
        FreeParts free = wafer.Uncracked == UncrackedCondition.Plate ? FreeParts.Plate : FreeParts.PlaneStrain;
        Curvature = Lamination.Relax(stressed, free.On(Support));
        Curvature += thermal.Length > 0 ? Lamination.Relax(thermal, FreeParts.Plate.On(Support)) : default;
        for (int i = 0; i < thermal.Length; i++)
        {
            StressedLayer own = stressed[i];
            stressed[i] = own with { Top = own.Top + thermal[i].Top, Gradient = own.Gradient + thermal[i].Gradient };
        }

        IsStressed = LargestStrain(stressed) > 1e-9 * misfit;
        carried = new (Resultants, Resultants)[count + 1];
        for (int i = 0, j = count - 1; i < count && double.IsFinite(stressed[i].Thickness); i++, j--)
        {
            double t = stressed[i].Thickness;
            carried[i + 1].Above = carried[i].Above.Lowered(t) + stressed[i].About(t);
            carried[j].Below = carried[j + 1].Below.Lowered(-stressed[j].Thickness) + stressed[j].About(0);
        }
    }

    public Wafer Wafer { get; }

    public Layer[] Layers { get; }

    public PlaneCondition Plane { get; }

    public SupportCondition Support => Wafer.Support;

    /// <summary>The layers, with the stresses that they carry.</summary>
    public ReadOnlySpan<StressedLayer> Stressed => stressed;

    /// <summary>κ; positive when the top is concave, as under a tensile film.</summary>
    public InPlane Curvature { get; }

    public bool HasMirrorPlane { get; } = true;

    /// <summary>
    /// Whether any stress that loads a crack is left once the stack has relaxed. If not, any K is round-off.
    /// </summary>
    public bool IsStressed { get; }

    public static StressedStack Of(Wafer wafer, PlaneCondition plane = PlaneCondition.Strain) =>
        new(wafer, wafer.ElasticLayers(), plane);

    public double TopOf(int layer) => tops[layer];

    /// <summary>The layer that holds a depth below the top; on an interface, the lower one.</summary>
    public int LayerAt(double depth)
    {
        int found = tops.AsSpan().BinarySearch(depth);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, stressed.Length - 1);
    }

    /// <summary>The same layers, as a wafer that differs only in its stresses or in how they relax.</summary>
    public StressedStack As(Wafer wafer) => new(wafer, Layers, Plane);

    /// <summary>The loads on a crack at this depth below the top. y is the height above the crack.</summary>
    public ArmLoads LoadsAt(double depth) => LoadsOn(new(LayerAt(depth), depth));

    /// <summary>The same where the layer is known. Scans spend their time here, so it works part by part.</summary>
    public ArmLoads LoadsOn(ScanPoint point)
    {
        ref readonly StressedLayer cracked = ref stressed[point.Layer];
        double within = Math.Clamp(point.BelowTop - tops[point.Layer], 0, cracked.Thickness);

        // With no support the two arms balance, and the thinner one's integrals cancel less.
        // t runs to the crack from the layer's face in that arm, and so is negative from below.
        bool isFromBelow = Support == SupportCondition.Free && 2 * point.BelowTop > tops[^1];
        ref readonly Resultants beyond =
            ref isFromBelow ? ref carried[point.Layer + 1].Below : ref carried[point.Layer].Above;
        double sign = isFromBelow ? -1 : 1, t = isFromBelow ? within - cracked.Thickness : within, middle = within - (t / 2);
        double force = t * (cracked.Top.Xx + (middle * cracked.Gradient.Xx));
        double moment = (t / 2 * force) - (t * t * t / 12 * cracked.Gradient.Xx);
        return new(
            P: (sign * beyond.Force.Xx) + force,
            Mc: (sign * ((t * beyond.Force.Xx) - beyond.Moment.Xx)) + moment,
            Q: (sign * beyond.Force.Xz) + (t * (cracked.Top.Xz + (middle * cracked.Gradient.Xz))));
    }

    // σ⁰ = −D (a − a_base) ΔT. A narrow strip carries only its part along the crack.
    private static StressedLayer[] Thermal(Wafer wafer, StressedLayer[] layers, PlaneCondition plane)
    {
        StressedLayer[] thermal = new StressedLayer[layers.Length];
        for (int i = 0; i < thermal.Length; i++)
        {
            InPlane strain = wafer.ThermalStrain(i);
            strain = plane == PlaneCondition.Stress ? new(strain.Xx, 0, 0) : strain;
            thermal[i] = layers[i] with { Top = layers[i].Stiffness * (-1 * strain), Gradient = default };
        }

        return thermal;
    }

    // A measure of the stresses that can load a crack, in which soft and stiff layers count alike.
    private static double LargestStrain(StressedLayer[] layers)
    {
        double largest = 0;
        foreach (ref StressedLayer layer in layers.AsSpan())
        {
            (InPlane top, InPlane bottom) = (layer.Top, layer.Bottom);
            double stress = Math.Abs(top.Xx) + Math.Abs(top.Xz) + Math.Abs(bottom.Xx) + Math.Abs(bottom.Xz);
            largest = Math.Max(largest, stress / layer.Stiffness.D11);
        }

        return largest;
    }
}
