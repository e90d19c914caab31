using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>
/// An anisotropic material as it lies in a stack, in any consistent units. It comes from <see cref="Crystal.Cut"/>,
/// <see cref="Ply"/> or <see cref="FromCompliance"/>.
/// </summary>
public sealed record Anisotropy
{
    // How far a field's rate of decay across a layer may lie from its wavenumber. A carbon ply has 6.
    private const double LargestRate = 100;

    private readonly PlaneCompliance planeStrain;
    private readonly PlaneCompliance planeStress;

    internal Anisotropy(Stiffness inCrackAxes, MillerIndices? direction)
        : this(inCrackAxes.Reduced(PlaneCondition.Strain), inCrackAxes.Reduced(PlaneCondition.Stress))
    {
        (YoungsModulus, PoissonsRatio) = inCrackAxes.AlongX;
        (Stiffness, Direction) = (inCrackAxes, direction);
    }

    private Anisotropy(PlaneCompliance strain, PlaneCompliance stress)
    {
        (planeStrain, planeStress) = (InRange(strain), InRange(stress));
        YoungsModulus = 1 / stress.S11;
    }

    /// <summary>Young's modulus along the crack's path.</summary>
    public double YoungsModulus { get; }

    /// <summary>The contraction along the crack's front under a pull along its path; 0 if only a plane compliance is known.</summary>
    public double PoissonsRatio { get; }

    /// <summary>In a crystal, the direction in which the crack runs.</summary>
    public MillerIndices? Direction { get; }

    /// <summary>Whether the x-y plane is a mirror plane. Without one, a crack has a third component.</summary>
    public bool HasMirrorPlane => Stiffness?.HasMirrorPlane ?? true;

    /// <summary>The stiffness in the crack's axes; null if only a plane compliance is known.</summary>
    internal Stiffness? Stiffness { get; }

    /// <summary>A transversely isotropic ply. Axis 1 is the fibres'.</summary>
    /// <param name="e1">E1, along the fibres.</param>
    /// <param name="e2">E2, across them.</param>
    /// <param name="g12">G12.</param>
    /// <param name="nu12">ν12, the contraction under a pull along the fibres.</param>
    /// <param name="nu23">ν23, which sets G23 = E2/2(1 + ν23).</param>
    /// <param name="angleDeg">0 for fibres along the crack's path, 90 for fibres along its front.</param>
    /// <returns>The ply.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite, or the angle is another.</exception>
    public static Anisotropy Ply(double e1, double e2, double g12, double nu12, double nu23, double angleDeg = 0)
    {
        Stiffness stiffness = Stiffness.OfPly(e1, e2, g12, nu12, nu23) ?? throw new ArgumentException(
            "the ply's constants are not positive definite: it needs E1, E2, G12 > 0 and -1 < nu23 < 1 - 2 nu12^2 E2/E1");
        Heading fibres = new(0, 0, 1), across = new(1, 0, 0), normal = new(0, 1, 0);
        return Math.Abs(angleDeg % 180) switch
        {
            0 => new(stiffness.InAxes(fibres, normal), null),
            90 => new(stiffness.InAxes(across, normal), null),
            _ => throw new ArgumentException(Invariant($"a ply at {angleDeg} degrees couples to the third component; 0 and 90 work")),
        };
    }

    /// <summary>A material of which only the plane compliance is known. It is used as it is, in plane strain or stress.</summary>
    /// <param name="compliance">The compliance.</param>
    /// <returns>The material.</returns>
    /// <exception cref="ArgumentException">The compliance is not positive definite.</exception>
    public static Anisotropy FromCompliance(PlaneCompliance compliance) => Stiffness.IsPositiveDefinite(compliance)
        ? new(compliance, compliance)
        : throw new ArgumentException("the compliance S11, S22, S66, S12, S16, S26 is not positive definite");

    /// <summary>The compliance that a plane problem sees.</summary>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <returns>The compliance.</returns>
    public PlaneCompliance Compliance(PlaneCondition plane) => plane switch
    {
        PlaneCondition.Strain => planeStrain,
        PlaneCondition.Stress => planeStress,
        _ => throw new ArgumentOutOfRangeException(nameof(plane)),
    };

    /// <summary>Whether the two differ by no more than round-off.</summary>
    internal bool ActsLike(Anisotropy other)
    {
        (PlaneCompliance a, PlaneCompliance b) = (planeStrain, other.planeStrain);
        double direct = Math.Abs(a.S11 - b.S11) + Math.Abs(a.S22 - b.S22) + Math.Abs(a.S66 - b.S66);
        double coupling = Math.Abs(a.S12 - b.S12) + Math.Abs(a.S16 - b.S16) + Math.Abs(a.S26 - b.S26);
        return direct + coupling < 1e-9 * a.S11;
    }

    private static PlaneCompliance InRange(PlaneCompliance compliance)
    {
        HalfSpace waves = HalfSpace.Of(compliance);
        double rate = Math.Max(waves.FastestChange, 1 / Math.Abs(waves.SlowestDecay));
        if (rate <= LargestRate)
        {
            return compliance;
        }

        string cause = Invariant($"a stress decays {rate:G3} times faster or slower across the layer than along it");
        throw new ArgumentException(
            Invariant($"the constants are too anisotropic: {cause}; the allowed range is up to {LargestRate}"));
    }
}
