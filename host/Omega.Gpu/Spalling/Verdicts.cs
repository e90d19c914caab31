namespace Omega.Gpu.Spalling;

/// <summary>Whether a crack runs, in plain words.</summary>
internal static class Verdicts
{
    // At a threshold, a real direction differs from the stand-in if its K_I does by more than this.
    private const double SameDrive = 1e-3;

    public static string? Of(Crack crack, bool isOutsideModel)
    {
        string? verdict = crack switch
        {
            { IsConverged: false } or { RunsByItself: null } => null,
            { PullMoment: > 0 } when isOutsideModel =>
                "the crack does not run by itself, and there is no verdict under the pull",
            { PullMoment: > 0 } => "the crack does not run by itself; it runs at this depth under the pull",
            { IsAtThreshold: true } => "the crack is at the threshold of running by itself: K_I equals the toughness",
            { RunsByItself: true } => "the crack runs by itself once it has started: K_I is above the toughness",
            _ => "the crack does not run by itself: K_I is below the toughness, so it needs a pull or a stronger stressor",
        };
        return verdict is not null && isOutsideModel ? $"{verdict}; this crack is outside the model" : verdict;
    }

    /// <summary>
    /// What the real crystal does where that is not what its isotropic stand-in does; otherwise null.
    /// </summary>
    public static string? OfCrystal(SpallResult standIn, IReadOnlyList<(MainDirection Direction, SpallResult Result)> real)
    {
        static bool Runs(SpallResult result) => result.Spall?.RunsByItself is true;
        bool Differs(SpallResult result) => standIn.Spall is { IsAtThreshold: true }
            ? !(result.Spall is { PullMoment: 0, ToughnessRatio: > 1 - SameDrive and < 1 + SameDrive })
            : Runs(result) != Runs(standIn);

        List<string> clauses = [];
        foreach ((MainDirection direction, SpallResult result) in standIn.IsConverged ? real : [])
        {
            if (result.IsConverged && Differs(result))
            {
                clauses.Add($"along {direction.Name} it " + result.Spall switch
                {
                    null => "has no steady depth",
                    { PullMoment: > 0 } => "needs a pull",
                    { ToughnessRatio: var ratio } =>
                        Invariant($"{(Runs(result) ? "runs" : "does not run")} by itself (K_I / K_Ic {ratio:G4})"),
                });
            }
        }

        return clauses.Count > 0 ? $"in the real crystal, {string.Join(", and ", clauses)}" : null;
    }
}
