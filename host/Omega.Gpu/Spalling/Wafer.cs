using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>
/// Stressed layers, how they are held, and which of them is to crack. Immutable, in SI units; layers count from 0 at the top.
/// </summary>
public sealed record Wafer
{
    private WaferLayer[] layers;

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

    /// <summary>Whether any layer has a misfit stress, deposited or thermal.</summary>
    public bool HasStress => Enumerable.Range(0, layers.Length).Any(layer => TotalStress(layer) != 0);

    /// <summary>One line on why this stack cannot be solved at any depth; otherwise null.</summary>
    public string? Problem => SpallRange.StackProblem(this);

    /// <summary>
    /// A line for each value that no material has, and each expansion coefficient that is used outside its range.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Plausibility.Warnings(this)];

    /// <summary>The curvature of the whole wafer off its support, as a bowl. It is positive when the top is concave.</summary>
    public double Curvature => StressedStack.Bowl(this).Curvature;

    /// <summary>The same in plane strain, as the crack model bends it.</summary>
    public double PlaneStrainCurvature => StressedStack.Of(this with { Support = SupportCondition.Free }).Curvature;

    private (int, SupportCondition, bool, double) Settings => (CrackedLayer, Support, IsPulled, TemperatureChange);

    /// <summary>How far the top of a layer lies below the top of the stack.</summary>
    /// <param name="layer">Its index.</param>
    /// <returns>The distance.</returns>
    public double TopOf(int layer) => layers[..layer].Sum(above => above.Thickness);

    /// <summary>
    /// −E (a − a_base) ΔT / (1 − ν), where a is the expansion coefficient. The base is the wafer and any carrier, weighed by stiffness.
    /// </summary>
    /// <param name="layer">Its index.</param>
    /// <returns>The misfit stress that <see cref="TemperatureChange"/> adds.</returns>
    /// <exception cref="ArgumentException">An expansion coefficient is not known.</exception>
    public double ThermalStress(int layer) => ThermalMisfit.Stress(this, layer);

    /// <summary>The deposited and the thermal stress together.</summary>
    /// <param name="layer">Its index.</param>
    /// <returns>The misfit stress that drives the crack.</returns>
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
    public (double P, double Mc) MisfitLoads(double depthBelowTop, PlaneCondition plane = PlaneCondition.Strain) =>
        StressedStack.Of(this, plane).LoadsAt(depthBelowTop);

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

    /// <summary>This wafer with the deposited stress in one layer that gives it a measured <see cref="Curvature"/>.</summary>
    /// <param name="stressor">That layer's index.</param>
    /// <param name="curvature">The curvature as a bowl; see <see cref="Bow"/>.</param>
    /// <returns>The changed wafer.</returns>
    /// <exception cref="ArgumentException">That layer does not bend this stack.</exception>
    public Wafer WithCurvature(int stressor, double curvature)
    {
        double stress = StressedStack.Bowl(this).StressForCurvature(stressor, curvature) - ThermalStress(stressor);
        return double.IsFinite(stress)
            ? WithLayer(stressor, layers[stressor] with { Stress = stress })
            : throw new ArgumentException("a curvature cannot give a stress: this stressor does not bend this stack");
    }

    /// <summary>What lifts off when a crack has run.</summary>
    /// <param name="crack">A crack in this wafer.</param>
    /// <returns>The layers above it, free-standing, with their total stresses.</returns>
    public Wafer Foil(Crack crack)
    {
        WaferLayer[] above = new WaferLayer[crack.Layer + 1];
        for (int i = 0; i < above.Length; i++)
        {
            double thickness = i == crack.Layer ? crack.DepthInLayer : layers[i].Thickness;
            above[i] = layers[i] with { Thickness = thickness, Stress = TotalStress(i) };
        }

        return new(above);
    }

    /// <summary>
    /// The radius to which the foil is bent just behind the tip, by its own stresses and the pull, in plane strain.
    /// </summary>
    /// <param name="crack">A crack in this wafer.</param>
    /// <returns>The radius; positive when the foil curls away from the wafer.</returns>
    public double FoilRadius(Crack crack)
    {
        StressedStack foil = StressedStack.Of(Foil(crack));
        return 1 / (foil.Curvature + (crack.PullMoment / foil.BendingStiffness));
    }

    /// <summary>Whether two wafers have equal layers and settings.</summary>
    /// <param name="other">The other wafer.</param>
    /// <returns>True if they have.</returns>
    public bool Equals(Wafer? other) =>
        other is not null && Settings == other.Settings && layers.AsSpan().SequenceEqual(other.layers);

    /// <inheritdoc/>
    public override int GetHashCode() => layers.Aggregate(Settings.GetHashCode(), HashCode.Combine);
}
