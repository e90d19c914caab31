using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>
/// Stressed layers, how they are held, and which of them is to crack. Immutable, in SI units; layers count from 0 at the top.
/// </summary>
public sealed record Wafer
{
    private WaferLayer[] layers;

    // A copy made by 'with' inherits this, so it names the wafer that it was worked out for.
    private Tuple<Wafer, InPlane[]>? thermalStrains;

    /// <summary>A free-standing wafer whose bottom layer is to crack.</summary>
    /// <param name="layers">Up to <see cref="CrackedLayers.MaxLayers"/>, top first.</param>
    public Wafer(params ReadOnlySpan<WaferLayer> layers) =>
        (this.layers, CrackedLayer) = (layers.ToArray(), layers.Length - 1);

    /// <summary>The layers, top first.</summary>
    public IReadOnlyList<WaferLayer> Layers => layers;

    /// <summary>The layer that is to crack. Depths count from its top, and its toughness gives the verdict.</summary>
    public int CrackedLayer { get; init; }

    /// <summary>What holds the bottom surface.</summary>
    public SupportCondition Support { get; init; }

    /// <summary>Whether a tape or roller adds the opening moment that K_I lacks to reach the toughness.</summary>
    public bool IsPulled { get; init; }

    /// <summary>The change, in K, since the layers had their deposited stresses. A cooling is negative.</summary>
    public double TemperatureChange { get; init; }

    /// <summary>How the uncracked stack relaxes its deposited stresses.</summary>
    public UncrackedCondition Uncracked { get; init; }

    /// <summary>Whether any layer has a change of temperature: its own, or the wafer's.</summary>
    public bool HasTemperatureChange
    {
        get
        {
            int layer = 0;
            while (layer < layers.Length && TemperatureChangeOf(layer) == 0)
            {
                layer++;
            }

            return layer < layers.Length;
        }
    }

    /// <summary>Whether any layer has a misfit stress, deposited or thermal.</summary>
    public bool HasStress => Enumerable.Range(0, layers.Length).Any(layer =>
        layers[layer] is not { Stress: 0, StressBottom: null or 0 } || ThermalStrain(layer) != default);

    /// <summary>One line on why this stack cannot be solved at any depth; otherwise null.</summary>
    public string? Problem => SpallRange.StackProblem(this);

    /// <summary>
    /// A line for each value that no material has, and each expansion coefficient that is used outside its range.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Plausibility.Warnings(this)];

    /// <summary>
    /// The curvatures of the whole wafer off its support, as a plate. They are positive where the top is concave.
    /// </summary>
    public InPlane PlateCurvatures => OffSupport(UncrackedCondition.Plate);

    /// <summary>
    /// The one of <see cref="PlateCurvatures"/> along the crack's path. Isotropic layers make a bowl of it.
    /// </summary>
    public double Curvature => PlateCurvatures.Xx;

    /// <summary>The same with the deposited stresses in plane strain, as the crack model bends it by default.</summary>
    public double PlaneStrainCurvature => OffSupport(UncrackedCondition.PlaneStrain).Xx;

    private (int, SupportCondition, bool, double, UncrackedCondition) Settings =>
        (CrackedLayer, Support, IsPulled, TemperatureChange, Uncracked);

    /// <summary>How far the top of a layer lies below the top of the stack.</summary>
    /// <param name="layer">Its index.</param>
    /// <returns>The distance.</returns>
    public double TopOf(int layer) => layers[..layer].Sum(above => above.Thickness);

    /// <summary>What verdicts and warnings call a layer, such as "layer 2 (Ni)".</summary>
    /// <param name="layer">Its index.</param>
    /// <returns>Its number from 1, and its name or its material's.</returns>
    public string Title(int layer) => Invariant($"layer {layer + 1} ({layers[layer].Label})");

    /// <summary>
    /// The part along the crack of −D (a − a_base) ΔT, which is −E (a − a_base) ΔT / (1 − ν) in an isotropic layer.
    /// The base is the layer that is to crack and all beneath it, weighed by stiffness.
    /// </summary>
    /// <param name="layer">Its index.</param>
    /// <returns>The misfit stress that the change of temperature adds.</returns>
    /// <exception cref="ArgumentException">An expansion coefficient is not known.</exception>
    public double ThermalStress(int layer) => ThermalStress(layer, PlaneCondition.Strain);

    /// <summary>The same, or under plane stress −E (a − a_base) ΔT, as in a narrow strip.</summary>
    /// <param name="layer">Its index.</param>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <returns>The misfit stress that the change of temperature adds.</returns>
    /// <exception cref="ArgumentException">An expansion coefficient is not known.</exception>
    public double ThermalStress(int layer, PlaneCondition plane) => TemperatureChangeOf(layer) == 0
        ? 0
        : 0 - (PlateStiffness.Of(layers[layer].Elastic, plane) * ThermalStrain(layer)).Xx;

    /// <summary>The deposited and the thermal stress together, at the layer's top.</summary>
    /// <param name="layer">Its index.</param>
    /// <returns>The misfit stress along the crack.</returns>
    public double TotalStress(int layer) => layers[layer].Stress + ThermalStress(layer);

    /// <summary>The layers as <see cref="CrackedLayers"/> takes them.</summary>
    /// <returns>A new array.</returns>
    public Layer[] ElasticLayers() => Array.ConvertAll(layers, layer => layer.Elastic);

