using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>A layer of a <see cref="Wafer"/>, in SI units.</summary>
/// <param name="Material">What it is made of.</param>
/// <param name="Thickness">The bottom layer's may be infinite.</param>
/// <param name="Stress">
/// The misfit stress as deposited: what the layer would carry if the stack were held flat and unstretched. Tension is positive.
/// </param>
public sealed record WaferLayer(Material Material, double Thickness, double Stress = 0)
{
    /// <summary>A layer of a built-in material.</summary>
    /// <param name="material">A name that <see cref="Material.Find"/> knows.</param>
    /// <param name="thickness">The thickness.</param>
    /// <param name="stress">The misfit stress as deposited.</param>
    /// <exception cref="ArgumentException">There is no such material.</exception>
    public WaferLayer(string material, double thickness, double stress = 0)
        : this(
            Material.Find(material) ?? throw new ArgumentException($"'{material}' is not a built-in material"), thickness, stress)
    {
    }

    /// <summary>The toughness, in J/m², of the interface beneath this layer, if it is known.</summary>
    public double? InterfaceToughness { get; init; }

    /// <summary>
    /// The deposited stress at its bottom, to which <see cref="Stress"/> runs linearly from its top; or null.
    /// </summary>
    public double? StressBottom { get; init; }

    /// <summary>
    /// Its own change of temperature since it was laid down, in place of <see cref="Wafer.TemperatureChange"/>.
    /// </summary>
    public double? TemperatureChange { get; init; }

    /// <summary>What verdicts and warnings call it; null for its material's name.</summary>
    public string? Name { get; init; }

    /// <summary>One line on a thickness or an elastic constant that is out of range; otherwise null.</summary>
    public string? Problem => Elastic.Problem(isLast: true);

    internal string Label => Name ?? Material.Name;

    internal Layer Elastic => Material.Anisotropy is { } anisotropy
        ? new(Thickness, anisotropy)
        : new(Thickness, Material.YoungsModulus, Material.PoissonsRatio);

    /// <summary>This layer with another deposited stress at its top. The one at its bottom moves by as much.</summary>
    /// <param name="stress">The stress.</param>
    /// <returns>The changed layer.</returns>
    public WaferLayer WithStress(double stress) =>
        this with { Stress = stress, StressBottom = StressBottom + (stress - Stress) };

    /// <summary>The layer as deposited. A narrow strip has no stress across its width.</summary>
    internal StressedLayer Deposited(PlaneCondition plane)
    {
        InPlane unit = plane == PlaneCondition.Stress ? new(1, 0, 0) : InPlane.Equibiaxial(1);
        double gradient = (StressBottom - Stress) / Thickness ?? 0;
        return new(Thickness, PlateStiffness.Of(Elastic, plane), Stress * unit, gradient * unit);
    }
}
