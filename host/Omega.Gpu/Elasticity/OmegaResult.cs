using System.Runtime.CompilerServices;

namespace Omega.Gpu;

/// <summary>Whether a result can be used.</summary>
public enum SolveStatus
{
    /// <summary>The case was refused, and there is no ω.</summary>
    Invalid,

    /// <summary>The error estimate exceeds the tolerance. ω is only the best value found.</summary>
    Unconverged,

    /// <summary>The error estimate is within the tolerance.</summary>
    Converged,
}

/// <summary>The angle ω of one case.</summary>
public readonly record struct OmegaResult
{
    /// <summary>ω in degrees; NaN if the case was refused.</summary>
    public double OmegaDeg { get; internal init; }

    /// <summary>An estimate of the error in ω, in degrees, meant to lie above the true error.</summary>
    public double ErrorDeg { get; internal init; }

    /// <summary>γ in degrees.</summary>
    public double GammaDeg { get; internal init; }

    /// <summary>ε, the oscillation index of a crack on an interface; 0 inside a layer, and NaN if the case was refused.</summary>
    public double Epsilon { get; internal init; }

    /// <summary>The N of a collocation result; 0 for Wiener-Hopf.</summary>
    public int Terms { get; internal init; }

    /// <summary>Whether the tolerance was met.</summary>
    public SolveStatus Status { get; internal init; }

    /// <summary>Why the case was refused; otherwise null.</summary>
    public string? Problem { get; internal init; }

    /// <summary>The quadrature nodes of a collocation result; 0 for Wiener-Hopf.</summary>
    internal int Nodes { get; init; }

    /// <summary>Whether the method's own estimate met the tolerance, whatever the other method then showed.</summary>
    internal bool ClaimsConvergence { get; init; }

    internal static OmegaResult Refused(string problem) => new()
    {
        OmegaDeg = double.NaN,
        ErrorDeg = double.NaN,
        GammaDeg = double.NaN,
        Epsilon = double.NaN,
        Status = SolveStatus.Invalid,
        Problem = problem,
    };

    /// <summary>A Wiener-Hopf result, from ω + γ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static OmegaResult OfPhase(double phaseDeg, double errorDeg, double gammaDeg, double toleranceDeg) =>
        Judged(Angle.WrapNearDeg(phaseDeg - gammaDeg), errorDeg, gammaDeg, terms: 0, toleranceDeg);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static OmegaResult Judged(double omegaDeg, double errorDeg, double gammaDeg, int terms, double toleranceDeg) => new()
    {
        OmegaDeg = omegaDeg,
        ErrorDeg = errorDeg,
        GammaDeg = gammaDeg,
        Terms = terms,
        Status = errorDeg <= toleranceDeg ? SolveStatus.Converged : SolveStatus.Unconverged,
        ClaimsConvergence = errorDeg <= toleranceDeg,
    };
}