    /// <summary>
    /// P = ∫σ dy and Mc = ∫σ y dy above a crack, where σ is the stress in the uncracked stack and y the height above the crack.
    /// </summary>
    /// <param name="depthBelowTop">The crack's distance below the top surface.</param>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <returns>The loads, per unit width.</returns>
    public (double P, double Mc) MisfitLoads(double depthBelowTop, PlaneCondition plane = PlaneCondition.Strain)
    {
        ArmLoads loads = StressedStack.Of(this, plane).LoadsAt(depthBelowTop);
        return (loads.P, loads.Mc);
    }

    /// <summary>Each layer's stresses before a crack, and behind it once any pull has let go.</summary>
    /// <param name="crack">A crack in this wafer; null for the uncracked stack alone.</param>
    /// <returns>The stresses.</returns>
    public StackStresses Stresses(Crack? crack) =>
        crack is null ? new(StressedStack.Of(this)) : StressedStack.Of(this).StressesAt(crack, pull: 0);

    /// <summary>This wafer with one layer replaced.</summary>
    /// <param name="layer">Its index.</param>
    /// <param name="replacement">The new layer.</param>
    /// <returns>The changed wafer.</returns>
    public Wafer WithLayer(int layer, WaferLayer replacement)
    {
        Wafer changed = this with { layers = [.. layers] };
        changed.layers[layer] = replacement;
        return changed;
    }

    /// <summary>This wafer as a crack meets it that runs at an angle to the present one.</summary>
    /// <param name="angleDeg">Anticlockwise, seen from above.</param>
    /// <returns>The wafer with every layer <see cref="Material.Turned"/>.</returns>
    /// <exception cref="ArgumentException">A layer has only a plane compliance.</exception>
    public Wafer Turned(double angleDeg) =>
        this with { layers = Array.ConvertAll(layers, layer => layer with { Material = layer.Material.Turned(angleDeg) }) };

    /// <summary>This wafer with the deposited stress in one layer that gives it a measured <see cref="Curvature"/>.</summary>
    /// <param name="stressor">That layer's index.</param>
    /// <param name="curvature">The curvature as a bowl; see <see cref="Bow"/>.</param>
    /// <returns>The changed wafer.</returns>
    /// <exception cref="ArgumentException">That layer does not bend this stack.</exception>
    public Wafer WithCurvature(int stressor, double curvature)
    {
        StressedLayer[] unit = new StressedLayer[layers.Length];
        for (int i = 0; i < unit.Length; i++)
        {
            unit[i] = new WaferLayer(layers[i].Material, layers[i].Thickness, i == stressor ? 1 : 0)
                .Deposited(PlaneCondition.Strain);
        }

        double stress = layers[stressor].Stress + ((curvature - Curvature) / Lamination.Relax(unit, FreeParts.Plate).Xx);
        return double.IsFinite(stress)
            ? WithLayer(stressor, layers[stressor].WithStress(stress))
            : throw new ArgumentException("a curvature cannot give a stress: this stressor does not bend this stack");
    }

    /// <summary>What lifts off when a crack has run.</summary>
    /// <param name="crack">A crack in this wafer.</param>
    /// <returns>
    /// The layers above it, free-standing, with their total stresses along the crack as if deposited.
    /// </returns>
    public Wafer Foil(Crack crack)
    {
        WaferLayer[] above = new WaferLayer[crack.Layer + 1];
        for (int i = 0; i < above.Length; i++)
        {
            double thickness = i == crack.Layer ? crack.DepthInLayer : layers[i].Thickness;
            WaferLayer total = layers[i].WithStress(TotalStress(i));
            double? bottom = total.Stress + ((total.StressBottom - total.Stress) * thickness / total.Thickness);
            above[i] = total with { Thickness = thickness, StressBottom = bottom, TemperatureChange = null };
        }

        return new(above);
    }

    /// <summary>
    /// The radius to which the foil is bent just behind the tip, by its own stresses and the pull, in plane strain.
    /// </summary>
    /// <param name="crack">A crack in this wafer.</param>
    /// <returns>The radius; positive when the foil curls away from the wafer.</returns>
    public double FoilRadius(Crack crack) =>
        1 / StressedStack.Of(this).StressesAt(crack, crack.PullMoment).ArmCurvature.GetValueOrDefault();

    /// <summary>Whether two wafers have equal layers and settings.</summary>
    /// <param name="other">The other wafer.</param>
    /// <returns>True if they have.</returns>
    public bool Equals(Wafer? other) =>
        other is not null && Settings == other.Settings && layers.AsSpan().SequenceEqual(other.layers);

    /// <inheritdoc/>
    public override int GetHashCode() => layers.Aggregate(Settings.GetHashCode(), HashCode.Combine);

    internal double TemperatureChangeOf(int layer) => layers[layer].TemperatureChange ?? TemperatureChange;

    internal InPlane ThermalStrain(int layer)
    {
        if (TemperatureChangeOf(layer) == 0)
        {
            return default;
        }

        Tuple<Wafer, InPlane[]>? known = thermalStrains;
        if (known is null || !ReferenceEquals(known.Item1, this))
        {
            thermalStrains = known = new(this, ThermalMisfit.Strains(this));
        }

        return known.Item2[layer];
    }

    private InPlane OffSupport(UncrackedCondition uncracked) =>
        StressedStack.Of(this with { Support = SupportCondition.Free, Uncracked = uncracked }).Curvature;
}
