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

    /// <summary>
    /// Whether they do so with the pull; null with no pull, no toughness, or a strain outside the model.
    /// </summary>
    public bool? PeelsUnderPull => (Toughness, PulledTip) is ({ } toughness, { } tip) && PullOutsideModel is null
        ? tip.EnergyReleaseRate >= toughness
        : null;

    /// <summary>
    /// The largest strain in the stack, were the pull to act on this crack; null if there is no pull.
    /// </summary>
    public double? PulledStrain { get; internal init; }

    /// <summary>
    /// Why <see cref="PulledTip"/> means nothing, if the layers above could not bear the pull; otherwise null.
    /// </summary>
    public string? PullOutsideModel => PulledStrain is > ModelLimits.LargestStrain and var strain
        ? $"there is no verdict under the pull, whose moment would strain the layers by {ModelLimits.Percent(strain)}"
        : null;

    /// <summary>Whether it peels, by itself or under the pull; null if that is not known.</summary>
    public bool? WouldPeel => !IsConverged ? null
        : Peels is true || PeelsUnderPull is true ? true
        : IsPulled && PullOutsideModel is not null ? null
        : Peels;

    /// <summary>The layers on its two sides, such as "Ni/Si(100)".</summary>
    public string Name { get; internal init; } = string.Empty;

    /// <summary>Whether it peels, in one line; null with no toughness.</summary>
    public string? Verdict => (Peels, PeelsUnderPull) switch
    {
        _ when !IsConverged => null,
        (null, _) => null,
        (true, _) => Invariant($"the film would peel: G is above the interface's toughness of {Toughness:G4} J/m^2"),
        (_, true) => Invariant(
            $"the film would peel under the pull: G is then above the interface's toughness of {Toughness:G4} J/m^2"),
        _ when PullOutsideModel is { } why =>
            Invariant($"with no pull, G is below the interface's toughness of {Toughness:G4} J/m^2; {why}"),
        _ => Invariant($"the interface holds: G is below its toughness of {Toughness:G4} J/m^2"),
    };

    /// <summary>Whether the wafer is pulled, and does not merely need a pull.</summary>
    internal bool IsPulled { get; init; }
}
