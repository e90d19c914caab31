using Omega.Kernels.WienerHopf;

namespace Omega.Kernels.Laminates;

/// <summary>
/// Where a stack's constants lie. Its <see cref="PlyRecord"/>s follow: the mirrored upper arm, then the lower,
/// each from its outer surface to the crack. Lengths are in units of the grid's H.
/// </summary>
internal static class LaminateRecord
{
    /// <summary>p, where Newton's iteration expects it.</summary>
    public const int Pole = 0;

    public const int Epsilon = 1;

    /// <summary>√(cosh πε) T.</summary>
    public const int ScaleXx = 2, ScaleYy = 3, ScaleXy = 4;

    /// <summary>The stiffness of what holds the bottom surface, along it and across it.</summary>
    public const int SupportXx = 5, SupportYy = 6;

    public const int Plies = 7;
}

/// <summary>
/// The constants of one layer. A multiple of I is taken out of N1 to leave it without a trace,
/// which changes a field only by a phase and no stiffness at all.
/// </summary>
internal static class PlyRecord
{
    public const int Thickness = 0;

    /// <summary>N1 = [[Skew, −1], [Poisson, −Skew]], where Skew = S16/2S11 and Poisson = S12/S11.</summary>
    public const int Skew = 1, Poisson = 2;

    /// <summary>N2.</summary>
    public const int SoftXx = 3, SoftYy = 4, SoftXy = 5;

    /// <summary>1/S11, the one entry of N3.</summary>
    public const int Modulus = 6;

    /// <summary>The z = kt below which the layer is thin, and that from which it is a half-space to round-off.</summary>
    public const int ThinBelow = 7, HalfSpaceFrom = 8;

    /// <summary>Z, the stiffness of a half-space, as a Hermitian matrix.</summary>
    public const int Stiffness = 9;

    /// <summary>(Z + Z̄)⁻¹, which is real.</summary>
    public const int BalanceXx = 13, BalanceYy = 14, BalanceXy = 15;

    /// <summary>Re(m − δ), and the complex 2δ̄.</summary>
    public const int SlowDecay = 16, Split = 17;

    /// <summary>The projector (I + (Ā − m)/δ̄)/2: its complex xx, xy and yx. Its trace is 1.</summary>
    public const int ProjectorXx = 19, ProjectorXy = 21, ProjectorYx = 23;

    public const int Size = 25;
}

/// <summary>Until Newton's iteration starts, each point's slots for G hold the stiffness of the two arms.</summary>
internal static class ArmSlots
{
    public const int Upper = NodeRecord.Factor;
    public const int Lower = Upper + 4;
}
