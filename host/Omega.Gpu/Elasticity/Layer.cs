using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>A linear-elastic layer, in any consistent units. It is isotropic unless it is given an <see cref="Anisotropy"/>.</summary>
/// <param name="Thickness">The thickness. The bottom layer of a stack may be infinitely thick.</param>
/// <param name="YoungsModulus">E.</param>
/// <param name="PoissonsRatio">ν, from −0.9 to 0.5.</param>
public readonly record struct Layer(double Thickness, double YoungsModulus, double PoissonsRatio)
{
    /// <summary>A crystal or a ply. E and ν are then the material's own along the crack, and may not be changed.</summary>
    /// <param name="thickness">The thickness.</param>
    /// <param name="material">The material, as it lies in the stack.</param>
    public Layer(double thickness, Anisotropy material)
        : this(thickness, (material ?? throw new ArgumentNullException(nameof(material))).YoungsModulus, material.PoissonsRatio) =>
        Anisotropy = material;

    /// <summary>The material of an anisotropic layer; otherwise null.</summary>
    public Anisotropy? Anisotropy { get; }

    /// <summary>Why a stack would refuse this layer.</summary>
    /// <param name="isLast">Whether it is the bottom one, which may be infinitely thick.</param>
    /// <returns>One line on what is wrong, or null.</returns>
    public string? Problem(bool isLast) => StackRange.Problem(this, isLast);

    /// <summary>E′ = 1/S11, the modulus of beam theory.</summary>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <returns>E′.</returns>
    public double PlaneModulus(PlaneCondition plane) => PlaneLayer.From(this, plane).Modulus;
}

/// <summary>How the stack is constrained along the crack front.</summary>
public enum PlaneCondition
{
    /// <summary>A wide body, such as a wafer: E′ = E/(1 − ν²).</summary>
    Strain,

    /// <summary>A narrow strip: E′ = E.</summary>
    Stress,
}

/// <summary>What holds the stack's bottom surface.</summary>
public enum SupportCondition
{
    /// <summary>Nothing.</summary>
    Free,

    /// <summary>It slides but cannot lift, as on a vacuum chuck.</summary>
    Flat,

    /// <summary>It is fixed.</summary>
    Bonded,
}
