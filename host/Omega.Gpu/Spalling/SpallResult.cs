namespace Omega.Gpu;

/// <summary>Whether a crack finds a steady depth in <see cref="Wafer.CrackedLayer"/>, or why not.</summary>
public enum SpallOutcome
{
    /// <summary>It does.</summary>
    Steady,

    /// <summary>The solver missed its tolerance at that depth.</summary>
    Unconverged,

    /// <summary>It does so only in other layers.</summary>
    InOtherLayer,

    /// <summary>No stress would be released at any depth.</summary>
    Unloaded,

    /// <summary>Just below the layer's top, the stresses press the crack shut.</summary>
    Closed,

    /// <summary>Just below the layer's top, the crack is open and turns up.</summary>
    TurnsUp,

    /// <summary>Wherever the crack is open it turns down.</summary>
    TurnsDown,
}

/// <summary>The steady depths of a wafer: where K_II falls through zero from above while K_I &gt; 0.</summary>
public sealed class SpallResult
{
    internal SpallResult(Crack[] cracks, int crackedLayer, SpallOutcome obstacle)
    {
        SteadyCracks = cracks;
        Outcome = cracks.Length > 0 ? SpallOutcome.InOtherLayer : obstacle;
        foreach (Crack crack in cracks)
        {
            IsConverged &= crack.IsConverged;
            if (crack.Layer == crackedLayer && Outcome == SpallOutcome.InOtherLayer)
            {
                Spall = crack.IsConverged ? crack : null;
                Outcome = crack.IsConverged ? SpallOutcome.Steady : SpallOutcome.Unconverged;
            }
            else if (crack.IsConverged && crack.PullMoment == 0
                && crack.ToughnessRatio > (MostDrivenOther?.ToughnessRatio ?? 0))
            {
                MostDrivenOther = crack;
            }
        }
    }

    /// <summary>
    /// The shallowest steady crack in <see cref="Wafer.CrackedLayer"/>, which a crack from above meets first; or null.
    /// </summary>
    public Crack? Spall { get; }

    /// <summary>Of the other steady cracks that need no pull, the one with the highest K_I / K_Ic; or null.</summary>
    public Crack? MostDrivenOther { get; }

    /// <summary>Whether there is a <see cref="Spall"/>, or why not.</summary>
    public SpallOutcome Outcome { get; }

    /// <summary>The steady cracks in every layer, top first. Under a pull, layers with no known toughness are left out.</summary>
    public IReadOnlyList<Crack> SteadyCracks { get; }

    /// <summary>Whether the solver met its tolerance at each of them.</summary>
    public bool IsConverged { get; } = true;
}
