namespace Omega.Cli.Sweeping;

/// <summary>The parameters of a case. The range of each depends only on those before it.</summary>
internal enum CaseParameter
{
    Alpha,
    Beta,
    Lambda0,
    Lambda,
}

internal static class CaseParameters
{
    /// <summary>The first parameter that is out of the method's range; null if none is.</summary>
    public static CaseParameter? ParameterAtFault(this CrackCase crack, SolveMethod method)
    {
        // Each trial keeps one more of the case's own values, and gives the rest values that are always in range.
        CrackCase withAlpha = new(crack.Alpha, Beta: crack.Alpha / 4, Lambda0: 1, Lambda: 1e-3);
        CrackCase withBeta = withAlpha with { Beta = crack.Beta };
        CrackCase[] trials = [withAlpha, withBeta, withBeta with { Lambda0 = crack.Lambda0 }, crack];
        int first = Array.FindIndex(trials, trial => trial.Problem(method) is not null);
        return first < 0 ? null : (CaseParameter)first;
    }
}
