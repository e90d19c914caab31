namespace Omega.Gpu;

/// <summary>
/// The loads on a <see cref="Specimen"/>, as a lab or the paper gives them. They add, and are per unit width unless
/// there is a <see cref="Width"/>.
/// </summary>
public sealed record AppliedLoads
{
    /// <summary>The force that compresses the upper arm at its neutral axis.</summary>
    public double P { get; init; }

    /// <summary>The moment that opens the crack.</summary>
    public double M { get; init; }

    /// <summary>The force along the crack's front; see <see cref="TipLoads.Q"/>.</summary>
    public double Q { get; init; }

    /// <summary>The shear force that lifts the upper arm. Its moment at the tip goes in <see cref="M"/>.</summary>
    public double? V { get; init; }

    /// <summary>The paper's edge load on the uncracked end. Its P1 is then <see cref="P"/>.</summary>
    public double P3 { get; init; }

    /// <summary>The paper's edge moment on the uncracked end. Its M1 is then <see cref="M"/>.</summary>
    public double M3 { get; init; }

    /// <summary>An upward force on the upper arm, at <see cref="CrackLength"/>.</summary>
    public double? F1 { get; init; }

    /// <summary>An upward force on the lower arm, at <see cref="CrackLength"/>.</summary>
    public double? F2 { get; init; }

    /// <summary>How far the arms are held apart at <see cref="CrackLength"/>, as by a blade. It stands alone.</summary>
    public double? Opening { get; init; }

    /// <summary>How far behind the tip <see cref="F1"/>, <see cref="F2"/> or <see cref="Opening"/> act.</summary>
    public double? CrackLength { get; init; }

    /// <summary>
    /// The specimen's width, over which each force and moment is spread; null if they are per unit width.
    /// </summary>
    public double? Width { get; init; }

    /// <summary>Whether the stack must be solved with <see cref="CrackedLayers.Shear"/>.</summary>
    public bool HasShear => V is not null || ActsOnArms;

    /// <summary>One line on why these loads do not go together; otherwise null.</summary>
    public string? Problem =>
        !double.IsFinite(P + M + Q + P3 + M3 + (V ?? 0) + (F1 ?? 0) + (F2 ?? 0)) ? "every load must be finite"
        : !IsLength(Width) ? "the width must be positive and finite"
        : !IsLength(CrackLength) ? "the crack length must be positive and finite"
        : !IsLength(Opening) ? "the opening must be positive and finite"
        : ActsOnArms != CrackLength.HasValue ? "a crack length goes with F1, F2 or an opening, and they with it"
        : Opening is not null && this != new AppliedLoads { Opening = Opening, CrackLength = CrackLength, Width = Width }
        ? "an opening sets the force on the arms, so it cannot be given with another load"
        : null;

    private bool ActsOnArms => (F1 ?? F2 ?? Opening) is not null;

    private static bool IsLength(double? value) => value is null or (> 0 and < double.PositiveInfinity);
}
