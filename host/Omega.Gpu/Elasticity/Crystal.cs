using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>A crystal's elastic constants, in any unit. A cut orients it in a stack. Immutable.</summary>
public sealed class Crystal : IEquatable<Crystal>
{
    private Crystal(bool isCubic, double c11, double c12, double c13, double c33, double c44, double c14)
    {
        (IsCubic, C11, C12, C13, C33, C44, C14) = (isCubic, c11, c12, c13, c33, c44, c14);
        string needs = isCubic
            ? "C44 > 0 and -C11/2 < C12 < C11"
            : "C11 > |C12|, C33 (C11 + C12) > 2 C13^2 and C44 (C11 - C12) > 2 C14^2";
        Stiffness = Stiffness.OfCrystal(c11, c12, c13, c33, c44, c66: isCubic ? c44 : (c11 - c12) / 2, c14)
            ?? throw new ArgumentException($"the crystal's constants are not positive definite: they need {needs}");
    }

    /// <summary>Whether the crystal is cubic; otherwise it is hexagonal or trigonal.</summary>
    public bool IsCubic { get; }

    /// <summary>C11.</summary>
    public double C11 { get; }

    /// <summary>C12.</summary>
    public double C12 { get; }

    /// <summary>C13, which is C12 in a cubic crystal.</summary>
    public double C13 { get; }

    /// <summary>C33, which is C11 in a cubic crystal.</summary>
    public double C33 { get; }

    /// <summary>C44.</summary>
    public double C44 { get; }

    /// <summary>C14, which is 0 unless the crystal is trigonal.</summary>
    public double C14 { get; }

    /// <summary>c/a of a hexagonal or trigonal crystal, if it is known.</summary>
    public double? AxialRatio { get; private init; }

    internal Stiffness Stiffness { get; }

    internal Lattice Lattice => new(IsCubic, AxialRatio);

    /// <summary>A cubic crystal, whose planes and directions take three indices.</summary>
    /// <param name="c11">C11.</param>
    /// <param name="c12">C12.</param>
    /// <param name="c44">C44.</param>
    /// <returns>The crystal.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite.</exception>
    public static Crystal Cubic(double c11, double c12, double c44) =>
        new(isCubic: true, c11, c12, c13: c12, c33: c11, c44, c14: 0);

    /// <summary>A hexagonal crystal, or a trigonal one such as sapphire. Its planes and directions take four indices.</summary>
    /// <param name="c11">C11.</param>
    /// <param name="c12">C12.</param>
    /// <param name="c13">C13.</param>
    /// <param name="c33">C33.</param>
    /// <param name="c44">C44.</param>
    /// <param name="c14">C14 of a trigonal crystal, with axis 1 along [2-1-10] and axis 3 along [0001].</param>
    /// <returns>The crystal.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite.</exception>
    public static Crystal Hexagonal(double c11, double c12, double c13, double c33, double c44, double c14 = 0) =>
        new(isCubic: false, c11, c12, c13, c33, c44, c14);

    /// <summary>This crystal with its axial ratio, which a plane or direction needs that is inclined to the c axis.</summary>
    /// <param name="ratio">c/a.</param>
    /// <returns>The crystal.</returns>
    /// <exception cref="ArgumentException">The crystal is cubic, or the ratio is not positive.</exception>
    public Crystal WithAxialRatio(double ratio) =>
        IsCubic ? throw new ArgumentException("a cubic crystal has no axial ratio c/a")
        : ratio is > 0 and < 1e3 ? new(isCubic: false, C11, C12, C13, C33, C44, C14) { AxialRatio = ratio }
        : throw new ArgumentException(Invariant($"c/a = {ratio} is outside the allowed range, 0 to 1000"));

    /// <summary>
    /// A wafer of this crystal with a crack running through it. A direction in the wafer's plane is taken as it is.
    /// Any other stands for the first equivalent direction in the plane, if all those differ only in the sign of K_III.
    /// </summary>
    /// <param name="surface">The wafer's top surface.</param>
    /// <param name="along">The direction in which the crack runs.</param>
    /// <returns>The material of a <see cref="Layer"/>.</returns>
    /// <exception cref="ArgumentException">The direction does not give one answer; the message names some that do.</exception>
    public Anisotropy Cut(MillerIndices surface, MillerIndices along) => new CrystalCut(this, surface).Along(along);

    /// <summary>The same for a wafer that is cut off its plane. The crack runs as near to its direction as it can.</summary>
    /// <param name="surface">The nominal plane.</param>
    /// <param name="along">The crack's direction in that plane.</param>
    /// <param name="offcut">How the real surface leans.</param>
    /// <returns>The material of a <see cref="Layer"/>.</returns>
    /// <exception cref="ArgumentException">A direction does not give one answer; the message names some that do.</exception>
    public Anisotropy Cut(MillerIndices surface, MillerIndices along, Offcut offcut) =>
        new CrystalCut(this, surface, offcut).Along(along);

    /// <summary>The directions on a surface in which a crack has no third component, one for each distinct answer.</summary>
    /// <param name="surface">The wafer's top surface.</param>
    /// <returns>The directions; none if no mirror plane is perpendicular to the surface.</returns>
    /// <exception cref="ArgumentException">The surface has the wrong number of indices.</exception>
    public IReadOnlyList<MillerIndices> MainDirections(MillerIndices surface) =>
        new CrystalCut(this, surface).MirroredDirections();

    /// <summary>Young's modulus and Poisson's ratio in a wafer's plane, for a pull along any direction in it.</summary>
    /// <param name="surface">The wafer's top surface.</param>
    /// <param name="along">The direction of the pull, or one equivalent to it.</param>
    /// <returns>The two constants.</returns>
    /// <exception cref="ArgumentException">No such direction lies in the surface.</exception>
    public (double YoungsModulus, double PoissonsRatio) InPlane(MillerIndices surface, MillerIndices along) =>
        new CrystalCut(this, surface).InPlane(along);

    /// <inheritdoc/>
    public bool Equals(Crystal? other) => other is not null && Lattice == other.Lattice && Stiffness.Equals(other.Stiffness);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Crystal);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Lattice, Stiffness);
}
