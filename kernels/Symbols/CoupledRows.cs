namespace Omega.Kernels.Symbols;

/// <summary>
/// The constants of a stack with three components: a <see cref="LaminateRows"/> whose 2×2 matrices are unused,
/// and one more matrix. A <see cref="CoupledPlyRows"/> for each layer follows.
/// </summary>
internal static class CoupledRows
{
    /// <summary>T Rot(0, √cosh πε), row by row.</summary>
    public const int Scale = LaminateRows.Count;

    public const int Count = Scale + 9;
}

/// <summary>The constants of one layer with three components. The conventions are those of <see cref="PlyRows"/>.</summary>
internal static class CoupledPlyRows
{
    public const int Thickness = PlyRows.Thickness;

    /// <summary>The z = kt below which the layer is thin, and that from which it is a half-space to round-off.</summary>
    public const int ThinBelow = 1, HalfSpaceFrom = 2;

    /// <summary>The real 6×6 matrix M = [[N1, N2], [−N3, N1ᵀ]], row by row. (X; iY) has the derivative −iM (X; iY).</summary>
    public const int Stroh = 3;

    /// <summary>Z̄, and (Z + Z̄)⁻¹, as Hermitian matrices.</summary>
    public const int Conjugate = Stroh + 36, Balance = Conjugate + 9;

    /// <summary>Aᵀ = mI + B, where B has no trace: m, and the complex matrices B and B².</summary>
    public const int Mean = Balance + 9, Deviator = Mean + 1, DeviatorSquared = Deviator + 18;

    /// <summary>The complex p and q in B³ = pB + qI, and |p|^½ + |q|^⅓, which bounds B's eigenvalues.</summary>
    public const int P = DeviatorSquared + 18, Q = P + 2, Radius = Q + 2;

    public const int Count = Radius + 1;

    /// <summary>The terms of the series of e^(−zB). They leave 2e−16 where z times the radius is 1.</summary>
    public const int DecayTerms = 18;
}
