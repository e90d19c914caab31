namespace Omega.Gpu;

/// <summary>A case of a <see cref="Sweep"/> and its result, at one N if the sweep has <see cref="Sweep.Terms"/>.</summary>
public readonly record struct SweepRow
{
    /// <summary>The case.</summary>
    public CrackCase Case { get; internal init; }

    /// <summary>ω. Check its <see cref="OmegaResult.Status"/>.</summary>
    public OmegaResult Result { get; internal init; }

    /// <summary>ω minus the other method's, in degrees; NaN without a cross-check, or where the two cannot be compared.</summary>
    public double CrossCheckDeg { get; internal init; }
}
