namespace Omega.Gpu;

/// <summary>
/// A ply as a datasheet gives it. Axis 1 is the fibres' and axis 3 the stack's normal. A constant that is left out
/// makes the ply transversely isotropic.
/// </summary>
/// <param name="E1">Along the fibres.</param>
/// <param name="E2">Across them.</param>
/// <param name="G12">In the ply's plane.</param>
/// <param name="Nu12">The contraction under a pull along the fibres.</param>
public sealed record Lamina(double E1, double E2, double G12, double Nu12)
{
    /// <summary>The ν23 of a ply that gives neither it nor G23. Carbon and glass in epoxy have 0.3 to 0.5.</summary>
    public const double UsualNu23 = 0.4;

    /// <summary>ν23; otherwise E2/2G23 − 1 if that lies between 0 and 0.7, or <see cref="UsualNu23"/>.</summary>
    public double? Nu23 { get; init; }

    /// <summary>G23; otherwise E2/2(1 + ν23). A ply whose E3 is not near its E2, such as a fabric, needs it.</summary>
    public double? G23 { get; init; }

    /// <summary>E3; otherwise E2.</summary>
    public double? E3 { get; init; }

    /// <summary>G13; otherwise G12.</summary>
    public double? G13 { get; init; }

    /// <summary>ν13; otherwise ν12.</summary>
    public double? Nu13 { get; init; }

    /// <summary>One line on the value that stands in for a missing ν23; null if it is given.</summary>
    public string? Assumption => Nu23 is not null ? null
        : Nu23OfShear is { } derived ? Invariant($"nu23 is not given, so it is taken as E2/2G23 - 1 = {derived:G3}")
        : Invariant($"nu23 is not given, so it is taken as {UsualNu23}");

    private bool IsRound => E3 is not { } e3 || Math.Abs(e3 - E2) <= 0.2 * E2;

    private double? Nu23OfShear => IsRound && (E2 / (2 * G23)) - 1 is > 0 and < 0.7 and var nu ? nu : null;

    /// <summary>The ply as it lies in a stack.</summary>
    /// <param name="angleDeg">The fibres lie along cos θ x + sin θ z: 0 is the crack's path, and 90 its front.</param>
    /// <returns>The material.</returns>
    /// <exception cref="ArgumentException">The constants are not positive definite, or G23 is needed.</exception>
    public Anisotropy At(double angleDeg = 0)
    {
        double nu23 = Nu23 ?? Nu23OfShear ?? UsualNu23;
        if (G23 is null && (E3 ?? E2, G13 ?? G12, Nu13 ?? Nu12) == (E2, G12, Nu12))
        {
            return Anisotropy.Ply(E1, E2, G12, Nu12, nu23, angleDeg);
        }

        double g23 = G23 ?? (IsRound
            ? E2 / (2 * (1 + nu23))
            : throw new ArgumentException("a ply whose E3 is not near its E2 needs G23 as well"));
        return Anisotropy.OfPly(
            Elasticity.Stiffness.OfOrthotropic((E1, E2, E3 ?? E2), (G12, G13 ?? G12, g23), (Nu12, Nu13 ?? Nu12, nu23))
                ?? throw new ArgumentException("the ply's nine constants are not positive definite"),
            angleDeg);
    }
}
