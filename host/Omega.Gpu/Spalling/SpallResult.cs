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

    /// <summary>Why there is no <see cref="Spall"/>.</summary>
    /// <param name="wafer">The wafer that was solved.</param>
    /// <returns>One line; null if there is a spall.</returns>
    public string? Reason(Wafer wafer) => Outcome switch
    {
        SpallOutcome.Steady => null,
        SpallOutcome.Unconverged => "the solver did not converge at the steady depth",
        SpallOutcome.InOtherLayer =>
            $"the crack settles inside {(SteadyCracks[0].Layer < wafer.CrackedLayer ? "a film" : "another layer")}, "
            + $"not in the {Body(wafer)}: {Places(SteadyCracks, wafer)}",
        _ when !wafer.HasStress => "no layer has a misfit stress, so nothing drives a crack",
        SpallOutcome.Unloaded => "no layer has a misfit stress against the substrate, so nothing drives a crack",
        SpallOutcome.Closed => "the stresses press the crack shut (K_I < 0), as under a compressive film, "
            + "or a stiff film thicker than its substrate",
        SpallOutcome.TurnsUp => $"a crack in the {Body(wafer)} turns up, towards the interface",
        _ => "a crack turns down at every depth where it is open, and leaves through the bottom",
    };

    /// <summary>Where the steady depths besides the <see cref="Spall"/> lie.</summary>
    /// <param name="wafer">The wafer that was solved.</param>
    /// <returns>One line; null with no spall, or no others.</returns>
    public string? Others(Wafer wafer) => Spall is { } spall && SteadyCracks.Count > 1
        ? $"there are several steady depths, and this is the shallowest in the {Body(wafer)}; also "
            + Places(SteadyCracks.Where(crack => crack != spall), wafer)
        : null;

    private static string Body(Wafer wafer) => wafer.CrackedLayer == wafer.Layers.Count - 1 ? "substrate" : "wafer";

    private static string Places(IEnumerable<Crack> cracks, Wafer wafer) => string.Join("; ", cracks.Select(crack =>
    {
        string depth = Invariant(
            $"{Math.Abs(crack.Depth) * 1e6:G5} um {(crack.Depth < 0 ? "above" : "below")} the {Body(wafer)}'s top");
        return $"{(crack.IsConverged ? depth : "one that did not converge")}, in {wafer.Title(crack.Layer)}";
    }));
}
