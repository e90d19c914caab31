namespace Omega.Gpu;

/// <summary>Draws one uncertain input of a sampled wafer.</summary>
/// <param name="value">Its nominal value.</param>
/// <param name="tolerance">Its tolerance, in the same unit; 0 draws nothing.</param>
/// <returns>This sample's value.</returns>
public delegate double Draw(double value, double tolerance);

/// <summary>What a tolerance means.</summary>
public enum Distribution
{
    /// <summary>The limits of a uniform draw.</summary>
    Uniform,

    /// <summary>One standard deviation.</summary>
    Normal,
}

/// <summary>The settings of a Monte Carlo run. The same settings give the same draws.</summary>
public sealed record Sampling
{
    /// <summary>The most wafers that one run draws.</summary>
    public const int MaxSamples = 1_000_000;

    /// <summary>How many wafers to draw, from 2 to <see cref="MaxSamples"/>.</summary>
    public int Samples { get; init; } = 1000;

    /// <summary>The seed of the draws.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>What a tolerance means.</summary>
    public Distribution Distribution { get; init; }
}
