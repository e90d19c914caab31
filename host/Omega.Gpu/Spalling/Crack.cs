using Omega.Gpu.Spalling;

namespace Omega.Gpu;

/// <summary>A long crack inside a layer of a <see cref="Wafer"/>, in SI units.</summary>
public sealed record Crack
{
    // A critical stress or thickness leaves K_I/K_Ic within 1e-7 of 1, on either side.
    internal const double Threshold = 1e-6;

    internal Crack()
    {
    }

    /// <summary>The index of the layer that it lies in.</summary>
    public int Layer { get; internal init; }

    /// <summary>Its depth below the top of <see cref="Wafer.CrackedLayer"/>; negative in a layer above that.</summary>
    public double Depth { get; internal init; }

    /// <summary>Its depth below the top of the layer that it lies in.</summary>
    public double DepthInLayer { get; internal init; }

    /// <summary>The field at its tip, with any pull.</summary>
    public StressIntensity Tip { get; internal init; }

    /// <summary>The opening moment, per unit width, that the pull adds; 0 if there is no pull, or the crack needs none.</summary>
    public double PullMoment { get; internal init; }

    /// <summary>K_Ic of the layer that it lies in, if that is known.</summary>
    public double? Toughness { get; internal init; }

    /// <summary>Whether the solver met its tolerance here. If not, the numbers are only the best found.</summary>
    public bool IsConverged { get; internal init; }

    /// <summary>K_I / K_Ic.</summary>
    public double? ToughnessRatio => Tip.KI / Toughness;

    /// <summary>Whether the stresses alone bring K_I to the toughness; null if that is not known.</summary>
    public bool? RunsByItself => ToughnessRatio is { } ratio ? PullMoment == 0 && ratio > 1 - Threshold : null;

    /// <summary>Whether the stresses alone bring K_I to the toughness and no further, to a millionth.</summary>
    public bool IsAtThreshold => RunsByItself is true && ToughnessRatio < 1 + Threshold;

    /// <summary>G_III/G, the share of the energy that tearing releases.</summary>
    public double ModeIIIFraction { get; internal init; }

    /// <summary>|K_III| / K_I. A crack answers a large one by breaking into facets.</summary>
    public double TearingRatio => Math.Abs(Tip.KIII) / Tip.KI;

    /// <summary>Whether <see cref="TearingRatio"/> passes <see cref="ModelLimits.RoughTearing"/>.</summary>
    public bool IsLikelyRough => TearingRatio > ModelLimits.RoughTearing;

    internal TipResponse Response { get; init; }
}
