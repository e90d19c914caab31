using Omega.Gpu.Materials;

namespace Omega.Gpu;

/// <summary>What a layer of a <see cref="Wafer"/> is made of, in SI units.</summary>
public sealed record Material
{
    /// <summary>An isotropic material.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="youngsModulus">E.</param>
    /// <param name="poissonsRatio">ν.</param>
    public Material(string name, double youngsModulus, double poissonsRatio) =>
        (Name, YoungsModulus, PoissonsRatio) = (name, youngsModulus, poissonsRatio);

    /// <summary>An anisotropic material, such as a ply.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="anisotropy">Its constants, in the crack's axes.</param>
    public Material(string name, Anisotropy anisotropy)
        : this(name, anisotropy.YoungsModulus, anisotropy.PoissonsRatio) => Anisotropy = anisotropy;

    /// <summary>
    /// A cut of a crystal. Until <see cref="Along"/> it is taken as isotropic, with the E and ν of its softest main direction.
    /// </summary>
    /// <param name="name">What to call it.</param>
    /// <param name="crystal">Its elastic constants.</param>
    /// <param name="surface">The wafer's plane.</param>
    /// <exception cref="ArgumentException">No direction in that plane can be solved.</exception>
    public Material(string name, Crystal crystal, MillerIndices surface)
    {
        (Name, Crystal, Surface) = (name, crystal, surface);
        MainDirections = crystal.MainDirections(surface);
        if (MainDirections.Count == 0)
        {
            throw new ArgumentException($"every direction on the ({surface}) plane couples to the third component");
        }

        YoungsModulus = double.PositiveInfinity;
        foreach (MillerIndices direction in MainDirections)
        {
            (double e, double nu) = crystal.InPlane(surface, direction);
            if (e < YoungsModulus)
            {
                (YoungsModulus, PoissonsRatio) = (e, nu);
            }
        }
    }

    /// <summary>The built-in materials, with each crystal in its usual cuts.</summary>
    public static IReadOnlyList<Material> BuiltIn => MaterialTable.All();

    /// <summary>Its name, with the wafer's plane if it is a crystal.</summary>
    public string Name { get; init; }

    /// <summary>Other names that <see cref="Find"/> takes for it.</summary>
    public IReadOnlyList<string> OtherNames { get; internal init; } = [];

    /// <summary>E; for an anisotropic material, along the crack.</summary>
    public double YoungsModulus { get; private init; }

    /// <summary>ν; for an anisotropic material, in the wafer's plane.</summary>
    public double PoissonsRatio { get; private init; }

    /// <summary>Its constants in the crack's axes; null if it is taken as isotropic.</summary>
    public Anisotropy? Anisotropy { get; private init; }

    /// <summary>The crystal that it is cut from, if any.</summary>
    public Crystal? Crystal { get; }

    /// <summary>The wafer's plane in that crystal.</summary>
    public MillerIndices? Surface { get; }

    /// <summary>A direction for each distinct answer that <see cref="Along"/> can give; empty if it is no crystal.</summary>
    public IReadOnlyList<MillerIndices> MainDirections { get; } = [];

    /// <summary>Its thermal expansion, with a figure for each range of temperature that is known.</summary>
    public IReadOnlyList<ThermalExpansion> Expansions { get; init; } = [];

    /// <summary>K_Ic in Pa√m, if it is known.</summary>
    public double? Toughness { get; init; }

    /// <summary>Where the constants come from.</summary>
    public string? Source { get; init; }

    /// <summary>
    /// Finds a built-in material whatever its letter case, brackets and spaces: Si(100), si100, Si and silicon are one.
    /// </summary>
    /// <param name="name">A symbol or a full name, then a crystal's plane.</param>
    /// <returns>The material, or null.</returns>
    public static Material? Find(string name) => MaterialTable.Find(name);

    /// <summary>This crystal, anisotropic, with the crack running in a given direction.</summary>
    /// <param name="direction">Miller indices, such as 110, 11-2 or 11-20.</param>
    /// <returns>The anisotropic material.</returns>
    /// <exception cref="ArgumentException">
    /// This is no crystal, or the direction cannot be solved; the message names those that can.
    /// </exception>
    public Material Along(string direction)
    {
        if (Crystal is null || Surface is not { } surface)
        {
            throw new ArgumentException($"{Name} is not a crystal, so it has no directions");
        }

        Anisotropy cut = Crystal.Cut(surface, MillerIndices.Parse(direction));
        return this with { Anisotropy = cut, YoungsModulus = cut.YoungsModulus, PoissonsRatio = cut.PoissonsRatio };
    }
}
