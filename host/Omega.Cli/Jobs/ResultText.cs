using Omega.Cli.Output;

namespace Omega.Cli.Jobs;

/// <summary>How a result reads in every command's output.</summary>
internal static class ResultText
{
    public const string Ok = "ok";
    public const string Unconverged = "unconverged";

    public static string Status(OmegaResult result) => result.Status switch
    {
        SolveStatus.Converged => Ok,
        SolveStatus.Unconverged => Unconverged,
        _ => $"invalid: {result.Problem}",
    };

    /// <summary>The error estimate, rounded up, but not past a tolerance that it met.</summary>
    public static double Error(OmegaResult result, double toleranceDeg) =>
        result.Status == SolveStatus.Converged
            ? Math.Min(RoundTrip.RoundUp(result.ErrorDeg), toleranceDeg)
            : RoundTrip.RoundUp(result.ErrorDeg);

    /// <summary>The format that shows an angle down to the first digit of its error.</summary>
    public static string AngleFormat(double errorDeg)
    {
        int decimals = errorDeg > 0 ? (int)Math.Ceiling(-Math.Log10(errorDeg)) : 1;
        return Invariant($"F{Math.Clamp(decimals, 1, 10)}");
    }
}
