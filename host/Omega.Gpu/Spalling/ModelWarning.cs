namespace Omega.Gpu;

/// <summary>Why an answer needs care.</summary>
public enum ModelWarningKind
{
    /// <summary>An input is implausible, or has no effect.</summary>
    Input,

    /// <summary>One of a material's <see cref="Material.Assumptions"/>.</summary>
    Assumption,

    /// <summary>A strain passes <see cref="ModelLimits.LargestStrain"/>.</summary>
    LargeStrain,

    /// <summary>The crack lies less than <see cref="ModelLimits.LeastDepth"/> below its layer's top.</summary>
    ShallowDepth,

    /// <summary>
    /// K would differ by over <see cref="ModelLimits.LargestPlateDifference"/> if the stack relaxed as a plate.
    /// </summary>
    PlateDiffers,

    /// <summary>A crystal is taken as isotropic, and along a real direction the verdict is another.</summary>
    CrystalDiffers,

    /// <summary>A crack from above would settle in a layer over the one that is to crack.</summary>
    SettlesAbove,

    /// <summary>The spall does not run by itself, but another steady crack does.</summary>
    RunsElsewhere,

    /// <summary>An interface would peel.</summary>
    Peels,

    /// <summary>The crack is too short for a long crack's K.</summary>
    ShortCrack,

    /// <summary>Some part of the question was left unsolved.</summary>
    Unsolved,

    /// <summary>The crack lies less than <see cref="ModelLimits.LeastDepth"/> above the interface beneath it.</summary>
    NearInterface,
}

/// <summary>What a user should know before trusting an answer.</summary>
/// <param name="Kind">Its cause.</param>
/// <param name="Message">One line, with the figures.</param>
public sealed record ModelWarning(ModelWarningKind Kind, string Message)
{
    /// <summary>For another crack, the index of its layer; for an interface, of the layer above it.</summary>
    public int? Layer { get; init; }

    /// <summary>Whether the answer lies outside what linear elasticity can say.</summary>
    public bool IsOutsideModel => Kind is ModelWarningKind.LargeStrain or ModelWarningKind.ShallowDepth;
}
