using Omega.Gpu.Elasticity;

namespace Omega.Gpu;

/// <summary>
/// An anisotropic material as it lies in a stack, in any consistent units. It comes from a <see cref="Crystal"/>,
/// a <see cref="Ply"/>, <see cref="FromStiffness"/> or <see cref="FromCompliance"/>. The crack runs along x, y points up,
/// and z = x × y lies along the crack's front.
/// </summary>
public sealed record Anisotropy
{
    // How far a field's rate of decay across a layer may lie from its wavenumber. A carbon ply has 6.
    private const double LargestRate = 100;

    private readonly PlaneCompliance planeStrain;
    private readonly PlaneCompliance planeStress;

    internal Anisotropy(Stiffness inCrackAxes, ExpansionAxis? expansionAxis)
        : this(inCrackAxes.Reduced(PlaneCondition.Strain), inCrackAxes.Reduced(PlaneCondition.Stress))
    {
        (YoungsModulus, PoissonsRatio) = inCrackAxes.AlongX;
        (Stiffness, ExpansionAxis) = (inCrackAxes, expansionAxis);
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

    /// <summary>In a crystal, the direction in which the crack runs; null once it has been <see cref="Turned"/>.</summary>
    public MillerIndices? Direction { get; internal init; }

    /// <summary>In a ply, the angle θ of its fibres, which lie along cos θ x + sin θ z.</summary>
    public double? FibreAngleDeg { get; private init; }

    /// <summary>Whether the x-y plane is a mirror plane. Without one, a crack has a third component.</summary>
    public bool HasMirrorPlane => Stiffness?.HasMirrorPlane ?? true;

    /// <summary>The stiffness in the crack's axes; null if only a plane compliance is known.</summary>
    internal Stiffness? Stiffness { get; }

    /// <summary>Null if the material expands alike in all directions.</summary>
    internal ExpansionAxis? ExpansionAxis { get; }

    /// <summary>A transversely isotropic ply. Axis 1 is the fibres'.</summary>
    /// <param name="e1">E1, along the fibres.</param>
    /// <param name="e2">E2, across them.</param>
    /// <param name="g12">G12.</param>
    /// <param name="nu12">ν12, the contraction under a pull along the fibres.</param>
    /// <param name="nu23">ν23, which sets G23 = E2/2(1 + ν23).</param>
    /// <param name="angleDeg">The fibres lie along cos θ x + sin θ z: 0 is the crack's path, and 90 its front.</param>
    /// <returns>The ply.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite.</exception>
    public static Anisotropy Ply(double e1, double e2, double g12, double nu12, double nu23, double angleDeg = 0)
    {
        Stiffness stiffness = Stiffness.OfPly(e1, e2, g12, nu12, nu23) ?? throw new ArgumentException(
            "the ply's constants are not positive definite: it needs E1, E2, G12 > 0 and -1 < nu23 < 1 - 2 nu12^2 E2/E1");
        return OfPly(stiffness, angleDeg);
    }

    /// <summary>Any material. If it has two expansions, the first is along x.</summary>
    /// <param name="stiffness">Voigt's 6×6 matrix, row by row, in the order xx, yy, zz, yz, xz, xy.</param>
    /// <returns>The material.</returns>
    /// <exception cref="ArgumentException">The matrix is not symmetric and positive definite.</exception>
    public static Anisotropy FromStiffness(IReadOnlyList<double> stiffness)
    {
        ArgumentNullException.ThrowIfNull(stiffness);
        return new(Stiffness.Of(stiffness), new ExpansionAxis(new(1, 0, 0), HasFirstFigure: true));
    }

    /// <summary>A material of which only the plane compliance is known. It is used as it is, in plane strain or stress.</summary>
    /// <param name="compliance">The compliance.</param>
    /// <returns>The material.</returns>
    /// <exception cref="ArgumentException">The compliance is not positive definite.</exception>
    public static Anisotropy FromCompliance(PlaneCompliance compliance) => Stiffness.IsPositiveDefinite(compliance)
        ? new(compliance, compliance)
        : throw new ArgumentException("the compliance S11, S22, S66, S12, S16, S26 is not positive definite");

    /// <summary>The material as a crack meets it that runs at an angle to this one.</summary>
    /// <param name="angleDeg">Anticlockwise, seen from above. It adds to a ply's angle.</param>
    /// <returns>The turned material.</returns>
    /// <exception cref="ArgumentException">Only a plane compliance is known, and the angle is not 0 or 180.</exception>
    public Anisotropy Turned(double angleDeg)
    {
        if (Finite(angleDeg) % 360 == 0)
        {
            return this;
        }

        if (Stiffness is null)
        {
            return angleDeg % 180 == 0
                ? new(planeStrain.Mirrored, planeStress.Mirrored)
                : throw new ArgumentException("a plane compliance says nothing of other directions, so it cannot be turned");
        }

        RealVector path = new RealVector(1, 0, 0).TurnedToward(new(0, 0, -1), angleDeg), up = new(0, 1, 0);
        ExpansionAxis? axis = ExpansionAxis is { } own ? own with { Direction = own.Direction.InAxes(path, up) } : null;
        return new(Stiffness.InAxes(path, up), axis) { FibreAngleDeg = FibreAngleDeg + angleDeg };
    }

    /// <summary>The compliance that a plane problem sees. Without a mirror plane, it is that for no σxz or σyz.</summary>
    /// <param name="plane">Plane strain or plane stress.</param>
    /// <returns>The compliance.</returns>
    public PlaneCompliance Compliance(PlaneCondition plane) => plane switch
    {
        PlaneCondition.Strain => planeStrain,
        PlaneCondition.Stress => planeStress,
        _ => throw new ArgumentOutOfRangeException(nameof(plane)),
    };

    /// <summary>A ply, from its stiffness with the fibres along z and its normal along y.</summary>
    internal static Anisotropy OfPly(Stiffness stiffness, double angleDeg)
    {
        RealVector fibres = new(0, 0, 1), up = new(0, 1, 0), path = fibres.TurnedToward(new(1, 0, 0), Finite(angleDeg));
        ExpansionAxis axis = new(fibres.InAxes(path, up), HasFirstFigure: true);
        return new(stiffness.InAxes(path, up), axis) { FibreAngleDeg = angleDeg };
    }

    /// <summary>Why the solver would refuse a material whose fields decay at these rates, or null.</summary>
    internal static string? RateProblem(double slowest, double fastest)
    {
        double rate = Math.Max(fastest, 1 / Math.Abs(slowest));
        return rate <= LargestRate ? null : "the constants are too anisotropic: "
            + Invariant($"a stress decays {rate:G3} times faster or slower across the layer than along it; ")
            + Invariant($"the allowed range is up to {LargestRate}");
    }

    private static double Finite(double angleDeg) =>
        double.IsFinite(angleDeg) ? angleDeg : throw new ArgumentException(Invariant($"an angle of {angleDeg} is not finite"));

    private static PlaneCompliance InRange(PlaneCompliance compliance)
    {
        HalfSpace waves = HalfSpace.Of(compliance);
        return RateProblem(waves.SlowestDecay, waves.FastestChange) is { } problem ? throw new ArgumentException(problem) : compliance;
    }
}
