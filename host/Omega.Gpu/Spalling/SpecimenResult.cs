namespace Omega.Gpu;

/// <summary>What a <see cref="Specimen"/> does under its loads.</summary>
public sealed record SpecimenResult
{
    internal SpecimenResult()
    {
    }

    /// <summary>The loads at the tip, applied and from misfit, per unit width.</summary>
    public TipLoads Loads { get; internal init; }

    /// <summary>The field at the tip.</summary>
    public StressIntensity Tip { get; internal init; }

    /// <summary>
    /// In a double cantilever, the force on each arm; per unit width if no width was given. Otherwise null.
    /// </summary>
    public double? Force { get; internal init; }

    /// <summary>In a double cantilever, how far apart the arms are where the force acts.</summary>
    public double? Opening { get; internal init; }

    /// <summary>In a double cantilever, the rise of <see cref="Opening"/> with <see cref="Force"/>.</summary>
    public double? Compliance { get; internal init; }

    /// <summary>
    /// The factor on the applied loads, or on the opening, at which G reaches <see cref="Specimen.Toughness"/> while the
    /// misfit stays as it is. It is 0 if the misfit alone does that, and null with no toughness or no applied load.
    /// </summary>
    public double? LoadFactor { get; internal init; }

    /// <summary>Each layer's stresses at the tip's section; null if the specimen has no real layers.</summary>
    public StackStresses? Stresses { get; internal init; }

    /// <summary>What a user should know before trusting this.</summary>
    public IReadOnlyList<ModelWarning> Warnings { get; internal init; } = [];
}
