namespace Omega.Gpu;

/// <summary>An isotropic, linear-elastic layer, in any consistent units.</summary>
/// <param name="Thickness">The thickness. The bottom layer of a stack may be infinitely thick.</param>
/// <param name="YoungsModulus">E.</param>
/// <param name="PoissonsRatio">ν, from −0.9 to 0.5.</param>
public readonly record struct Layer(double Thickness, double YoungsModulus, double PoissonsRatio);

/// <summary>How the stack is constrained along the crack front.</summary>
public enum PlaneCondition
{
    /// <summary>A wide body, such as a wafer: E′ = E/(1 − ν²).</summary>
    Strain,

    /// <summary>A narrow strip: E′ = E.</summary>
    Stress,
}
