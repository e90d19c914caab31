namespace Omega.Gpu;

/// <summary>A long crack on an interface of a <see cref="Wafer"/>, along which the layers above would peel. SI units.</summary>
public sealed record InterfaceCrack
{
    internal InterfaceCrack()
    {
    }

    /// <summary>The index of the layer above it.</summary>
    public int LayerAbove { get; internal init; }

    /// <summary>
    /// The field at its tip under the stresses alone. K and the phase are those at <see cref="ReferenceLength"/>.
    /// </summary>
    public StressIntensity Tip { get; internal init; }

    /// <summary>The field if the spall's pull acts on this crack instead; null if there is no pull.</summary>
    public StressIntensity? PulledTip { get; internal init; }

    /// <summary>The distance ahead of the tip at which the phase is taken.</summary>
    public double ReferenceLength { get; internal init; }

    /// <summary>The oscillation index ε.</summary>
    public double Epsilon { get; internal init; }

    /// <summary>The interface's toughness in J/m², if it is known.</summary>
    public double? Toughness { get; internal init; }

    /// <summary>Whether the solver met its tolerance here. If not, the numbers are only the best found.</summary>
    public bool IsConverged { get; internal init; }

    /// <summary>Whether the stresses alone bring G to the toughness; null if that is not known.</summary>
    public bool? Peels => Toughness is { } toughness ? Tip.EnergyReleaseRate >= toughness : null;

    /// <summary>Whether they do so with the pull; null with no pull or no toughness.</summary>
    public bool? PeelsUnderPull =>
        (Toughness, PulledTip) is ({ } toughness, { } tip) ? tip.EnergyReleaseRate >= toughness : null;
}
