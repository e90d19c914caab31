namespace Omega.Cli.Spalling;

/// <summary>A spall's outcome in plain words.</summary>
internal static class SpallText
{
    public const string Intensity = "MPa m^0.5";

    public const string NoStress =
        "no layer has a misfit stress, so nothing drives a crack; "
        + "give one as in Ni:6um:700MPa, or by --temperature-change or --curvature";

    /// <summary>Why there is no steady depth in the layer that is to crack; null if there is one.</summary>
    public static string? Reason(SpallResult result, Wafer wafer) => result.Outcome switch
    {
        SpallOutcome.Steady => null,
        SpallOutcome.Unconverged => "the solver did not converge at the steady depth",
        SpallOutcome.InOtherLayer =>
            $"the crack settles inside {(result.SteadyCracks[0].Layer < wafer.CrackedLayer ? "a film" : "another layer")}, "
            + $"not in the {Body(wafer)}: {Places(result.SteadyCracks, wafer)}",
        _ when !wafer.HasStress => NoStress,
        SpallOutcome.Unloaded => "no layer has a misfit stress against the substrate, so nothing drives a crack",
        SpallOutcome.Closed =>
            "the stresses press the crack shut (K_I < 0), as under a compressive film, or a stiff film thicker than its substrate",
        SpallOutcome.TurnsUp => $"a crack in the {Body(wafer)} turns up, towards the interface",
        _ => "a crack turns down at every depth where it is open, and leaves through the bottom",
    };

    /// <summary>The same in one word, for a status column.</summary>
    public static string Status(SpallResult result) => result.Outcome switch
    {
        SpallOutcome.Steady => result.SteadyCracks.Count > 1 ? "several" : "ok",
        SpallOutcome.Unconverged => "unconverged",
        SpallOutcome.InOtherLayer => "in-film",
        _ => "no-depth",
    };

    /// <summary>The steady depths besides the one reported, if there are any.</summary>
    public static string? Others(SpallResult result, Wafer wafer) => result.Spall is { } spall && result.SteadyCracks.Count > 1
        ? $"there are several steady depths, and this is the shallowest in the {Body(wafer)}; also "
            + Places(result.SteadyCracks.Where(crack => crack != spall), wafer)
        : null;

    /// <summary>What depths are measured from the top of.</summary>
    public static string Body(Wafer wafer) => wafer.CrackedLayer == wafer.Layers.Count - 1 ? "substrate" : "wafer";

    private static string Places(IEnumerable<Crack> cracks, Wafer wafer) => string.Join("; ", cracks.Select(crack =>
    {
        string depth = Invariant(
            $"{Math.Abs(crack.Depth) * 1e6:G5} um {(crack.Depth < 0 ? "above" : "below")} the {Body(wafer)}'s top");
        return $"{(crack.IsConverged ? depth : "one that did not converge")}, in {wafer.Title(crack.Layer)}";
    }));
}
