using Omega.Gpu.Materials;

namespace Omega.Gpu;

/// <summary>What a layer of a <see cref="Wafer"/> is made of, in SI units.</summary>
public sealed partial record Material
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
    /// <exception cref="ArgumentException">The indices are no plane of this crystal.</exception>
    public Material(string name, Crystal crystal, MillerIndices surface)
    {
        (Name, Crystal, Surface) = (name, crystal, surface);
        (MainDirections, YoungsModulus, PoissonsRatio) = TakenAsIsotropic(new(crystal, surface));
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
    public MillerIndices? Surface { get; private init; }

    /// <summary>How far the wafer is cut off that plane, if at all.</summary>
    public Offcut? Offcut { get; private init; }

    /// <summary>
    /// The directions in which a crack has no third component, one for each distinct answer; on a wafer that has none, or
    /// an offcut, the simplest ones. Empty if it is no crystal.
    /// </summary>
    public IReadOnlyList<MillerIndices> MainDirections { get; private init; } = [];

    /// <summary>Its thermal expansion, with a figure for each range of temperature that is known.</summary>
    public IReadOnlyList<ThermalExpansion> Expansions { get; init; } = [];

    /// <summary>Whether a <see cref="ThermalExpansion.Transverse"/> would count: in a ply, or along a hexagonal crystal.</summary>
    public bool TakesTransverseExpansion => Anisotropy?.ExpansionAxis is not null;

    /// <summary>Whether it is a ply, or a hexagonal crystal off its c-plane, that has one expansion where it needs two.</summary>
    public bool LacksTransverseExpansion =>
        (Anisotropy is null ? InPlaneAxisOfCut() : Anisotropy.ExpansionAxis) is { NeedsSecondFigure: true }
        && Expansions.Any(figure => figure.Transverse is null);

    /// <summary>K_Ic in Pa√m, if it is known.</summary>
    public double? Toughness { get; init; }

    /// <summary>A line for each constant or direction that was not given, or not as it is used.</summary>
    public IReadOnlyList<string> Assumptions { get; private init; } = [];

    /// <summary>Where the constants come from.</summary>
    public string? Source { get; init; }

    /// <summary>
    /// Finds a built-in material whatever its letter case, brackets and spaces: Si(100), si100, Si and silicon are one.
    /// </summary>
    /// <param name="name">A symbol or a full name, then any plane of a crystal, as in GaAs(211) or r-plane sapphire.</param>
    /// <returns>The material, or null.</returns>
    public static Material? Find(string name) => MaterialTable.Find(name);

    /// <summary>A ply as it lies in a stack.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="lamina">Its constants.</param>
    /// <param name="angleDeg">The fibres lie along cos θ x + sin θ z: 0 is the crack's path, and 90 its front.</param>
    /// <returns>The material.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite, or one is lacking.</exception>
    public static Material OfPly(string name, Lamina lamina, double angleDeg = 0) =>
        new(name, lamina.At(angleDeg)) { Assumptions = lamina.Assumption is { } assumed ? [assumed] : [] };

    /// <summary>The material as a crack meets it that runs at an angle to this one. An isotropic one stays as it is.</summary>
    /// <param name="angleDeg">Anticlockwise, seen from above. It adds to a ply's angle.</param>
    /// <returns>The turned material.</returns>
    /// <exception cref="ArgumentException">Only a plane compliance is known, and the angle is not 0 or 180.</exception>
    public Material Turned(double angleDeg) => Anisotropy is null ? this : With(Anisotropy.Turned(angleDeg));

    /// <summary>The strains in the stack's plane for each kelvin, with the crack running along x.</summary>
    /// <param name="figure">One of <see cref="Expansions"/>.</param>
    /// <returns>εxx, εzz and the engineering shear γxz.</returns>
    public (double Xx, double Zz, double Xz) InPlaneExpansion(ThermalExpansion figure) =>
        (Anisotropy?.ExpansionAxis, figure.Transverse) is ({ } axis, { } second)
            ? axis.InPlane(figure.Coefficient, second)
            : (figure.Coefficient, figure.Coefficient, 0);

    /// <inheritdoc/>
    public bool Equals(Material? other) => ReferenceEquals(this, other) || (other is not null
        && (Name, YoungsModulus, PoissonsRatio, Toughness, Source).Equals(
            (other.Name, other.YoungsModulus, other.PoissonsRatio, other.Toughness, other.Source))
        && (Anisotropy, Crystal, Surface, Offcut).Equals((other.Anisotropy, other.Crystal, other.Surface, other.Offcut))
        && Expansions.SequenceEqual(other.Expansions));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, YoungsModulus, PoissonsRatio, Anisotropy, Surface, Toughness);

    private Material With(Anisotropy anisotropy) =>
        this with { Anisotropy = anisotropy, YoungsModulus = anisotropy.YoungsModulus, PoissonsRatio = anisotropy.PoissonsRatio };
}
